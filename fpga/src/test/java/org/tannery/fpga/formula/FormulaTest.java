package org.tannery.fpga.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.code.Code;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Shape;
import org.tannery.decoder.designer.Designer;
import org.tannery.family.Codes;
import org.tannery.format.CodeFile;
import org.tannery.io.Json;

class FormulaTest {
  private static final String MEMORY =
      """
      error(0.01) D0 D3
      repeat 8 {
        error(0.01) D0 L0
        error(0.01) D0 D1
        error(0.01) D1
        error(0.02) D0 D2
        error(0.02) D1 D3
        shift_detectors 2
      }
      error(0.01) D0 L0
      error(0.01) D0 D1
      error(0.01) D1
      """;

  private final Set<String> counted = new TreeSet<>();

  private void count(Code code, DecoderOptions options) {
    counted.addAll(Formula.terms(new Designer(code).draft(options.set())).keySet());
  }

  /** A renamed term would silently fall back on the factor 1. */
  @Test
  void theShapesCountExactlyTheTermsThatWereFitted(@TempDir Path folder) throws IOException {
    Code circulants = Codes.named("qc:lift=19,h=0,0,0/0,5,11");
    DecoderOptions defaults = DecoderOptions.defaults();
    for (Shape shape : Shape.values()) {
      count(circulants, defaults.withShape(shape).withClassical(true));
      if (shape != Shape.RING) {
        count(circulants, defaults.withShape(shape).withLegs(2).withLoadBits(4));
      }
    }
    count(Codes.named("ag:m=2,q=4"), defaults.withLegs(0));
    count(Codes.named("ag:m=2,q=16"), defaults.withShape(Shape.FOLDED));
    count(
        CodeFile.of(Files.writeString(folder.resolve("memory.dem"), MEMORY)).read(),
        defaults.withWindow(4).withLoadBits(4).withLegs(2).withConfidence(true));
    String circuit = "X_ERROR(0.1) 0\nM 0\nDETECTOR rec[-1]\nOBSERVABLE_INCLUDE(0) rec[-1]\n";
    count(
        CodeFile.of(Files.writeString(folder.resolve("bit.stim"), circuit)).read(),
        defaults.withMeasurements(true));
    JsonNode fit = Json.MAPPER.readTree(Formula.class.getResourceAsStream("fit.json"));
    assertThat(fit.get("factors").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(counted);
  }
}
