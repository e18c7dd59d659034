package org.tannery.cli;

import org.tannery.InputException;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import picocli.CommandLine.Parameters;

/** The CODE argument, and the options that go with a file. */
final class CodeArgument {
  @Parameters(index = "0", paramLabel = "CODE", description = "A code's name, or a file.")
  private String code;

  /** Builds or reads the code. */
  Code load() {
    throw new InputException(code + " is not a known code");
  }

  /** Like {@link #load}, for a command that has no use for a detector error model. */
  CssCode loadCss() {
    if (load() instanceof CssCode css) {
      return css;
    }
    throw new InputException(code + " is a detector error model; this command needs a CSS code");
  }
}
