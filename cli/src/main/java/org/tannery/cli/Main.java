package org.tannery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tannery.CheckException;
import org.tannery.InputException;
import org.tannery.Progress;
import org.tannery.Version;
import org.tannery.format.shots.ShotFormat;
import org.tannery.shots.ShotInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The tannery command. */
@Command(
    name = "tannery",
    description =
        "Generates decoder and encoder hardware for quantum LDPC codes, and checks it by simulation.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Release.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    subcommands = {
      BuildCommand.class,
      InfoCommand.class,
      CodesCommand.class,
      ExportCommand.class,
      GenerateCommand.class,
      VerifyCommand.class,
      EstimateCommand.class,
      ExploreCommand.class,
      SimulateCommand.class,
      MergeCommand.class,
      PlotCommand.class,
      TuneCommand.class,
      DecodeCommand.class,
      FitCommand.class,
      PriorsCommand.class,
      EncoderCommand.class,
      CompletionCommand.class
    })
public final class Main {
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;

  private final InputStream in;
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final ConsoleProgress progress;

  Main(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.bytes = out;
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.out = new PrintWriter(new OutputStreamWriter(out, UTF_8), true);
    this.progress = new ConsoleProgress(this.err, terminal);
  }

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    // The libraries that parse arguments and draw text take no locale of their own.
    Locale.setDefault(Locale.ROOT);
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(
        new Main(System.in, out, System.err, Boolean.getBoolean("tannery.terminal"))
            .run(arguments));
  }

  /** Runs a command and returns its exit status. */
  int run(String... arguments) {
    CommandLine line =
        new CommandLine(this)
            .setOut(out)
            .setErr(err)
            .registerConverter(Integer.class, Count::anyInt)
            .registerConverter(int.class, Count::anyInt)
            .registerConverter(Long.class, Count::anyLong)
            .registerConverter(long.class, Count::anyLong)
            .registerConverter(ShotFormat.class, DecodeCommand::format)
            .registerConverter(Path.class, Main::path)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, given) -> misuse(e))
            .setExecutionExceptionHandler((e, command, parsed) -> failure(e));
    if (arguments.length == 0) {
      line.usage(err);
      return BAD_INPUT;
    }
    try {
      int status = line.execute(arguments);
      return status == 0 && out.checkError()
          ? report("cannot write to standard output; check the pipe or the disk", BAD_INPUT)
          : status;
    } catch (OutOfMemoryError e) {
      long gigabytes = Math.max(16, 2 * ((Runtime.getRuntime().maxMemory() >> 30) + 1));
      return report(
          "out of memory; give Java more with TANNERY_JAVA_OPTS=-Xmx" + gigabytes + "g", BAD_INPUT);
    } finally {
      progress.clear();
    }
  }

  /** Java can name a file only with the characters of its locale. */
  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(name + " is not a path in this locale; set LC_ALL to C.UTF-8", e);
    }
  }

  /** Returns the shots of a file, or for - of standard input, in any format that is named. */
  ShotInput shots(Path file, @Nullable ShotFormat format) {
    ShotInput input =
        file.toString().equals("-") ? ShotInput.of("standard input", in) : ShotInput.of(file);
    return format == null ? input : input.withFormat(format);
  }

  /** Returns standard output, for results as text. */
  PrintWriter out() {
    progress.clear();
    return out;
  }

  /** Returns standard output, unbuffered, for results as bytes. */
  OutputStream bytes() {
    return bytes;
  }

  /** Returns standard error, for notes that are not results. */
  PrintWriter err() {
    progress.clear();
    return err;
  }

  /** Returns the progress display on standard error. */
  Progress progress() {
    return progress;
  }

  /** Warns that a flag was given where it does nothing. */
  void warnIfIdle(boolean idle, String flag, String where) {
    if (idle) {
      progress.warn(flag + " has no effect " + where + "; drop it");
    }
  }

  /** Warns of {@code --force} in a run that writes no file. */
  void warnIfForceIsIdle(boolean force, boolean writes) {
    warnIfIdle(force && !writes, "--force", "without a file to write");
  }

  private int misuse(ParameterException e) {
    if (e.getCause() instanceof InputException refusal) {
      return report(String.valueOf(refusal.getMessage()), BAD_INPUT);
    }
    List<String> near =
        e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
    String guess = near.isEmpty() ? "" : " (did you mean " + near.get(0) + "?)";
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    return report(e.getMessage() + guess + "; see '" + command + " --help'", BAD_INPUT);
  }

  private int failure(Exception e) throws Exception {
    if (interrupted()) {
      return CHECK_FAILED;
    } else if (e instanceof InputException || e instanceof UncheckedIOException) {
      return report(String.valueOf(e.getMessage()), BAD_INPUT);
    } else if (e instanceof CheckException) {
      return report(String.valueOf(e.getMessage()), CHECK_FAILED);
    }
    throw e;
  }

  /** Any failure after an interrupt is a side effect of it. The JVM then lets no hook change. */
  private static boolean interrupted() {
    try {
      return Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }

  private int report(String message, int status) {
    err().println("tannery: " + message);
    return status;
  }

  static final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"tannery " + Version.CURRENT};
    }
  }
}
