package org.tannery.rtl;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tannery.Internal;
import org.tannery.code.CssCode;
import org.tannery.decoder.Checks;
import org.tannery.decoder.Design;
import org.tannery.decoder.problem.CssProblem;
import org.tannery.decoder.problem.Graph;
import org.tannery.encoder.circuit.EncoderSpecification;
import org.tannery.encoder.export.EncoderFiles;
import org.tannery.io.CoreDirectory;

/** The encoder that {@code build} puts in a decoder's directory. */
@Internal
public final class EncoderBeside {
  private EncoderBeside() {}

  /** Tells whether a decoder's directory has one. */
  public static boolean exists(Path directory) {
    return Files.exists(
        directory.resolve(CoreDirectory.ENCODER).resolve(CoreDirectory.DESCRIPTION));
  }

  /**
   * Tells whether it is for the code of a design. A design that has only one of the matrices must
   * agree in the code's name too.
   */
  public static boolean suits(Path directory, Design design) {
    Path folder = directory.resolve(CoreDirectory.ENCODER);
    EncoderSpecification encoder = EncoderFiles.readSpecification(folder);
    CssCode code = CssCode.of("", encoder.hx(), encoder.hz());
    return design.problem() instanceof CssProblem css
        && CssProblem.matrices(code, css.checks())
            .equals(css.graphs().stream().map(Graph::checks).toList())
        && (css.checks() == Checks.BOTH
            || CoreDirectory.open(folder)
                .description()
                .path("code")
                .asText()
                .equals(design.code()));
  }
}
