package org.tannery.rtl;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tannery.InputException;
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

  /** Tells whether the directory has one that is for another code than a design. */
  public static boolean isForeign(Path directory, Design design) {
    return EncoderFiles.areIn(directory.resolve(CoreDirectory.ENCODER))
        && !suits(directory, design);
  }

  /** Tells whether it goes with the decoder that is there now, and is no link to elsewhere. */
  static boolean belongsToStoredCore(Path directory) {
    try {
      return !Files.isSymbolicLink(directory.resolve(CoreDirectory.ENCODER))
          && suits(directory, Core.read(directory));
    } catch (InputException noDecoder) {
      return false;
    }
  }

  /** A design that has only one of the matrices must agree in the code's name too. */
  private static boolean suits(Path directory, Design design) {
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
