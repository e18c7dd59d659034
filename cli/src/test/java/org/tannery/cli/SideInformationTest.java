package org.tannery.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tannery.cli.SurfaceMemory.events;
import static org.tannery.cli.SurfaceMemory.failures;
import static org.tannery.cli.SurfaceMemory.wrong;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.decoder.Model;
import org.tannery.format.numpy.NpyArray;
import org.tannery.io.Json;
import org.tannery.rtl.Core;

/** Runs heralds and soft readout through the commands, on shots that Stim drew. */
class SideInformationTest {
  /** Gaussian readout at so many standard deviations has the wrong sign 3% of the time. */
  private static final double SIGMAS = 1.881;

  @TempDir private Path work;

  private static Run run(String flags, Object... arguments) {
    return Run.of(
        Stream.concat(
                Stream.of(arguments),
                Stream.of(flags.split(" ", -1)).filter(word -> !word.isEmpty()))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--window 6"})
  void heraldsNeedNoFlagAndLowerPriors(String window) throws IOException {
    SurfaceMemory memory = SurfaceMemory.of(3, 8, 0.001, 0.001, work).heralded(0.03);
    Path circuit = memory.write(work.resolve("heralded.stim"));
    Path blind =
        new SurfaceMemory(memory.text().replace("DETECTOR rec[-1]\n", ""))
            .write(work.resolve("blind.stim"));
    assertThat(run(window, "info", circuit).succeeded()).containsPattern("heralds +72 ");
    assertThat(run(window + " --no-heralds", "info", circuit).succeeded())
        .doesNotContain("of those");

    if (!window.isEmpty()) {
      assertThat(run(window, "info", circuit).succeeded())
          .contains("8 rounds of 17 detectors (13 in the first)");
    }

    long unheralded =
        wrong(
            run(window, "decode", blind, "--in", events(blind, 10_000), "--appended-observables"));
    Run heralded =
        run(
            window,
            "decode",
            circuit,
            "--in",
            events(circuit, 10_000),
            "--appended-observables",
            "--details",
            work.resolve("details.csv"));
    assertThat(wrong(heralded)).isLessThan(unheralded / 3);
    assertThat(heralded.err()).doesNotContain("far from");

    StimShots shots = StimShots.of(memory.text(), 0, 200, work.resolve("raw"));
    assertThat(run(window + " --measurements" + shots.raw(), "decode", circuit).succeeded())
        .isEqualTo(run(window + shots.converted(), "decode", circuit).succeeded());
  }

  /** Returns Gaussian ratios around the results of a circuit that has no readout errors. */
  private double[][] ratios(SurfaceMemory exact, int shots) throws IOException {
    Path results = work.resolve("exact.01");
    StimShots.stim(
        "sample",
        "--in",
        exact.write(work.resolve("exact.stim")),
        "--shots",
        shots,
        "--seed",
        1,
        "--out",
        results);
    Random random = new Random(1);
    return Files.readAllLines(results).stream()
        .map(
            line ->
                line.chars()
                    .mapToDouble(
                        bit ->
                            2 * SIGMAS * ((bit == '0' ? SIGMAS : -SIGMAS) + random.nextGaussian()))
                    .toArray())
        .toArray(double[][]::new);
  }

  private Path array(double[][] rows) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * rows.length * rows[0].length)
            .order(ByteOrder.LITTLE_ENDIAN);
    Stream.of(rows).flatMapToDouble(DoubleStream::of).forEach(bytes::putDouble);
    return Files.write(
        work.resolve("ratios.npy"),
        NpyArray.encode("<f8", "(" + rows.length + ", " + rows[0].length + ")", bytes.array()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--window 4"})
  void softResultsFailFarLessOftenThanTheirSigns(String window) throws IOException {
    Path circuit = SurfaceMemory.of(3, 8, 0.001, 0.03, work).write(work.resolve("memory.stim"));
    double[][] ratios = ratios(SurfaceMemory.of(3, 8, 0.001, 0, work), 20_000);
    Path signs =
        Files.write(
            work.resolve("signs.01"),
            Stream.of(ratios)
                .map(
                    row ->
                        DoubleStream.of(row)
                            .mapToObj(llr -> llr < 0 ? "1" : "0")
                            .collect(joining()))
                .toList());
    Path core = work.resolve("core");
    run(window + " --measurements --readout-bits 4", "generate", circuit, "--out", core)
        .succeeded();
    assertThat(Json.MAPPER.readTree(core.resolve("core.json").toFile()).at("/readout/bits").asInt())
        .isEqualTo(4);

    Run soft = Run.of("decode", core, "--in", array(ratios));
    long hard = wrong(run(window + " --measurements", "decode", circuit, "--in", signs));
    assertThat(wrong(soft)).isLessThan(3 * hard / 4);
    assertThat(soft.err()).doesNotContain("warning: the shots");
    assertThat(failures(core, "--shots", 20_000))
        .isBetween(3 * wrong(soft) / 4, 4 * wrong(soft) / 3);

    List<String> flips = soft.out().lines().limit(300).toList();
    Model model = new Model(Core.read(core));
    assertThat(
            Stream.of(ratios)
                .limit(300)
                .map(
                    row ->
                        model.decodeReadout(row, new BitSet()).correction().isEmpty() ? "0" : "1"))
        .isEqualTo(flips);
    Path few = array(Arrays.copyOf(ratios, 300));
    assertThat(Run.of("verify", core, "--in", few).succeeded()).contains("PASS");
    if (!window.isEmpty()) {
      assertThat(Run.of("decode", core, "--in", few, "--rounds", 8).succeeded().lines())
          .isEqualTo(flips);
      assertThat(failures(core, "--rounds", 8, "--shots", 20_000))
          .isBetween(3 * wrong(soft) / 4, 4 * wrong(soft) / 3);
    }
  }

  @Test
  void whatIsNoSoftReadoutIsRefused() throws IOException {
    Path circuit = SurfaceMemory.of(3, 2, 0.001, 0.03, work).write(work.resolve("memory.stim"));
    Path core = work.resolve("core");
    Run.of("generate", circuit, "--measurements", "--readout-bits", 3, "--out", core).succeeded();
    double[] row = new double[25];
    Arrays.fill(row, 9);
    row[7] = Double.NaN;
    assertThat(Run.of("decode", core, "--in", array(new double[][] {row})).refused())
        .contains("shot 1", "result 7 is NaN");
    assertThat(Run.of("decode", core, "--in", array(new double[2][24])).refused())
        .contains("24 values", "25 results");
    assertThat(Run.of("decode", core, "--in", "-").refused()).contains("give a .npy array");
    assertThat(Run.of("simulate", core, "--stratify").refused()).contains("soft readout");
    assertThat(Run.of("simulate", circuit, "--readout-bits", 3).refused())
        .contains("add --measurements");
  }
}
