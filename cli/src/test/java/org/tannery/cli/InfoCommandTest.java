package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.family.Codes;
import org.tannery.format.MatrixFiles;
import org.tannery.io.Json;

class InfoCommandTest {
  private static JsonNode json(Object code) throws IOException {
    return Json.MAPPER.readTree(Run.of("info", code, "--json").succeeded());
  }

  @Test
  void describesACode() {
    assertThat(Run.of("info", "ag:q=16,m=2").succeeded())
        .contains(
            "ag:m=2,q=16",
            "[[256,110,18;16]]",
            "18 (by theorem",
            "0.4297",
            "0.3672",
            "272 checks, rank 81, 4352 edges, check degree 16, variable degree 17, girth 6",
            "agrees with 81 by Hamada");
  }

  @Test
  void jsonHasThePromisedKeys() throws IOException {
    JsonNode info = json("qc2d:p=5,w=2,wz=3");
    assertThat(
            "n k c rank_x rank_z checks_x checks_z edges_x edges_z girth girth_x d".split(" ", -1))
        .extracting(key -> info.get(key).intValue())
        .containsExactly(625, 504, 1, 49, 73, 50, 75, 1250, 1875, 6, 8, 4);
    assertThat(info.at("/burst_z/corrected").intValue()).isEqualTo(441);
  }

  @Test
  void aForestHasANullGirth() throws IOException {
    assertThat(json("array:p=3,w=1,wz=1").get("girth").isNull()).isTrue();
  }

  @Test
  void aBoundIsNeverGivenAsTheDistance() throws IOException {
    JsonNode info = json("qc2d:p=7,w=7");
    assertThat(info.get("d").isNull()).isTrue();
    assertThat(info.at("/distance/kind").asText()).isEqualTo("bound");
    assertThat(info.get("parameters").asText()).contains("..");
  }

  @Test
  void aFileGetsItsFactsByComputation(@TempDir Path directory) {
    Path file = directory.resolve("h.alist");
    MatrixFiles.write(file, Codes.named("pg:m=3,q=2,type=2").hx());
    assertThat(Run.of("info", file).succeeded())
        .contains("[[35,14,4;1]]", "4 (exact)", "Pasch count  105")
        .doesNotContain("cross-check");
  }

  @Test
  void describesADetectorErrorModel(@TempDir Path directory) throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("model.dem"),
            "error(0.125) D0 L0\nerror(0.25) D0 D1\nerror(0.01) D1\n");
    assertThat(Run.of("info", file).succeeded())
        .contains("3, of degree 1 to 2", "0.0100 to 0.250", "no cycles");
    JsonNode info = json(file);
    assertThat(List.of("detectors", "mechanisms", "observables", "edges"))
        .map(key -> info.get(key).intValue())
        .containsExactly(2, 3, 1, 4);
    assertThat(info.get("girth").isNull()).isTrue();
  }

  @Test
  void refusesABadName() {
    assertThat(Run.of("info", "ag:m=2,q=6").refused())
        .contains("not a prime power")
        .hasLineCount(1);
  }
}
