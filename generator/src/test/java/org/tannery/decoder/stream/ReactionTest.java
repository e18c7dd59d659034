package org.tannery.decoder.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tannery.InputException;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Drafts;
import org.tannery.decoder.Memories;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.designer.Hardware;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.family.Codes;

/** Holds the bounds to {@link QueueClock}, which {@code verify} holds to the Verilog. */
class ReactionTest {
  private static final DetectorErrorModel MODEL =
      Memories.of(Codes.named("hgp:a=rep3"), 8, 0.01, true);
  private static final Designer DESIGNER = new Designer(MODEL);
  private static final int ROUNDS = 400;

  /** The longest reaction time of a run, and the rounds that it pushed back. */
  private record Seen(long worst, long pushbacks) {}

  private static DecoderOptions randomOptions(Random random) {
    int window = 2 + random.nextInt(4);
    return DecoderOptions.defaults()
        .withWindow(window)
        .withCommit(1 + random.nextInt(window - 1))
        .withLayerSize(12)
        .withDataWidth(8)
        .withQueue(1 + random.nextInt(9))
        .withLegs(0)
        .withIterations(1 + random.nextInt(150));
  }

  private static Blueprint withoutDeadline(Blueprint design) {
    Microarchitecture hardware = design.microarchitecture();
    return new Blueprint(
        design.code(),
        design.options(),
        design.resolvedOptions(),
        design.problem(),
        design.algorithm(),
        Hardware.of(
            design.resolvedOptions(),
            design.frames(),
            hardware.datapaths(),
            hardware.quick(),
            hardware.widths(),
            hardware.buffers(),
            /* deadline= */ false),
        design.remarks());
  }

  /** Sends rounds with these gaps, in streams of these lengths, and picks each pass's length. */
  private static Seen run(
      Blueprint design,
      int total,
      IntUnaryOperator gaps,
      IntSupplier lengths,
      IntUnaryOperator passes) {
    long[] arrivals = new long[total];
    for (int round = 1; round < total; round++) {
      arrivals[round] = arrivals[round - 1] + gaps.applyAsInt(round);
    }
    QueueClock clock =
        new QueueClock(design, round -> round < total ? arrivals[(int) round] : QueueClock.NEVER);
    long worst = 0;
    for (int length = lengths.getAsInt();
        clock.taken() + length <= total;
        length = lengths.getAsInt()) {
      int wanted = design.streaming().problem().window();
      for (int left = length; left > 0; wanted = design.streaming().problem().commit()) {
        int rounds = Math.min(left, wanted);
        left -= rounds;
        int most = Math.min(clock.take(rounds), design.algorithm().passIterations());
        clock.decode(passes.applyAsInt(most));
        worst = Math.max(worst, clock.now() - arrivals[(int) clock.taken() - 1]);
      }
    }
    return new Seen(worst, clock.pushbacks());
  }

  private static void assertHoldsForRandomTraffic(
      Blueprint design, int pace, int shortest, Random random) {
    long bound = new Reaction(design).worstCycles(pace).orElseThrow();
    for (int trial = 0; trial < 50; trial++) {
      int rarity = 1 + random.nextInt(30);
      int longest = 1 + random.nextInt(12);
      Seen seen =
          run(
              design,
              ROUNDS,
              round -> pace + (random.nextInt(rarity) == 0 ? random.nextInt(10 * pace) : 0),
              () -> shortest + random.nextInt(longest),
              most -> random.nextInt(4) > 0 ? most : random.nextInt(most + 1));
      assertThat(seen.pushbacks()).isZero();
      assertThat(seen.worst()).isLessThanOrEqualTo(bound);
    }
  }

  @Property(seed = "1", tries = 40)
  void aCappedCoreKeepsItsBoundAndNearlyReachesIt(@ForAll long seed) {
    Random random = new Random(seed);
    int pace = 15 + random.nextInt(30);
    Blueprint timely = DESIGNER.draft(randomOptions(random).withRoundCycles(pace).set());
    for (Blueprint design : new Blueprint[] {timely, withoutDeadline(timely)}) {
      assertHoldsForRandomTraffic(design, pace, 1, random);
      assertHoldsForRandomTraffic(design, pace + random.nextInt(pace), 1, random);
      // The slowest windows, one for each round, fill the queue. Then the rounds stop.
      long worst = run(design, ROUNDS, round -> pace, () -> 1, most -> most).worst();
      Streaming streaming = design.streaming();
      int windows = streaming.deadline() ? 1 : streaming.queue();
      long slack = pace + (long) windows * design.cyclesPerIteration();
      assertThat(worst + slack).isGreaterThan(new Reaction(design).worstCycles(pace).orElseThrow());
    }
  }

  @Property(seed = "2", tries = 40)
  void withNoCapTheBoundIsExactAndAFasterPaceOverruns(@ForAll long seed) {
    Random random = new Random(seed);
    Blueprint design = DESIGNER.draft(randomOptions(random).set());
    Reaction reaction = new Reaction(design);
    int pace = (int) reaction.safePace();
    int window = design.streaming().problem().window();
    assertHoldsForRandomTraffic(design, pace, window, random);
    assertHoldsForRandomTraffic(design, pace + random.nextInt(pace), window, random);
    assertThat(run(design, ROUNDS, round -> pace, () -> window + 1, most -> most).worst())
        .isEqualTo(reaction.worstCycles(pace).orElseThrow());

    // The core may fall behind by only a clock in each stream.
    assertThat(reaction.worstCycles(pace - 1)).isEmpty();
    int many = (window + 1) * design.streaming().queue() * pace + ROUNDS;
    Seen brief = run(design, many, round -> pace - 1, () -> window + 1, most -> most);
    Seen endless = run(design, many, round -> pace - 1, () -> many, most -> most);
    assertThat(brief.pushbacks() + endless.pushbacks()).isPositive();
  }

  /** Otherwise a cap would cost more accuracy than its free places alone do. */
  @Property(seed = "3", tries = 20)
  void deadlinesChangeNothingWhileRoundsComeAtThePromisedRate(@ForAll long seed) {
    Random random = new Random(seed);
    Blueprint design = DESIGNER.draft(randomOptions(random).withRoundCycles(20).set());
    QueueClock timely = new QueueClock(design, round -> 20 * round);
    QueueClock plain = new QueueClock(withoutDeadline(design), round -> 20 * round);
    for (int window = 0; window < 500; window++) {
      int rounds = 1 + random.nextInt(3);
      int most = plain.take(rounds);
      assertThat(timely.take(rounds)).isEqualTo(most);
      int iterations = random.nextBoolean() ? most : random.nextInt(most + 1);
      plain.decode(iterations);
      timely.decode(iterations);
    }
  }

  @Test
  void aQueueOfEightAtAHundredClocksARoundAnswersInNineRounds() {
    DecoderOptions options = DecoderOptions.defaults().withWindow(6).withCommit(3).withQueue(8);
    Blueprint design = DESIGNER.draft(options.withRoundCycles(100).set());
    assertThat(new Reaction(design).worstCycles(100)).hasValue(901);
    assertThat(new Reaction(design).worstCycles(99)).isEmpty();
    assertThat(run(design, ROUNDS, round -> 100, () -> ROUNDS, most -> most).worst())
        .isBetween(850L, 901L);
    assertThat(
            run(withoutDeadline(design), ROUNDS, round -> 100, () -> ROUNDS, most -> most).worst())
        .isGreaterThan(1500);
  }

  @Test
  void aCoreWithNoWindowHasNoReactionTime() {
    assertThatThrownBy(() -> Drafts.of(MODEL, DecoderOptions.defaults()).worstReactionCycles(100))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("worstCycles");
  }
}
