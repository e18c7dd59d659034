package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.io.CoreDirectory;
import org.tannery.io.Json;

class EncoderCommandTest {
  private static final String CODE = "ag:m=2,q=4";

  @TempDir Path directory;

  @Test
  void sharmaAndGaranisExampleGrowsFrom9To15Qubits() throws IOException {
    Path hx = matrix("hx.txt", "100010001", "010001100", "001100010");
    Path hz = matrix("hz.txt", "100001010", "010100001", "001010100");
    Path out = directory.resolve("out");
    assertThat(Run.of("encoder", hx, "--hz", hz).succeeded()).contains("standard", "[[9,4;1]]");
    assertThat(Run.of("encoder", hx, "--hz", hz, "--blocks", 2, "--out", out).succeeded())
        .contains("block-local", "[[15,10;1]]", "error-free GHZ legs");

    JsonNode description = Json.read(out.resolve("encoder.json"), JsonNode.class, 1);
    assertThat(description.get("code")).hasToString("[0,1,2,3,4,5,6,7,8]");
    assertThat(description.get("information")).hasSize(4);
    assertThat(description.get("receiver")).hasToString("[15]");
    assertThat(description.get("blocks")).hasToString("[[0,1,2,3,4,9,10,11],[5,6,7,8,12,13,14]]");
  }

  @Test
  void djordjevicsExampleTakesOneEbit() throws IOException {
    assertThat(Run.of("encoder", matrix("h.txt", "10111", "11001", "01110")).succeeded())
        .contains("[[5,2;1]]");
  }

  @Test
  void aCodeWithoutChecksHasAnEncoderWithoutGates() throws IOException {
    Path out = directory.resolve("out");
    JsonNode report = json("encoder", matrix("h.txt", "000", "000"), "--out", out, "--json");
    assertThat(report.get("gates").asInt()).isZero();
    assertThat(out.resolve("encoder.stim")).content().isBlank();
  }

  @Test
  void writesTheSameNamedCoreEveryTime() throws IOException {
    Path first = directory.resolve("first");
    Path second = directory.resolve("second");
    Run.of("encoder", CODE, "--blocks", 3, "--name", "left", "--out", first).succeeded();
    Run.of("encoder", CODE, "--blocks", 3, "--name", "left", "--out", second).succeeded();
    assertThat(CoreDirectory.open(first).top()).isEqualTo("left_sequencer");
    assertThat(CoreDirectory.open(first).kind()).isEqualTo("sequencer");
    try (Stream<Path> files = Files.walk(first)) {
      assertThat(files.filter(Files::isRegularFile))
          .allSatisfy(
              file ->
                  assertThat(file).hasSameBinaryContentAs(second.resolve(first.relativize(file))));
    }
  }

  @Test
  void oneGatePerSlotMakesTheDepthTheGateCount() throws IOException {
    JsonNode report = json("encoder", CODE, "--gates-per-slot", 1, "--json");
    assertThat(report.get("depth"))
        .isEqualTo(report.get("gates"))
        .isEqualTo(report.get("lower_bound"));
  }

  @Test
  void comparesErrorPropagation() throws IOException {
    assertThat(Run.of("encoder", CODE, "--shots", 100, "--effort", 0.01).succeeded())
        .contains(
            "Lemma 1",
            "Lemma 2",
            "0 leave their block",
            "noisy GHZ legs",
            "no number of blocks beats");
    JsonNode report =
        json(
            "encoder",
            "ag:m=2,q=8",
            "--blocks",
            3,
            "--gate-noise",
            0.001,
            "--shots",
            200,
            "--effort",
            0.002,
            "--json");
    assertThat(report.at("/propagation/least_winning_blocks").asInt()).isEqualTo(2);
    assertThat(report.at("/propagation/block_local/blocks").asInt()).isEqualTo(3);
    JsonNode noisy = report.at("/propagation/block_local/monte_carlo/2");
    assertThat(noisy.get("legs").asText()).isEqualTo("noisy");
    assertThat(noisy.get("failure_rate").asDouble())
        .isStrictlyBetween(noisy.get("low").asDouble(), noisy.get("high").asDouble());
  }

  @Test
  void comparesEveryKindUnderOneNoiseAndPlotsThem() throws IOException {
    Path plot = directory.resolve("failures.svg");
    JsonNode propagation =
        json(
                "encoder",
                CODE,
                "--optimize",
                "depth",
                "--effort",
                0.01,
                "--shots",
                300,
                "--gate-noise",
                0.1,
                "--idle-noise",
                0.001,
                "--plot",
                plot,
                "--json")
            .get("propagation");
    assertThat(propagation.get("encoders").findValuesAsText("kind"))
        .containsExactly("standard", "block-local", "measured block-local", "searched", "searched");
    // Ten times the noise would be no probability.
    assertThat(propagation.at("/encoders/0/points")).hasSize(4);
    assertThat(propagation.get("floor").asDouble()).isBetween(0.189, 0.191);
    assertThat(plot).content().contains("measured block-local", "--optimize depth", "floor");
  }

  @Test
  void theHeaderRepeatsASearchAndTheLogicalOperatorsAreListed() throws IOException {
    Path out = directory.resolve("out");
    String flags = "--blocks 2 --measure-legs --optimize gates --effort 0.01 --seed 5";
    Run run =
        Run.of(
            Stream.concat(Stream.of("encoder", CODE, "--out", out), Stream.of(flags.split(" ")))
                .toArray());
    assertThat(run.succeeded()).contains("only the code's 16 travel").doesNotContain("error-free");
    assertThat(run.err()).doesNotContain("warning");
    assertThat(out.resolve("rtl/tannery_sequencer.v")).content().contains(flags);
    JsonNode description = Json.read(out.resolve("encoder.json"), JsonNode.class, 2);
    assertThat(description.get("logical_x")).hasSize(2).allMatch(JsonNode::isArray);
  }

  @Test
  void aPlotNeverReplacesAUsersFile() throws IOException {
    Path plot = Files.writeString(directory.resolve("mine.svg"), "mine");
    assertThat(Run.of("encoder", CODE, "--plot", plot).refused()).contains("--force");
    assertThat(plot).hasContent("mine");
  }

  @Test
  void exportWritesTheLogicalOperatorsOnRequest() {
    assertThat(Run.of("export", CODE, "--out", directory).succeeded()).doesNotContain("lx");
    Run.of("export", CODE, "--logicals", "--format", "alist,mtx,npz", "--out", directory)
        .succeeded();
    assertThat(directory.resolve("lz.mtx")).content().contains("\n2 16 ");
    Run.of("export", "ag:m=2,q=2", "--logicals", "--format", "alist,mtx,npz", "--out", directory)
        .succeeded();
    assertThat(directory.resolve("lx.mtx")).content().contains("\n0 4 0");
  }

  @ParameterizedTest
  @CsvSource({
    "--measure-legs, --blocks=1, give --blocks 2 or more",
    "--optimize, speed, give gates or depth",
    "--effort, 0, more than 0",
    "--idle-noise, -1, from 0 to 0.75",
    "--plot, curve.pdf, .svg or .png",
    "--blocks, 0, 1 for the standard encoder",
    "--blocks, 17, --blocks from 1 to 16",
    "--gates-per-slot, 0, allow 1 or more",
    "--gate-noise, 0, more than 0",
    "--gate-noise, NaN, more than 0",
    "--shots, 0, give 1 or more",
    "--name, 9lives, letter",
    "--propagation, --checks=x, --checks both"
  })
  void refusesBadOptionsAndWritesNothing(String option, String value, String mend) {
    Path out = directory.resolve("out");
    assertThat(Run.of("encoder", CODE, option, value, "--out", out).refused()).contains(mend);
    assertThat(out).doesNotExist();
  }

  private static JsonNode json(Object... arguments) throws IOException {
    return Json.MAPPER.readTree(Run.of(arguments).succeeded());
  }

  private Path matrix(String name, String... rows) throws IOException {
    return Files.write(
        directory.resolve(name), Stream.of(rows).map(row -> row.replace("", " ").strip()).toList());
  }
}
