package org.tannery.cli;

import static org.tannery.InputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.Progress;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.family.Codes;
import org.tannery.format.CodeFile;
import org.tannery.rtl.Core;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The CODE argument, and the options that go with a file. */
final class CodeArgument {
  @Parameters(
      index = "0",
      paramLabel = "CODE",
      description =
          "A code's name, such as ag:m=2,q=16, or a file: alist, MatrixMarket, .qc, dense text,"
              + " CSV, .npy, .npz, or a Stim circuit or detector error model, plain or gzipped. It may also be a core's"
              + " directory, whose stored design is then used with no new trial.")
  private String code;

  @Option(
      names = "--hz",
      paramLabel = "FILE",
      description =
          "The matrix of Z checks, when the file CODE holds the X checks. Without it, CODE is used for both.")
  private @Nullable Path hz;

  @Option(
      names = "--lift",
      paramLabel = "Z",
      description =
          "Read CODE and --hz as base matrices, in which each entry is the shift of a Z x Z circulant.")
  private @Nullable Integer lift;

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description =
          "The error probability of each column of CODE, as .npy or text. With --observables, it makes"
              + " the matrix a detector error model. For a circuit, it is a detector error model that was fitted to the device.")
  private @Nullable Path priors;

  @Option(
      names = "--observables",
      paramLabel = "FILE",
      description = "A matrix with a row for each logical observable. It requires --priors.")
  private @Nullable Path observables;

  @ParentCommand private @Nullable Main main;

  /** Returns the argument of a command that declares it under another name. */
  static CodeArgument of(
      String code, @Nullable Path priors, @Nullable Path observables, Main main) {
    CodeArgument argument = new CodeArgument();
    argument.code = code;
    argument.priors = priors;
    argument.observables = observables;
    argument.main = main;
    return argument;
  }

  /**
   * Returns the stored design if CODE is a core's directory, and refuses options that contradict
   * it.
   */
  Optional<Design> core(DecoderOptions options) {
    if (Codes.isName(code) || !Files.isDirectory(path())) {
      return Optional.empty();
    }
    requireAlone("a directory");
    Design design = Core.read(path());
    design.requireAgrees(options);
    return Optional.of(design);
  }

  /** Builds the code if it is named, and otherwise reads it from its files or its core. */
  Code load() {
    if (Codes.isName(code)) {
      requireAlone("a name");
      return Codes.named(code);
    }
    return core(DecoderOptions.defaults())
        .map(design -> design.code(main == null ? Progress.NONE : main.progress()))
        .orElseGet(this::read);
  }

  /** Like {@link #load}, but refuses a detector error model. */
  CssCode loadCss() {
    if (load() instanceof CssCode css) {
      return css;
    }
    throw new InputException(code + " is a detector error model; this command needs a CSS code");
  }

  private void requireAlone(String what) {
    require(
        hz == null && lift == null && priors == null && observables == null,
        "--hz, --lift, --priors and --observables go with a file, and %s is %s; drop them",
        code,
        what);
  }

  private Code read() {
    CodeFile file = lift == null ? CodeFile.of(path()) : CodeFile.of(path()).withLift(lift);
    if (priors != null) {
      require(hz == null, "a model with --priors has one check matrix; drop --hz");
      return observables == null
          ? file.readWithPriors(priors)
          : file.readWithPriors(priors, observables);
    }
    require(observables == null, "--priors and --observables go together; give both or neither");
    return hz == null ? file.read() : file.readWithHz(hz);
  }

  /** Returns the file or the directory that CODE names. */
  Path path() {
    Path path = Main.path(code);
    require(
        !Files.notExists(path),
        "%s is neither a file nor a code's name; check the path, or see 'tannery codes'",
        code);
    return path;
  }
}
