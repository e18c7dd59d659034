package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.io.Json;
import org.tannery.simulation.results.Ledger;
import org.tannery.simulation.results.StrataRows;

class StratifyTest {
  private static final String STORED = "src/test/resources/stored/";
  private static final String FIXED = " --message-bits 4 --scale 1 --offset 0 --prior 4 --legs 2";
  private static final String PLANE = "pg:m=2,q=4" + FIXED;

  @TempDir Path dir;

  private static Run run(String words, Object... more) {
    return Run.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
  }

  private static JsonNode points(String words, Object... more) throws IOException {
    return Json.MAPPER.readTree(run("simulate --json " + words, more).succeeded()).path("points");
  }

  /** The shots are enough to tell rates apart that differ by a few percent. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        PLANE + " --design-p 0.05 --p 0.05,0.15",
        PLANE + " --p 0.08 --channel bit-flip --decoder min-sum",
        PLANE + " --p 0.1 --bias 10",
        STORED + "two-bases.dem --noise-scale 1,4" + FIXED,
        STORED + "rounds.dem --window 4 --noise-scale 3" + FIXED
      })
  void itAgreesWithPlainSampling(String experiment) throws IOException {
    JsonNode plain = points(experiment + " --shots 5e4");
    JsonNode weighted = points(experiment + " --shots 5e4 --stratify");
    assertThat(weighted).hasSameSizeAs(plain);
    for (int i = 0; i < plain.size(); i++) {
      JsonNode one = plain.get(i).path("rate");
      JsonNode other = weighted.get(i).path("rate");
      assertThat(plain.get(i).path("errors").asInt()).isGreaterThan(100);
      assertThat(other.path("low").asDouble()).isLessThan(one.path("high").asDouble());
      assertThat(other.path("high").asDouble())
          .isBetween(one.path("low").asDouble(), 1.3 * one.path("high").asDouble());
    }
  }

  /** The chain fails if two or three of its mechanisms happen. */
  @Test
  void aTinyModelGetsItsExactRate() throws IOException {
    Path model =
        Files.writeString(
            dir.resolve("chain.dem"), "error(1e-6) D0 L0\nerror(1e-6) D0 D1\nerror(1e-6) D1\n");
    JsonNode point = points("--stratify" + FIXED, model).get(0);
    assertThat(point.path("shots").asInt()).isEqualTo(8);
    assertThat(point.path("rate"))
        .hasSize(3)
        .allSatisfy(
            end -> assertThat(end.asDouble()).isCloseTo(3e-12 - 2e-18, withinPercentage(1e-6)));
    assertThat(point.path("lightest_failures").toString())
        .contains("[0,1]", "[0,2]", "[1,2]")
        .endsWith("[0,1,2]]");
  }

  @Test
  void threadsShardsAndResumingChangeNothing() throws IOException {
    String curve = PLANE + " --stratify --design-p 0.02 --p 0.001,0.02 --shots 20000";
    Path csv = dir.resolve("all.csv");
    JsonNode whole = points(curve + " --threads 1");
    assertThat(points(curve + " --threads 3 --csv", csv)).isEqualTo(whole);
    String written = Files.readString(csv);
    assertThat(points(curve + " --csv", csv)).isEqualTo(whole);
    assertThat(csv).hasContent(written);

    List<Path> shards = List.of(dir.resolve("1.csv"), dir.resolve("2.csv"));
    points(curve + " --shard 1/2 --csv", shards.get(0));
    points(curve + " --shard 2/2 --csv", shards.get(1));
    Path merged = dir.resolve("merged.csv");
    assertThat(Run.of("merge", shards.get(0), shards.get(1), "--out", merged).succeeded())
        .hasLineCount(3)
        .contains("lightest");
    assertThat(StrataRows.points(Ledger.of(List.of(merged)).totals()))
        .map(point -> (JsonNode) Json.MAPPER.valueToTree(point.rate()))
        .containsExactly(whole.get(0).path("rate"), whole.get(1).path("rate"));

    Path svg = dir.resolve("curve.svg");
    Run.of("plot", merged, "--out", svg).succeeded();
    assertThat(svg).content().contains("stratified", "design_p=0.02").doesNotContain("curve=");
    Run.of("plot", merged, "--x", "faults", "--out", svg).succeeded();
    assertThat(svg).content().contains(">faults<").doesNotContain("stratum_size");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {PLANE + ";01;100", STORED + "rounds.dem --window 4 --commit 2" + FIXED + ";b8;400"})
  void theLightestFailuresFailAgainInDecodeAndRunInTheCore(
      String decoder, String format, int frames) {
    Path file = dir.resolve("floor." + format);
    Run kept = run("simulate --stratify --shots 20000 " + decoder + " --failures", file);
    assertThat(kept.err()).contains("has 100 failed shots, of weight ");
    assertThat(run("decode " + decoder + " --appended-observables --in", file).err())
        .contains("100 shots", "100 wrong");

    Path core = dir.resolve("core");
    run("generate " + decoder + " --out", core).succeeded();
    assertThat(Run.of("verify", core, "--in", file, "--appended-observables").succeeded())
        .contains("PASS tannery_decoder: " + frames + " frames");
    assertThat(Run.of("verify", core, "--in", file, "--shots", 5).refused())
        .contains("drop --shots");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --stratify"})
  void theHistogramsOfAScaledModelSayItsScale(String estimator) {
    assertThat(
            run("simulate "
                    + STORED
                    + "model.dem --noise-scale 0.5,2 --shots 500 --histograms"
                    + FIXED
                    + estimator)
                .succeeded())
        .contains("hardware at scale = 0.5", "hardware at scale = 2");
  }

  @Test
  void aStoredRunOfFormat3StillResumesAndMerges() throws IOException {
    Path csv = Files.copy(Path.of(STORED, "results-3.csv"), dir.resolve("results.csv"));
    String command =
        "simulate "
            + STORED
            + "model.dem --stratify --noise-scale 0.1,1 --shots 1000 --message-bits 4"
            + " --scale 1 --prior 7 --iterations 5 --legs 3 --solutions 2 --failures";
    Run resumed = run(command, dir.resolve("kept.01"), "--csv", csv);
    assertThat(resumed.succeeded()).isEqualTo(run(command, dir.resolve("new.01")).succeeded());
    assertThat(resumed.err()).containsPattern("(?m)^0 shots in");
    assertThat(dir.resolve("kept.01"))
        .isNotEmptyFile()
        .hasSameBinaryContentAs(dir.resolve("new.01"));
    assertThat(Run.of("merge", csv, "--out", dir.resolve("sum.csv")).succeeded()).hasLineCount(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        PLANE + " --stratify --channel erasure;erasure channel",
        PLANE + " --stratify --p 0;drop --stratify",
        PLANE + " --stratify --metadata faults=3;choose another key",
        PLANE + " --design-p 0.1 --ebn0 3;drop --design-p",
        PLANE + " --design-p 2;--design-p 2.0 is out of range",
        PLANE + " --design-p 0.1 --metadata design_p=1;choose another key",
        PLANE + " --noise-scale 2;--design-p",
        PLANE + " --failures f.01;add --stratify",
        PLANE + " --stratify --p 0.1,0.2 --failures f.01;one --p",
        PLANE + " --stratify --failures f.ptb64;.b8",
        PLANE + " --stratify --failures f.01 --csv ./f.01;the same place",
        PLANE + " --stratify --failures pom.xml;--force",
        STORED + "model.dem --design-p 0.1;drop --design-p",
        STORED + "model.dem --noise-scale 0;1e-6",
        STORED + "rounds.dem --window 4 --rounds 50 --stratify;drop --rounds"
      })
  void whatCannotBeDoneIsRefused(String arguments, String advice) {
    assertThat(run("simulate " + arguments).refused()).contains(advice);
  }
}
