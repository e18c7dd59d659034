package org.tannery.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.tannery.CheckException;
import org.tannery.InputException;

/**
 * An outside program. It never outlives Tannery, and when it fails its log is kept and named.
 *
 * @param program the command, looked up on PATH
 * @param debianPackage what to install when it is missing
 */
public record Tool(String program, String debianPackage) {
  /** The variable that sets, in seconds, how long one run of a tool may take. */
  public static final String TIME_LIMIT = "TANNERY_TOOL_TIMEOUT";

  private static final Duration DEFAULT_LIMIT = Duration.ofHours(2);

  /** Returns the folders on PATH. */
  public static Stream<Path> searchPath() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Stream.of(path.split(File.pathSeparator, -1))
        .map(each -> Path.of(each).toAbsolutePath());
  }

  /** Returns the program's path, if it is installed. */
  public Optional<Path> find() {
    return searchPath()
        .map(directory -> directory.resolve(program))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Returns the program's path, or says what to install. */
  public Path require() {
    return find()
        .orElseThrow(
            () ->
                new InputException(
                    program
                        + " is not on PATH; install it (on Debian: apt-get install "
                        + debianPackage
                        + ")"));
  }

  /** Returns the first line that the program prints for a flag such as {@code --version}. */
  public String version(String flag) {
    try (Scratch scratch = Scratch.create()) {
      return run(scratch, List.of(flag)).lines().findFirst().orElse(program).strip();
    }
  }

  /** Runs the program in a scratch directory and returns all that it printed. */
  public String run(Scratch directory, List<String> arguments) {
    return execute(require(), directory, arguments);
  }

  /** Does the same, also if it fails with a mark in its output that blames its input. */
  public String runUnlessRefused(Scratch directory, List<String> arguments, String mark) {
    return execute(require(), directory, arguments, output -> output.contains(mark));
  }

  /** Like {@link #run}, for a program that was just built. */
  public static String execute(Path program, Scratch directory, List<String> arguments) {
    return execute(program, directory, arguments, output -> false);
  }

  private static String execute(
      Path program, Scratch directory, List<String> arguments, Predicate<String> refusal) {
    String name = String.valueOf(program.getFileName());
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(arguments);
    Duration limit = timeLimit();
    Path log = directory.write(name + ".log", "");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.path().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // Put the tool's temporary files where they get removed, and hide an outer make's variables.
    builder.environment().put("TMPDIR", directory.path().toString());
    builder.environment().remove("MAKEFLAGS");
    // The output is parsed, so it must hold no translation, and no complaint of a missing locale.
    builder.environment().put("LC_ALL", "C");
    try {
      Process process = builder.start();
      Runnable stop = Shutdown.register(() -> kill(process.toHandle()));
      boolean ended;
      try {
        process.getOutputStream().close();
        ended = process.waitFor(limit.toSeconds(), TimeUnit.SECONDS);
      } finally {
        stop.run();
      }
      String output = new String(Files.readAllBytes(log), UTF_8);
      if (!ended) {
        throw failure(
            name,
            "was stopped after " + limit.toSeconds() + " s (set " + TIME_LIMIT + " to allow more)",
            log);
      } else if (process.exitValue() != 0 && !refusal.test(output)) {
        throw failure(name, "failed with status " + process.exitValue() + firstError(output), log);
      }
      return output;
    } catch (IOException e) {
      throw new InputException(
          "cannot run " + name + ": " + e.getMessage() + "; check its installation", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CheckException(name + " was interrupted");
    }
  }

  private static Duration timeLimit() {
    String seconds = System.getenv(TIME_LIMIT);
    if (seconds == null) {
      return DEFAULT_LIMIT;
    }
    InputException.require(
        seconds.matches("[1-9][0-9]{0,8}"), "%s is '%s'; give whole seconds", TIME_LIMIT, seconds);
    return Duration.ofSeconds(Long.parseLong(seconds));
  }

  /** Stops each parent before its children, so that it cannot start new ones. */
  private static void kill(ProcessHandle process) {
    List<ProcessHandle> children = process.children().toList();
    process.destroyForcibly();
    children.forEach(Tool::kill);
  }

  private static String firstError(String output) {
    return output
        .lines()
        .filter(line -> line.matches("(?i).*(error|%warning).*"))
        .findFirst()
        .map(line -> " (" + line.strip() + ")")
        .orElse("");
  }

  private static CheckException failure(String name, String what, Path log) throws IOException {
    if (Shutdown.begun()) {
      return new CheckException(name + " was interrupted");
    }
    Path kept = Files.createTempFile(PathUtils.getTempDirectory(), "tannery-" + name + "-", ".log");
    Files.copy(log, kept, REPLACE_EXISTING);
    return new CheckException(name + " " + what + "; see its log, " + kept);
  }
}
