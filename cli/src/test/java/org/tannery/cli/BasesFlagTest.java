package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;
import org.tannery.simulation.results.Ledger;
import org.tannery.simulation.results.Row;

class BasesFlagTest {
  @TempDir private Path work;
  private Path model;

  /**
   * Two rings of seven detectors, in which any error of one may come with any error of the other.
   */
  @BeforeEach
  void writeModel() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 7; i++) {
      String flips = i == 0 ? " L0\n" : "\n";
      text.append("error(0.02) " + edge(0, i) + flips).append("error(0.02) " + edge(7, i) + "\n");
      for (int j = 0; j < 7; j++) {
        text.append("error(0.003) " + edge(0, i) + " ^ " + edge(7, j) + flips);
      }
    }
    model = Files.writeString(work.resolve("rings.dem"), text);
  }

  private static String edge(int ring, int place) {
    return "D" + (ring + place) + " D" + (ring + (place + 1) % 7);
  }

  @Test
  void infoAndGenerateSayHowAModelIsDecoded() {
    String choice = "two coupled bases of 7 and 7 detectors, with observables in the first";
    assertThat(Run.of("info", model).succeeded()).contains(choice);
    assertThat(Run.of("info", model, "--json").succeeded()).contains("\"bases\": \"coupled\"");
    Path core = work.resolve("core");
    assertThat(Run.of("generate", model, "--out", core).succeeded()).contains(choice, "rotating");
    assertThat(Run.of("generate", model, "--preset", "small", "--out", core).succeeded())
        .contains("two separate bases");
    assertThat(Run.of("generate", model, "--bases", "whole", "--out", core).succeeded())
        .contains("one whole graph, as --bases says");
  }

  @Test
  void theSeparatorsMakeNoDifference() throws IOException {
    Path plain =
        Files.writeString(work.resolve("plain.dem"), Files.readString(model).replace(" ^", ""));
    assertThat(Run.of("simulate", plain, "--shots", 2000).succeeded())
        .isEqualTo(Run.of("simulate", model, "--shots", 2000).succeeded());
  }

  @Test
  void eachWayToDecodeKeepsItsOwnRowsInAResultFile() {
    Path csv = work.resolve("results.csv");
    for (String bases : List.of("whole", "separate", "coupled")) {
      Run.of("simulate", model, "--bases", bases, "--shots", 100, "--csv", csv).succeeded();
    }
    Run.of("simulate", model, "--preset", "balanced", "--shots", 300, "--csv", csv).succeeded();
    assertThat(Ledger.of(List.of(csv)).totals())
        .extracting(Row::shots)
        .containsExactlyInAnyOrder(100L, 100L, 300L);
  }

  @Test
  void aReferenceDecoderAlwaysTakesTheWholeGraph() {
    assertThat(Run.of("simulate", model, "--decoder", "sum-product", "--shots", 2000).succeeded())
        .isEqualTo(
            Run.of(
                    "simulate",
                    model,
                    "--decoder",
                    "sum-product",
                    "--bases",
                    "whole",
                    "--shots",
                    2000)
                .succeeded());
  }

  @Test
  void theShippedBenchOfACoupledCorePassesUnderIcarus() {
    Path core = work.resolve("core");
    for (String shape : List.of("rotating", "folded")) {
      Run.of("generate", model, "--shape", shape, "--legs", 2, "--iterations", 3, "--out", core)
          .succeeded();
      try (Scratch scratch = Scratch.create()) {
        assertThat(
                new Tool("make", "make")
                    .run(scratch, List.of("-s", "-C", core.toString(), "icarus")))
            .contains("PASS");
      }
    }
  }
}
