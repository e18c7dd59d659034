package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.io.Json;
import org.tannery.simulation.FailureRate;
import org.tannery.simulation.Results;
import org.tannery.simulation.curves.Plot;
import org.tannery.simulation.plot.Series.Point;

/** The confidence in {@code decode}, {@code simulate}, {@code plot} and {@code generate}. */
class ConfidenceFlagTest {
  private static final int CYCLES = 3;

  @TempDir Path directory;

  /** Returns six rounds of a repetition code with three checks, and then its readout. */
  private Path memory() throws IOException {
    return Files.writeString(
        directory.resolve("memory.dem"),
        """
        repeat 7 {
          error(0.05) D0 L0
          error(0.05) D0 D1
          error(0.05) D1 D2
          error(0.05) D2
          error(0.05) D0 D3
          error(0.05) D1 D4
          error(0.05) D2 D5
          shift_detectors 3
        }
        error(0.05) D0 L0
        error(0.05) D0 D1
        error(0.05) D1 D2
        error(0.05) D2
        """);
  }

  /** Decodes the same sparse shots, and returns the cells of each row of details. */
  private List<List<String>> details(String flags) throws IOException {
    String shots =
        IntStream.range(0, 60)
            .mapToObj(
                shot ->
                    IntStream.range(0, 24)
                        .mapToObj(bit -> (shot * 31 + bit * bit * (shot + 3)) % 47 < 7 ? "1" : "0")
                        .collect(Collectors.joining("", "", "\n")))
            .collect(Collectors.joining());
    Path in = Files.writeString(directory.resolve("shots.01"), shots);
    Path table = directory.resolve("details" + flags.hashCode() + ".csv");
    Stream<Object> command = Stream.of("decode", memory(), "--in", in, "--details", table);
    Run.of(Stream.concat(command, Stream.of(flags.split(" "))).toArray()).succeeded();
    List<String> lines = Files.readAllLines(table);
    assertThat(lines.get(0)).endsWith(",confidence");
    return lines.stream().skip(1).map(line -> List.of(line.split(",", -1))).toList();
  }

  private static int confidence(List<String> row) {
    return Integer.parseInt(row.get(row.size() - 1));
  }

  @Test
  void theDetailsAlwaysHaveItAndCountOnlyTheCoresOwnClocks() throws IOException {
    List<List<String>> without = details("--legs 9 --iterations 2");
    List<List<String>> with = details("--legs 9 --iterations 2 --confidence");
    assertThat(with.stream().map(ConfidenceFlagTest::confidence).distinct()).hasSizeGreaterThan(3);
    assertThat(with)
        .isNotEqualTo(without)
        .zipSatisfy(
            without,
            (one, other) -> {
              assertThat(one.subList(0, CYCLES)).isEqualTo(other.subList(0, CYCLES));
              assertThat(one).endsWith(other.stream().skip(CYCLES + 1).toArray(String[]::new));
              assertThat(Long.valueOf(one.get(CYCLES)))
                  .isGreaterThanOrEqualTo(Long.valueOf(other.get(CYCLES)));
            });
  }

  @Test
  void aShotIsAsSureAsItsLeastSureWindow() throws IOException {
    List<List<String>> windows = details("--window 4 --commit 2 --each-window");
    List<List<String>> shots = details("--window 4 --commit 2");
    assertThat(shots.stream().map(ConfidenceFlagTest::confidence).distinct()).hasSizeGreaterThan(3);
    for (List<String> shot : shots) {
      assertThat(
              windows.stream()
                  .filter(row -> row.get(0).equals(shot.get(0)))
                  .mapToInt(ConfidenceFlagTest::confidence)
                  .min())
          .hasValue(confidence(shot));
    }
  }

  @Test
  void theLeastSureShotsHoldTheFailuresAndTheCsvKeepsThem() throws IOException {
    Path csv = directory.resolve("rates.csv");
    String table =
        Run.of("simulate", "pg:m=2,q=4", "--p", 0.03, "--confidence", "--shots", 2000, "--csv", csv)
            .succeeded();
    String resumed =
        Run.of(
                "simulate",
                "pg:m=2,q=4",
                "--p",
                0.03,
                "--confidence",
                "--shots",
                5000,
                "--csv",
                csv,
                "--json")
            .succeeded();
    String whole =
        Run.of("simulate", "pg:m=2,q=4", "--p", 0.03, "--confidence", "--shots", 5000, "--json")
            .succeeded();
    JsonNode cuts = Json.MAPPER.readTree(whole).at("/points/0/postselection");
    FailureRate merged = Results.merge(List.of(csv)).points().get(0);

    assertThat(table).contains("failures caught", "\n1.0% ");
    assertThat(Json.MAPPER.readTree(resumed).at("/points/0/postselection")).isEqualTo(cuts);
    assertThat(merged.discarding(0.05).caught()).isGreaterThan(0.5);
    assertThat(Plot.of(List.of(csv)).withX("discarded").chart().series())
        .singleElement()
        .satisfies(
            curve ->
                assertThat(curve.points())
                    .hasSize(cuts.size())
                    .contains(Point.of(0.05, merged.discarding(0.05).rate())));
  }

  @Test
  void aLongStreamCountsAsOneShot() throws IOException {
    Path csv = directory.resolve("streams.csv");
    Run.of(
            "simulate",
            memory(),
            "--window",
            4,
            "--rounds",
            20,
            "--shots",
            300,
            "--confidence",
            "--csv",
            csv)
        .succeeded();
    FailureRate streams = Results.merge(List.of(csv)).points().get(0);
    assertThat(streams.discarding(0).rate().value()).isPositive().isEqualTo(streams.rate());
    assertThat(streams.discarding(0.5).threshold()).isBetween(1, 1022);
  }

  @Test
  void rowsWithoutConfidencesCannotBeDiscarded() {
    Path csv = directory.resolve("rates.csv");
    assertThat(Run.of("simulate", "pg:m=2,q=2", "--shots", 100, "--csv", csv).succeeded())
        .doesNotContain("discarded");
    assertThat(
            Run.of("plot", csv, "--x", "discarded", "--out", directory.resolve("a.svg")).refused())
        .contains("simulate with --confidence");
  }

  @Test
  void itTakesTheTopBitsOfTheStatus() throws IOException {
    Path rated = directory.resolve("rated");
    Path plain = directory.resolve("plain");
    Run.of("generate", "pg:m=2,q=2", "--tlast", "--confidence", "--out", rated).succeeded();
    Run.of("generate", "pg:m=2,q=2", "--tlast", "--out", plain).succeeded();
    JsonNode with = Json.MAPPER.readTree(rated.resolve("core.json").toFile());
    JsonNode without = Json.MAPPER.readTree(plain.resolve("core.json").toFile());
    assertThat(with.get("user_bits").asInt()).isEqualTo(without.get("user_bits").asInt() + 10);
    assertThat(with.toString()).contains("the misframed flag, the confidence.");
    assertThat(without.toString()).doesNotContain("confidence");
  }
}
