package org.tannery.simulation.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.Progress;
import org.tannery.RingMemory;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.engine.StreamEngine;
import org.tannery.decoder.noise.RoundNoise;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.decoder.stream.SlidingWindow;
import org.tannery.simulation.FailureRate;
import org.tannery.simulation.Simulation;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Counts.Event;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.montecarlo.Span;
import org.tannery.simulation.montecarlo.StreamRun;
import org.tannery.simulation.montecarlo.Threads;

class StreamSamplerTest {
  private static final DetectorErrorModel MODEL = RingMemory.of(5, 8, 0.01);
  private static final DecoderOptions WINDOW =
      DecoderOptions.defaults().withWindow(4).withCommit(2).withLegs(3).withQueue(4);
  private static final long SEED = 7;

  /** A round takes a microsecond, so a clock in MHz is the clocks in a round. */
  private static Load load(Design design, double pace) {
    try (StreamSampler sampler = new StreamSampler(new Threads(2), Progress.NONE)) {
      sampler.count(
          Experiment.of(MODEL, design.blueprint()).with(new StreamRun(5000, pace)),
          Span.shard(SEED, 1, 0, 1),
          Long.MAX_VALUE);
      return sampler.load(new Pace(pace, 1000)).orElseThrow();
    }
  }

  /** The noise is strong, so that some forecasts start from a wrong carry or a wrong queue. */
  @ParameterizedTest
  @CsvSource({"1, 0", "3, 0", "3, 20"})
  void decodingAheadGivesWhatDecodingInTurnDoes(int threads, int roundCycles) {
    DetectorErrorModel noisy = RingMemory.of(5, 8, 0.06);
    Design design =
        new Design(
            new Designer(noisy)
                .draft((roundCycles == 0 ? WINDOW : WINDOW.withRoundCycles(roundCycles)).set()));
    StreamProblem problem = design.blueprint().streaming().problem();
    Rounds length = problem.model().lasting(10_000);
    Counts inTurn = new Counts();
    for (int shot = 0; shot < 2; shot++) {
      StreamChecker checker = new StreamChecker(problem, inTurn);
      Supplier<Round> rounds =
          new RoundNoise(design.blueprint(), 1).stream(length, SEED, shot, 0, checker::add);
      QueueClock clock =
          roundCycles == 0 ? null : Traffic.clock(design.blueprint(), roundCycles, length);
      StreamEngine.plain(design.blueprint())
          .submit(new SlidingWindow(design.blueprint(), rounds::get, clock), checker::check);
      checker.finish(false);
    }
    Counts ahead =
        new StreamSampler(new Threads(threads), Progress.NONE)
            .count(
                Experiment.of(noisy, design.blueprint()).with(new StreamRun(10_000, null)),
                Span.shard(SEED, 2, 0, 1),
                Long.MAX_VALUE);
    for (Event event : Event.values()) {
      assertThat(ahead.of(event)).as(event.key()).isEqualTo(inTurn.of(event));
    }
    assertThat(ahead.cycles().total()).isEqualTo(inTurn.cycles().total());
    assertThat(ahead.of(Event.CUT_SHORT_WINDOWS) > 0).isEqualTo(roundCycles > 0);
  }

  /** Shots of 40 rounds are judged only at their ends, by their observables. */
  @Test
  void aLongStreamFailsAsOftenPerRoundAsShortShotsDo() {
    Simulation simulation = Simulation.of(RingMemory.of(5, 40, 0.02), WINDOW);
    FailureRate shots = simulation.withShots(20_000).run();
    FailureRate stream = simulation.withRounds(800_000).run();
    assertThat(shots.errors()).isGreaterThan(300);
    assertThat(stream.shots()).isOne();
    assertThat(stream.failures()).isCloseTo(shots.errors(), withinPercentage(20));
  }

  @Test
  void theLeastClockIsWhereTheQueueStopsFilling() {
    Design design = Design.of(MODEL, WINDOW);
    Load first = load(design, 10);
    double safe = first.leastClockWithoutPushbackMhz();
    assertThat(load(design, safe).pushbacks()).isZero();
    assertThat(load(design, 0.9 * safe).pushbacks()).isPositive();
    assertThat(load(design, 0.8 * first.leastClockMhz()).queueDepth().max()).isGreaterThan(800);
    assertThat(load(design, 1.5 * first.leastClockMhz()).queueDepth().max()).isLessThan(200);
  }

  @Test
  void anIdleCoreReactsWithinItsStatedLatencies() {
    Design design = Design.of(MODEL, WINDOW);
    Load idle = load(design, 100_000);
    assertThat(idle.queueDepth().histogram()).containsOnlyKeys(1L);
    assertThat(idle.reactionCycles().histogram().firstKey())
        .isEqualTo(design.blueprint().streaming().latency(0));
    assertThat(idle.reactionCycles().max()).isLessThanOrEqualTo(design.worstCycles());
  }
}
