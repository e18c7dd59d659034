package org.tannery.cli;

import static org.tannery.InputException.require;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.family.Codes;
import org.tannery.format.CodeFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The CODE argument, and the options that go with a file. */
final class CodeArgument {
  @Parameters(
      index = "0",
      paramLabel = "CODE",
      description =
          "A code's name, such as ag:m=2,q=16, or a file: alist, MatrixMarket, .qc, dense text,"
              + " CSV, .npy, .npz or a Stim detector error model, plain or gzipped.")
  private String code;

  @Option(
      names = "--hz",
      paramLabel = "FILE",
      description = "The Z checks, when CODE is a file of X checks. Without it, Hz is Hx.")
  private @Nullable Path hz;

  @Option(
      names = "--lift",
      paramLabel = "Z",
      description = "Read CODE and --hz as base matrices of shifts of Z x Z circulants.")
  private @Nullable Integer lift;

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description =
          "The probability of each column of CODE, as .npy or text. With --observables, it makes"
              + " the matrix a detector error model.")
  private @Nullable Path priors;

  @Option(
      names = "--observables",
      paramLabel = "FILE",
      description = "A matrix with a row for each logical observable. It goes with --priors.")
  private @Nullable Path observables;

  /** Builds or reads the code. */
  Code load() {
    if (Codes.isName(code)) {
      require(
          hz == null && lift == null && priors == null && observables == null,
          "--hz, --lift, --priors and --observables go with a file, and %s is a name; drop them",
          code);
      return Codes.named(code);
    }
    CodeFile file = lift == null ? CodeFile.of(path()) : CodeFile.of(path()).withLift(lift);
    if (priors != null && observables != null) {
      require(hz == null, "a model with --priors has one check matrix; drop --hz");
      return file.readWithPriors(priors, observables);
    }
    require(
        priors == null && observables == null,
        "--priors and --observables go together; give both or neither");
    return hz == null ? file.read() : file.readWithHz(hz);
  }

  /** Like {@link #load}, for a command that has no use for a detector error model. */
  CssCode loadCss() {
    if (load() instanceof CssCode css) {
      return css;
    }
    throw new InputException(code + " is a detector error model; this command needs a CSS code");
  }

  private Path path() {
    try {
      Path path = Path.of(code);
      require(
          !Files.notExists(path),
          "%s is neither a file nor a code's name; check the path, or see 'tannery codes'",
          code);
      return path;
    } catch (InvalidPathException e) {
      throw new InputException(code + " is not a path in this locale; set LANG to C.UTF-8", e);
    }
  }
}
