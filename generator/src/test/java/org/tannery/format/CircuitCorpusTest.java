package org.tannery.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.tannery.algebra.BitSets;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.Measurements;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.measurements.MeasuredShots;
import org.tannery.format.input.Bytes;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;
import org.tannery.shots.ShotCounts;
import org.tannery.shots.ShotDecoder;
import org.tannery.shots.ShotInput;
import org.tannery.shots.ShotOutput;

/** Reads the corpus's public circuits, and the shots of Google's Sycamore chip. */
@EnabledIfEnvironmentVariable(
    named = CorpusTest.VARIABLE,
    matches = ".*",
    disabledReason = "TANNERY_CORPUS does not name a folder of sample files with an INDEX.tsv")
class CircuitCorpusTest {
  private final Path circuits = Path.of(System.getenv(CorpusTest.VARIABLE), "circuits");

  @TestFactory
  Stream<DynamicTest> everyCircuitHasItsListedCountsAndFormsStimsDetectors() throws IOException {
    List<String> listed = Files.readAllLines(circuits.resolve("INDEX.tsv"));
    assertThat(listed).hasSizeGreaterThan(1);
    return listed.stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(fields -> dynamicTest(fields[0], () -> check(fields)));
  }

  private void check(String[] fields) throws IOException {
    Path file = circuits.resolve(fields[0]);
    DetectorErrorModel model = (DetectorErrorModel) CodeFile.of(file).read();
    Measurements measurements = requireNonNull(model.measurements());
    assertThat(
            Stream.of(measurements.results(1), model.detectors().rows(), model.observables().rows())
                .map(String::valueOf))
        .containsExactly(fields[1], fields[2], fields[3]);
    try (Scratch scratch = Scratch.create();
        InputStream text = Bytes.content(Bytes.open(file))) {
      scratch.write("circuit", text.readAllBytes());
      Tool stim = new Tool("stim", "stim");
      String raw = stim.run(scratch, List.of("sample", "--in", "circuit", "--shots", "20"));
      scratch.write("raw", raw);
      String converted =
          stim.run(
              scratch,
              List.of(
                  "m2d",
                  "--circuit",
                  "circuit",
                  "--in",
                  "raw",
                  "--in_format",
                  "01",
                  "--append_observables"));
      MeasuredShots shots = new MeasuredShots(measurements, null, null);
      BitSet none = new BitSet();
      assertThat(
              raw.lines()
                  .map(
                      line ->
                          BitSets.joined(
                              shots.whole(bits(line), none).bits(),
                              model.detectors().rows(),
                              shots.flips(none))))
          .hasSize(20)
          .containsExactlyElementsOf(converted.lines().map(CircuitCorpusTest::bits).toList());
    }
  }

  private static BitSet bits(String line) {
    return BitSets.of(IntStream.range(0, line.length()).filter(i -> line.charAt(i) == '1'));
  }

  /** Google's correlated matching gets 2,117 of these shots wrong. */
  @Test
  void sycamoresRawShotsDecodeBetterThanByCorrelatedMatching() {
    Path folder = circuits.resolve("sycamore_d5_r09");
    ShotDecoder job =
        ShotDecoder.of(
                CodeFile.of(folder.resolve("circuit.stim.gz")).read(),
                DecoderOptions.defaults().withMeasurements(true))
            .withSyndromes(ShotInput.of(folder.resolve("measurements.b8")))
            .withSweepBits(ShotInput.of(folder.resolve("sweep.b8")));
    ShotOutput nowhere = ShotOutput.of("nowhere", OutputStream.nullOutputStream());
    ShotCounts counts = job.run(nowhere);
    assertThat(counts.wrong().orElseThrow()).isBetween(1500L, 2100L);
    assertThat(job.withTrueResults(ShotInput.of(folder.resolve("observables.01"))).run(nowhere))
        .isEqualTo(counts);
  }
}
