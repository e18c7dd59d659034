package org.tannery.decoder.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Drafts;
import org.tannery.decoder.Memories;
import org.tannery.decoder.algorithm.Controller;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.IdleOptions;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.engine.StreamEngine;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.noise.Shot;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.ShotRounds;
import org.tannery.family.Codes;

class HandoverTest {
  private static final DecoderOptions WINDOW =
      DecoderOptions.defaults().withWindow(4).withCommit(2);

  private static DetectorErrorModel memory(int rounds, double p) {
    return Memories.ofSingleQubits(Codes.named("hgp:a=rep5"), rounds, p);
  }

  private static Blueprint design(DetectorErrorModel model, DecoderOptions options) {
    return Drafts.of(model, options).blueprint();
  }

  /** A repetition code whose wrong measurements light the same check so many rounds apart. */
  private static DetectorErrorModel repetition(int apart) {
    List<int[]> detectors = new ArrayList<>();
    List<int[]> observables = new ArrayList<>();
    for (int first = 0; first < 24; first += 2) {
      for (int[] lit : new int[][] {{first}, {first, first + 1}, {first + 1}}) {
        observables.add(detectors.size() % 5 == 0 ? new int[] {0} : new int[0]);
        detectors.add(lit);
      }
      for (int check = first; check < first + 2; check++) {
        detectors.add(IntStream.of(check, check + 2 * apart).filter(d -> d < 24).toArray());
        observables.add(new int[0]);
      }
    }
    double[] priors = new double[detectors.size()];
    Arrays.setAll(priors, m -> m % 5 < 3 ? 0.02 : 0.01);
    return DetectorErrorModel.of(
        "repetition",
        SparseMatrix.of(24, detectors.toArray(int[][]::new)).transpose(),
        SparseMatrix.of(1, observables.toArray(int[][]::new)).transpose(),
        priors);
  }

  /** The error between the two checks of a round is likelier, and changes no observable either. */
  @Test
  void anEventMovesOnByWrongMeasurements() {
    DecoderOptions options = WINDOW.withWindow(5).withCommit(3);
    assertThat(design(repetition(1), options).problem().graphs().get(0).deferral().targets())
        .containsExactly(6, 7, 6, 7, 6, 7);
    assertThat(design(repetition(2), options).problem().graphs().get(0).deferral().targets())
        .containsExactly(8, 9, 6, 7, 8, 9);
  }

  @Property(seed = "1", tries = 30)
  void anUnsolvedWindowCommitsSoundFlipsAndLosesNoEvent(@ForAll long seed) {
    Random random = new Random(seed);
    Blueprint design = design(memory(8, 0.01), WINDOW);
    StreamProblem problem = design.streaming().problem();
    Graph graph = problem.graph();
    SparseMatrix columns = graph.checks().transpose();
    BitSet guess = BitSets.of(random.ints(12, 0, graph.variables()));
    guess.andNot(problem.absent(false, false, false));
    BitSet unmet = BitSets.of(random.ints(12, 0, graph.syndromeBits()));
    BitSet syndrome = graph.checks().times(guess);
    syndrome.xor(unmet);
    unmet.andNot(graph.untested());

    WindowPass outcome =
        new Handover(design)
            .after(
                new Window(syndrome, new BitSet(), null, new BitSet(), false, false, false, 2, 5),
                new Pass(guess, false, 0, 5),
                0);

    BitSet sound =
        BitSets.of(guess.stream().filter(v -> Arrays.stream(columns.row(v)).noneMatch(unmet::get)));
    sound.and(problem.committed());
    BitSet committed = (BitSet) outcome.pass().flipped().clone();
    committed.and(problem.committed());
    assertThat(committed).isEqualTo(sound);
    int size = problem.rounds().size();
    BitSet carry = graph.checks().times(sound);
    BitSet left = (BitSet) carry.clone();
    left.xor(syndrome);
    left.andNot(graph.untested());
    carry.clear(0, 2 * size);
    left.get(0, 2 * size).stream().forEach(check -> carry.flip(2 * size + check % size));
    assertThat(outcome.carry()).isEqualTo(carry);
    assertThat(outcome.kept().isEmpty()).isTrue();
  }

  @Test
  void theGuessIsTheFirstThatLeftTheFewestChecksUnmet() {
    for (boolean defer : new boolean[] {true, false}) {
      Blueprint design = design(memory(8, 0.01), WINDOW.withDefer(defer));
      Controller controller =
          new Controller(
              design.algorithm(), design.problem().graphs().get(0), null, new BitSet(), 4);
      int[] unmet = {9, 2, 5, 2, 3};
      for (int i = 0; i < unmet.length; i++) {
        BitSet decision = BitSets.of(IntStream.of(i));
        controller.next(unmet[i], () -> decision);
      }
      assertThat(controller.outcome().flipped().stream()).containsExactly(defer ? 1 : 4);
    }
  }

  /** The last window of these 9 rounds has moved on by only one. */
  @Property(seed = "2", tries = 10)
  void aWindowKeepsTheFlipsOfTheOneBeforeInTheirNewPlaces(@ForAll long seed) {
    DetectorErrorModel model = memory(9, 0.02);
    Blueprint design = design(model, WINDOW);
    StreamProblem problem = design.streaming().problem();
    SparseMatrix columns = problem.graph().checks().transpose();
    int moved = 2 * problem.rounds().size();
    List<WindowResult> results = new ArrayList<>();
    BitSet shot = Noise.scaled(model, 1).draw(seed, 0).frame().syndrome();
    StreamEngine.plain(design)
        .submit(
            new SlidingWindow(design, ShotRounds.of(problem.rounds(), shot), null), results::add);

    assertThat(results).hasSize(4);
    assertThat(results.get(0).window().kept().isEmpty()).isTrue();
    assertThat(results.get(3).window().kept().isEmpty()).isTrue();
    for (int i = 1; i < 3; i++) {
      List<List<Integer>> before =
          results.get(i - 1).pass().flipped().stream()
              .mapToObj(v -> Arrays.stream(columns.row(v)).mapToObj(c -> c - moved).toList())
              .toList();
      assertThat(results.get(i).window().kept().stream())
          .allMatch(v -> before.contains(Arrays.stream(columns.row(v)).boxed().toList()));
    }
  }

  /**
   * No error could light these detectors, and the capped windows are too short to explain them. The
   * code has redundant checks, so a trace of the burst would need flips in every later window.
   */
  @Property(seed = "3", tries = 5)
  void aBurstLeavesNoTrace(@ForAll long seed) {
    Blueprint design =
        design(
            Memories.ofSingleQubits(Codes.named("bb:l=6,m=6,a=x^3+y+y^2,b=y^3+x+x^2"), 8, 0.001),
            WINDOW.withQueue(1).withRoundCycles(30));
    Random random = new Random(seed);
    BitSet burst = BitSets.of(random.ints(50, 0, 72));
    // Each round has a wrong measurement in either basis, which lights it and the next round.
    List<BitSet> wrong =
        IntStream.range(0, 101)
            .mapToObj(
                i ->
                    BitSets.of(
                        i % 50 < 4 || i > 50
                            ? IntStream.empty()
                            : IntStream.of(i % 36, 36 + i % 36)))
            .toList();
    Iterator<Round> rounds =
        IntStream.range(0, 100)
            .mapToObj(
                i -> {
                  BitSet events = (BitSet) wrong.get(i).clone();
                  events.xor(wrong.get(i + 1));
                  events.xor(i == 4 ? burst : new BitSet());
                  return new Round(events, i == 99);
                })
            .iterator();
    List<WindowResult> results = new ArrayList<>();
    StreamEngine.plain(design)
        .submit(
            new SlidingWindow(design, rounds::next, QueueClock.atPromisedRate(design)),
            results::add);

    assertThat(results).anyMatch(result -> result.window().forgets());
    assertThat(results.subList(30, results.size()))
        .allMatch(result -> result.window().syndrome().isEmpty() && result.pass().converged());
  }

  /** Returns the failures and the iterations of some shots. */
  private static long[] counts(DetectorErrorModel model, DecoderOptions options) {
    Engine engine = Engine.fastest(design(model, options));
    Noise noise = Noise.scaled(model, 1);
    long[] counts = new long[2];
    for (int i = 0; i < 3000; i++) {
      Shot shot = noise.draw(7, i);
      engine.submit(
          shot.frame(),
          answer -> {
            counts[0] += answer.correction().equals(shot.truth()) ? 0 : 1;
            counts[1] += answer.iterations();
          });
    }
    engine.flush();
    return counts;
  }

  @Test
  void deferralSavesAThirdOfWhatATightCapCosts() {
    DetectorErrorModel model = memory(20, 0.01);
    DecoderOptions capped = WINDOW.withQueue(2).withRoundCycles(30);
    assertThat(counts(model, capped)[0])
        .isLessThan(counts(model, capped.withDefer(false))[0] * 2 / 3);
  }

  @Test
  void aWarmStartSavesIterations() {
    DetectorErrorModel model = memory(20, 0.01);
    assertThat(counts(model, WINDOW)[1])
        .isLessThan(counts(model, WINDOW.withWarmStart(false))[1] * 9 / 10);
  }

  @Test
  void aCoreWithNoBiasesStartsColdAndSaysSoIfAsked() {
    Blueprint cold = design(repetition(1), WINDOW.withLegs(0).withWarmStart(true));
    assertThat(cold.problem().graphs().get(0).warmStart()).isNull();
    assertThat(IdleOptions.warnings(cold))
        .anyMatch(warning -> warning.startsWith("--warm-start has no effect"));
    assertThat(IdleOptions.warnings(design(repetition(1), WINDOW.withLegs(0))))
        .noneMatch(warning -> warning.contains("--warm-start"));
  }
}
