package org.tannery.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tannery.RingMemory;
import org.tannery.code.Code;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Bases;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Shape;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.engine.StreamEngine;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.noise.RoundNoise;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.decoder.stream.SlidingWindow;
import org.tannery.decoder.stream.WindowPass;
import org.tannery.io.CoreDirectory;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;
import org.tannery.rtl.Core;
import org.tannery.rtl.bench.TestFrames;
import org.tannery.verify.verilator.Lint;

/**
 * Holds the plain model, the batch engine and the Verilog to each other while the priors change.
 */
class LivePriorsTest {
  private static final DetectorErrorModel HERALDED = RingMemory.heralded(4, 10, 0.01);

  /** Everything at once. */
  private static final DecoderOptions ALL =
      DecoderOptions.defaults()
          .withBases(Bases.COUPLED)
          .withWindow(4)
          .withCommit(2)
          .withLoadBits(5)
          .withMeasurements(true)
          .withReadoutBits(3)
          .withLegs(4)
          .withIterations(3)
          .withSolutions(3)
          .withDataWidth(16)
          .withQueue(3)
          .withRoundCycles(60);

  @TempDir private Path directory;

  private static Design draft(Code code, DecoderOptions options) {
    return new Design(new Designer(code).draft(options.set()), () -> code);
  }

  /** Returns a design with at least one source of live priors. */
  private static Design random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean streams = seed % 3 > 0;
    int sources = 1 + random.nextInt(7);
    int rounds = streams ? 9 : 3;
    int qubits = random.nextInt(3, 6);
    List<Shape> shapes =
        streams
            ? List.of(Shape.ROTATING, Shape.WIRED)
            : List.of(Shape.ROTATING, Shape.WIRED, Shape.FOLDED, Shape.BANKED);
    Shape shape = shapes.get((int) (seed / 3 % shapes.size()));
    Bases bases = Bases.values()[random.nextInt(2)];
    DecoderOptions options =
        DecoderOptions.defaults()
            .withShape(shape)
            .withBases(shape != Shape.BANKED && random.nextBoolean() ? Bases.COUPLED : bases)
            .withMessageBits(random.nextInt(3, 7))
            .withIterations(random.nextInt(2, 5))
            .withLegs(random.nextInt(3) * 2)
            .withSolutions(random.nextInt(1, 4))
            .withConfidence(random.nextBoolean())
            .withDataWidth(8 << random.nextInt(6));
    options =
        (sources & 1) == 0
            ? options
            : options.withLoadBits(random.nextInt(3, 9)).withLoadTlast(random.nextInt(4) > 0);
    options =
        (sources & 2) == 0
            ? options
            : options.withMeasurements(true).withReadoutBits(random.nextInt(2, 9));
    options =
        shape.compareTo(Shape.WIRED) > 0
            ? options
            : options.withPipeline(Math.max(1, random.nextInt(4)));
    if (streams) {
      options =
          options
              .withWindow(random.nextInt(4, 6))
              .withCommit(random.nextInt(1, 3))
              .withDefer(random.nextInt(4) > 0)
              .withWarmStart(random.nextInt(4) > 0);
    }
    return draft(
        (sources & 4) == 0
            ? RingMemory.measured(qubits, rounds, 0.02)
            : RingMemory.heralded(qubits, rounds, 0.02),
        options);
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("tannery.cores", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theVerilogMatchesTheModelAndIsClean(long seed) {
    Design design = random(seed);
    assertThat(design.blueprint().problem().graphs().get(0).live()).isNotNull();
    Core.generate(design, directory);
    assertThat(Core.read(directory)).isEqualTo(design);
    try (Scratch scratch = Scratch.create()) {
      Lint.requireClean(
          scratch, Core.top(design), CoreDirectory.open(directory).copySourcesTo(scratch));
    }
    assertThat(Harness.of(directory).withShots(400).withSeed(seed).verify().resets()).isPositive();
  }

  @Test
  void theBatchEngineMatchesTheModel() {
    for (long seed = 100; seed < 140; seed++) {
      Blueprint design = random(seed).blueprint();
      Noise noise = Noise.of(design, 1);
      TestFrames sets = new TestFrames(design.problem(), seed);
      List<Frame> frames = new ArrayList<>();
      for (int shot = 0; shot < 150; shot++) {
        boolean loads = design.problem().soft() != null && shot % 4 > 0;
        frames.add(noise.draw(seed, shot).frame().with(loads ? sets.otherPriors() : null));
      }
      assertThat(Engine.hasLanes(design)).isTrue();
      assertThat(Engine.fastest(design).decodeAll(frames))
          .as("seed %d", seed)
          .isEqualTo(Engine.plain(design).decodeAll(frames));
    }
  }

  @Test
  void itAlsoDoesWithLoadsInTheMiddleOfStreams() {
    Blueprint design = draft(HERALDED, ALL).blueprint();
    assertThat(streams(design, StreamEngine.fastest(design)))
        .isEqualTo(streams(design, StreamEngine.plain(design)));
  }

  private static List<List<WindowPass>> streams(Blueprint design, StreamEngine engine) {
    RoundNoise noise = new RoundNoise(design, 2);
    List<List<WindowPass>> all = new ArrayList<>();
    for (int shot = 0; shot < 100; shot++) {
      List<WindowPass> passes = new ArrayList<>();
      TestFrames sets = new TestFrames(design.problem(), shot);
      SlidingWindow stream =
          new SlidingWindow(
              design,
              noise.stream(design.streaming().problem().model().lasting(30), 1, shot),
              QueueClock.atPromisedRate(design));
      engine.submit(
          stream,
          result -> {
            passes.add(result.outcome());
            if (result.pass().iterations() % 2 == 1) {
              stream.loading(sets.otherPriors());
            }
          });
      all.add(passes);
    }
    engine.flush();
    return all;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "priors # && !next_busy # && !busy # in the Verilog and",
        "priors # .d(rst) # .d(rst && !busy) # in the Verilog and",
        "set_receiver # ends ? place_q[BEATS-1] : # ends ? 1'b1 : # in the Verilog and",
        "set_receiver # if (rst || ends) place_q # if (ends || (rst && $countones(place_q) != 1)) place_q # bad_load",
        "side # (send && last_window) # 1'b0 # in the Verilog and",
        "window # <= ~off[WINDOW*PLACES-1:COMMITTED*PLACES] & # <= # in the Verilog and"
      })
  void aFaultIsCaught(String module, String from, String to, String complaint) throws IOException {
    Core.generate(draft(HERALDED, ALL), directory);
    Faults.edit(directory, module, from, to);
    // The first of them needs a rare coincidence.
    Faults.assertCaught(directory, complaint, 10_000);
  }

  @Test
  void allOfItTogetherVerifiesAndPassesItsOwnBench() {
    Design design = draft(HERALDED, ALL);
    Core.generateWithBench(design, directory);
    assertThat(Harness.of(directory).withShots(1000).verify().frames())
        .isGreaterThanOrEqualTo(1000);
    try (Scratch scratch = Scratch.create()) {
      assertThat(
              new Tool("make", "make")
                  .run(scratch, List.of("-s", "-C", directory.toString(), "icarus")))
          .contains("PASS");
    }
  }
}
