package org.tannery.fpga.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Shape;
import org.tannery.family.Codes;
import org.tannery.io.Json;

class FormulaTest {
  /** A renamed term would silently fall back on the factor 1. */
  @Test
  void theShapesCountExactlyTheTermsThatWereFitted() throws IOException {
    Set<String> counted = new TreeSet<>();
    for (Shape shape : Shape.values()) {
      for (int legs : new int[] {0, 2}) {
        for (String code : List.of("ag:m=2,q=4", "ag:m=2,q=16")) {
          DecoderOptions options = DecoderOptions.defaults().withShape(shape).withLegs(legs);
          counted.addAll(Formula.terms(Design.of(Codes.named(code), options)).keySet());
        }
      }
    }
    DecoderOptions wide = DecoderOptions.defaults().withMessageBits(5);
    counted.addAll(Formula.terms(Design.of(Codes.named("ag:m=2,q=4"), wide)).keySet());
    JsonNode fit = Json.MAPPER.readTree(Formula.class.getResourceAsStream("fit.json"));
    assertThat(fit.get("factors").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(counted);
  }
}
