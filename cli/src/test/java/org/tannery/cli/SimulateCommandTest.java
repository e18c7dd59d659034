package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.io.Json;
import org.tannery.simulation.results.Ledger;

class SimulateCommandTest {
  private static final List<String> PLANE = List.of("simulate", "pg:m=2,q=4", "--p", "0.05");

  @TempDir Path dir;

  static Run plane(Object... more) {
    return Run.of(Stream.concat(PLANE.stream(), Stream.of(more)).toArray());
  }

  private static JsonNode points(Run run) throws IOException {
    return Json.MAPPER.readTree(run.succeeded()).path("points");
  }

  @Test
  void theSeedDecidesTheCountsAndTheThreadsDoNot() {
    String alone = plane("--max-errors", 50, "--threads", 1, "--histograms").succeeded();
    assertThat(alone).contains("95% interval", "\niterations ", "\ncycles ");
    assertThat(plane("--max-errors", 50, "--threads", 3, "--histograms").succeeded())
        .isEqualTo(alone);
    assertThat(plane("--max-errors", 50, "--seed", 2, "--histograms").succeeded())
        .isNotEqualTo(alone);
  }

  @Test
  void eachDecoderRunsEachPointAndOnlyHardwareHasCycles() throws IOException {
    JsonNode points =
        points(plane("--p", 0, "--shots", "1e3", "--decoder", "hardware,sum-product", "--json"));
    assertThat(points)
        .extracting(point -> point.path("errors").asInt() > 0)
        .containsExactly(true, false, true, false);
    assertThat(points)
        .extracting(point -> point.has("cycles"))
        .containsExactly(true, true, false, false);
    assertThat(points.at("/1/cycles/histogram").toString()).isEqualTo("{\"7\":1000}");
  }

  @Test
  void aLongerRunResumesAndARepeatedOneAddsNothing() throws IOException {
    Path csv = dir.resolve("new/runs.csv");
    plane("--shots", 1001, "--csv", csv).succeeded();
    plane("--shots", 500, "--csv", csv, "--seed", 2).succeeded();
    plane("--shots", 500, "--csv", csv, "--no-joint").succeeded();
    Run resumed = plane("--max-errors", 100, "--csv", csv, "--json");
    assertThat(resumed.err()).contains("and 1001 from");
    assertThat(resumed.succeeded()).isEqualTo(plane("--max-errors", 100, "--json").succeeded());
    String before = Files.readString(csv);
    assertThat(before)
        .startsWith(
            "shots,errors,discards,seconds,decoder,strong_id,json_metadata,custom_counts\n");
    assertThat(plane("--max-errors", 100, "--csv", csv, "--json").succeeded())
        .isEqualTo(resumed.out());
    assertThat(csv).hasContent(before);
  }

  /**
   * The killed process lacks the Vector API, so this also holds the fallback to the same counts.
   */
  @Test
  @Timeout(120)
  void aKilledRunResumesToTheSameCounts() throws IOException, InterruptedException {
    Path csv = dir.resolve("killed.csv");
    Stream<String> java =
        Stream.of("java", "-cp", System.getProperty("java.class.path"), Main.class.getName());
    Stream<String> endless =
        Stream.of("--shots", "1e12", "--threads", "1", "--csv", csv.toString());
    Process process =
        new ProcessBuilder(
                Stream.of(java, PLANE.stream(), endless).flatMap(words -> words).toList())
            .redirectError(Redirect.DISCARD)
            .start();
    try {
      while (process.isAlive() && csv.toFile().length() == 0) {
        Thread.sleep(50);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    long shots = Ledger.of(List.of(csv)).totals().get(0).shots() + 1000;
    Run resumed = plane("--shots", shots, "--csv", csv, "--json");
    assertThat(resumed.err()).contains("1000 shots in");
    assertThat(resumed.succeeded()).isEqualTo(plane("--shots", shots, "--json").succeeded());
  }

  @Test
  void erasuresAreEasierThanErrorsAndBurstsAreCorrected() throws IOException {
    JsonNode erased = points(plane("--channel", "erasure", "--shots", 2000, "--json"));
    JsonNode flipped = points(plane("--channel", "bit-flip", "--shots", 2000, "--json"));
    assertThat(erased.at("/0/errors").asInt()).isZero();
    assertThat(flipped.at("/0/errors").asInt()).isPositive();
    String code = "qc2d:p=3,w=2";
    JsonNode designed =
        points(Run.of("simulate", code, "--channel", "burst", "--shots", 500, "--json"));
    JsonNode larger = points(Run.of("simulate", code, "--burst", 6, "--shots", 500, "--json"));
    assertThat(designed.at("/0/errors").asInt()).isZero();
    assertThat(larger.at("/0/errors").asInt()).isPositive();
  }

  @Test
  void anErrorModelBringsItsOwnNoise() throws IOException {
    Path model = Files.writeString(dir.resolve("m.dem"), "error(0.1) D0\nerror(0.25) L0\n");
    assertThat(
            points(Run.of("simulate", model, "--shots", 4000, "--json"))
                .at("/0/undetected")
                .asInt())
        .isBetween(900, 1100);
    assertThat(Run.of("simulate", model, "--p", 0.1).refused()).contains("its own noise");
  }

  @Test
  void aFileOfTheUsersIsLeftAlone() throws IOException {
    Path notes = Files.writeString(dir.resolve("notes.csv"), "1,2,3");
    assertThat(plane("--shots", 10, "--csv", notes).refused()).contains("sinter's header");
    assertThat(notes).hasContent("1,2,3");
    assertThat(plane("--csv", dir).refused()).contains("not a regular file");
  }

  @ParameterizedTest
  @CsvSource({
    "--p 0.9, from 0 to 0.75",
    "--p NaN, out of range",
    "--shots 0, whole number",
    "--shots 2.5, whole number",
    "--threads 0, give 1 to",
    "--shard 3/2, names no shard",
    "--shard 1, names no shard",
    "--channel burst, no 2-D layout",
    "--channel erasure --burst 3, on the burst channel",
    "--channel bit-flip --checks x, use --checks z",
    "--metadata p=1, another key"
  })
  void badOptionsAreRefused(String options, String message) {
    assertThat(plane((Object[]) options.split(" ")).refused()).contains(message);
  }
}
