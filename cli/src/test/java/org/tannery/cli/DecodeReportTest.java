package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.noise.Shot;
import org.tannery.format.CodeFile;
import org.tannery.format.shots.ShotFormat;
import org.tannery.format.shots.ShotWriter;
import org.tannery.io.Json;

/** What {@code decode} says beside its predictions: wrong shots, details and warnings. */
class DecodeReportTest {
  @TempDir Path directory;

  /** Returns a repetition code whose first bit is the observable. */
  private Path chain(int length, double p) throws IOException {
    return Files.writeString(
        directory.resolve("chain.dem"),
        IntStream.range(0, length)
            .mapToObj(i -> (i == 0 ? "L0" : "D" + (i - 1)) + (i + 1 < length ? " D" + i : ""))
            .map(targets -> "error(" + p + ") " + targets + "\n")
            .collect(Collectors.joining()));
  }

  private static DetectorErrorModel read(Path model) {
    return (DetectorErrorModel) CodeFile.of(model).read();
  }

  /** These are the shots of {@code simulate --seed 1}. */
  private static List<Shot> shots(Path model, int count) {
    Noise noise = Noise.scaled(read(model), 1);
    return IntStream.range(0, count).mapToObj(i -> noise.draw(1, i)).toList();
  }

  private static Stream<BitSet> appended(List<Shot> shots, int detectors) {
    return shots.stream()
        .map(
            shot -> {
              BitSet bits = (BitSet) shot.frame().syndrome().clone();
              shot.truth().stream().forEach(bit -> bits.set(detectors + bit));
              return bits;
            });
  }

  private Path write(String stem, ShotFormat format, int width, Stream<BitSet> shots)
      throws IOException {
    Path file = directory.resolve(stem + "." + format);
    try (OutputStream out = Files.newOutputStream(file);
        ShotWriter writer = new ShotWriter(out, format, width)) {
      for (BitSet shot : shots.toList()) {
        writer.write(shot);
      }
      writer.finish();
    }
    return file;
  }

  @Test
  void aChainOfElevenIsDecodedWithTwoOrThreeFaults() throws IOException {
    Path in = Files.writeString(directory.resolve("s.01"), "0100000000\n0010000000\n");
    Path details = directory.resolve("details.csv");
    assertThat(Run.of("decode", chain(11, 0.02), "--in", in, "--details", details).succeeded())
        .isEqualTo("1\n1\n");
    assertThat(Files.readAllLines(details))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .isEqualTo("shot,converged,iterations,cycles,weight,gap,flips,confidence"),
            line -> assertThat(line).matches("0,1,\\d+,\\d+,4,,0 1,\\d+"),
            line -> assertThat(line).matches("1,1,\\d+,\\d+,6,,0 1 2,\\d+"));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DETECTORS")
  void theWrongShotsAreThoseThatSimulateCounts(ShotFormat format) throws IOException {
    Path model = chain(5, 0.15);
    List<Shot> shots = shots(model, 640);
    String report = Run.of("simulate", model, "--shots", 640, "--json").succeeded();
    int wrong = Json.MAPPER.readTree(report).at("/points/0/errors").asInt();
    Path both = write("both", format, 5, appended(shots, 4));
    Path events = write("events", format, 4, shots.stream().map(shot -> shot.frame().syndrome()));
    Path truths = write("truths", format, 1, shots.stream().map(Shot::truth));
    assertThat(wrong).isPositive();
    assertThat(
            List.of(
                Run.of("decode", model, "--in", both, "--appended-observables"),
                Run.of("decode", model, "--in", events, "--obs-in", truths)))
        .extracting(Run::err)
        .containsOnly("640 shots, 0 did not converge, " + wrong + " wrong\n");
  }

  @Test
  void theTruthMayBeInDetsAndMustCoverEveryShot() throws IOException {
    Path model = chain(3, 0.1);
    Path in = Files.writeString(directory.resolve("s.dets"), "shot D0 L0\nshot D0\nshot L0\n");
    assertThat(Run.of("decode", model, "--in", in, "--appended-observables").err())
        .contains("2 wrong");
    assertThat(Run.of("decode", model, "--in", in, "--obs-in", in).err()).contains("2 wrong");
    assertThat(Run.of("decode", model, "--in", in).err()).doesNotContain("wrong");
    Path few = Files.writeString(directory.resolve("few.01"), "1\n0\n");
    assertThat(Run.of("decode", model, "--in", in, "--obs-in", few).refused())
        .contains("no true result for shot 3");
    assertThat(
            Run.of("decode", model, "--in", in, "--obs-in", in, "--appended-observables").refused())
        .contains("drop one");
  }

  @Test
  void observablesThatWereAppendedUnannouncedAreNoticed() throws IOException {
    Path padded = chain(11, 0.05);
    for (ShotFormat format : List.of(ShotFormat.BYTES, ShotFormat.BITS, ShotFormat.RUNS)) {
      Path in = write("s", format, 11, appended(shots(padded, 600), 10));
      assertThat(Run.of("decode", padded, "--in", in).refused()).contains("--appended-observables");
    }

    // With 24 detectors there is no padding, and 600 shots of 4 bytes read as 800 of 3.
    Path aligned = chain(25, 0.05);
    Path in = write("s", ShotFormat.BYTES, 25, appended(shots(aligned, 600), 24));
    assertThat(Run.of("decode", aligned, "--in", in).err())
        .contains("warning: the shots are far from", "has the padding of", "800 shots");
    assertThat(Run.of("decode", aligned, "--in", in, "--appended-observables").err())
        .doesNotContain("warning");
    Stream<BitSet> alone = shots(aligned, 600).stream().map(shot -> shot.frame().syndrome());
    assertThat(Run.of("decode", aligned, "--in", write("s", ShotFormat.BYTES, 24, alone)).err())
        .doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "coupled"})
  void theListedMechanismsGiveTheSyndromeAndThePrediction(String bases) throws IOException {
    // Two observed chains, with Y errors across them, a likely fault and one that nothing sees.
    StringBuilder text = new StringBuilder("error(0.3) L0\nerror(0.9) D0 D2\n");
    List<String> first = List.of("D0 L0", "D0 D1", "D1 D2", "D2");
    List<String> second = List.of("D3 L1", "D3 D4", "D4 D5", "D5");
    for (int i = 0; i < first.size(); i++) {
      for (String targets :
          List.of(first.get(i), second.get(i), first.get(i) + " " + second.get(i))) {
        text.append("error(0.0").append(5 + i).append(") ").append(targets).append('\n');
      }
    }
    Path file = Files.writeString(directory.resolve("m.dem"), text);
    DetectorErrorModel model = read(file);
    List<Shot> shots = shots(file, 400);
    Path in = write("s", ShotFormat.BITS, 6, shots.stream().map(shot -> shot.frame().syndrome()));
    Path details = directory.resolve("details.csv");
    List<String> predictions =
        Run.of(
                "decode",
                file,
                "--in",
                in,
                "--details",
                details,
                "--bases",
                bases,
                "--solutions",
                5,
                "--iterations",
                2)
            .succeeded()
            .lines()
            .toList();

    List<String[]> rows =
        Files.readAllLines(details).stream().skip(1).map(line -> line.split(",", -1)).toList();
    assertThat(rows)
        .hasSize(400)
        .anyMatch(row -> !row[5].isEmpty())
        .noneMatch(row -> row[5].startsWith("-"));
    for (String[] row : rows) {
      BitSet chosen = new BitSet();
      Stream.of(row[6].split(" "))
          .filter(m -> !m.isEmpty())
          .map(Integer::valueOf)
          .forEach(chosen::set);
      int shot = Integer.parseInt(row[0]);
      BitSet flips = model.observables().times(chosen);
      assertThat(predictions.get(shot))
          .isEqualTo((flips.get(0) ? "1" : "0") + (flips.get(1) ? "1" : "0"));
      assertThat(model.detectors().times(chosen).equals(shots.get(shot).frame().syndrome()))
          .isEqualTo(row[1].equals("1"));
    }
  }
}
