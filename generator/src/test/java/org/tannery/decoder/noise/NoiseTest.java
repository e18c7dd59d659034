package org.tannery.decoder.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Checks;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.options.ChecksKind;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.Problem;
import org.tannery.family.Codes;

class NoiseTest {
  private static final CssCode GRID = Codes.named("qc2d:p=3,w=1,wz=2");
  private static final int N = 81;

  private static List<Shot> shots(Noise noise, int count) {
    return LongStream.range(0, count).mapToObj(i -> noise.draw(1, i)).toList();
  }

  private static void assertFrequency(List<Shot> shots, Predicate<Shot> event, double p) {
    double deviation = Math.sqrt(shots.size() * p * (1 - p));
    assertThat((double) shots.stream().filter(event).count())
        .isCloseTo(shots.size() * p, within(4.5 * deviation));
  }

  private static BitSet bits(int... set) {
    BitSet bits = new BitSet();
    IntStream.of(set).forEach(bits::set);
    return bits;
  }

  private static boolean fails(
      FailureRule rule, BitSet truth, BitSet correction, boolean converged) {
    return rule.fails(
        new Shot(Frame.of(bits()), truth), new Answer(correction, converged, 1, 1, List.of(), 0));
  }

  @ParameterizedTest
  @CsvSource({
    // channel, p, then the chances of X, Y, Z and an erasure
    "DEPOLARIZING, 0.3, 0.1, 0.1, 0.1, 0",
    "DEPOLARIZING, 0, 0, 0, 0, 0",
    "BIT_FLIP, 0.2, 0.2, 0, 0, 0",
    "ERASURE, 0.4, 0.1, 0.1, 0.1, 0.4",
    "ERASURE, 1, 0.25, 0.25, 0.25, 1"
  })
  void eachQubitSuffersEachPauliAtItsRate(
      ChannelKind kind, double p, double x, double y, double z, double erased) {
    List<Shot> shots = shots(Noise.of(GRID, ChecksKind.BOTH, new Channel(kind, p, 0)), 20_000);
    for (int q : new int[] {0, 40, N - 1}) {
      assertFrequency(shots, shot -> !shot.truth().get(q) && shot.truth().get(N + q), x);
      assertFrequency(shots, shot -> shot.truth().get(q) && shot.truth().get(N + q), y);
      assertFrequency(shots, shot -> shot.truth().get(q) && !shot.truth().get(N + q), z);
      assertFrequency(shots, shot -> shot.frame().erasures().get(q), erased);
    }
    assertFrequency(shots, shot -> shot.truth().get(7) && shot.truth().get(8), (y + z) * (y + z));
  }

  @Test
  void theSyndromeIsHxOfTheZFlipsThenHzOfTheXFlips() {
    Channel channel = new Channel(ChannelKind.BURST, 0.1, 0);
    Noise onlyZ = Noise.of(GRID, ChecksKind.Z, channel);
    List<Shot> shots = shots(Noise.of(GRID, ChecksKind.BOTH, channel), 50);
    for (int i = 0; i < shots.size(); i++) {
      Shot shot = shots.get(i);
      int rows = GRID.hx().rows();
      BitSet ofHz = GRID.hz().times(shot.truth().get(N, 2 * N));
      assertThat(shot.frame().syndrome().get(0, rows))
          .isEqualTo(GRID.hx().times(shot.truth().get(0, N)));
      assertThat(shot.frame().syndrome().get(rows, 1000)).isEqualTo(ofHz);
      assertThat(onlyZ.draw(1, i).frame().syndrome()).isEqualTo(ofHz);
    }
  }

  @Test
  void aBurstIsASquareAnywhereInsideTheGrid() {
    List<Shot> shots =
        shots(Noise.of(GRID, ChecksKind.BOTH, new Channel(ChannelKind.BURST, 0, 2)), 2000);
    assertThat(shots.stream().map(shot -> shot.frame().erasures()).distinct())
        .hasSize(8 * 8)
        .allSatisfy(
            window -> {
              int corner = window.nextSetBit(0);
              assertThat(window).isEqualTo(bits(corner, corner + 1, corner + 9, corner + 10));
            });
  }

  @Test
  void aStabilizerIsHarmlessAndALogicalIsNot() {
    SparseMatrix pairs = SparseMatrix.of(4, new int[] {0, 1}, new int[] {2, 3});
    CssCode code = CssCode.of("four", SparseMatrix.of(4, new int[] {0, 1, 2, 3}), pairs);
    FailureRule rule = FailureRule.of(code, ChecksKind.BOTH);
    assertThat(fails(rule, bits(0), bits(1), true)).as("Z0 Z1").isFalse();
    assertThat(fails(rule, bits(0), bits(2), true)).as("Z0 Z2").isTrue();
    assertThat(fails(rule, bits(4, 5), bits(6, 7), true)).as("X0 X1 X2 X3").isFalse();
    assertThat(fails(rule, bits(4), bits(5), true)).as("X0 X1").isTrue();
    assertThat(fails(rule, bits(0), bits(), false)).as("a syndrome is left").isTrue();
  }

  @Test
  void everyMechanismHappensAtItsRateEvenUnseen() {
    double[] p = {0, 0.01, 0.5, 0, 0.9, 1, 0.2, 0};
    int[][] rows = IntStream.range(0, p.length).mapToObj(m -> new int[] {m}).toArray(int[][]::new);
    SparseMatrix detectors = SparseMatrix.of(p.length, new int[] {1, 2}, new int[] {2, 4, 5});
    DetectorErrorModel model =
        DetectorErrorModel.of("all", detectors, SparseMatrix.of(p.length, rows), p);
    FailureRule rule = FailureRule.of(model, ChecksKind.BOTH);
    List<Shot> shots = shots(Noise.scaled(model, 1), 20_000);
    IntStream.range(0, p.length).forEach(m -> assertFrequency(shots, s -> s.truth().get(m), p[m]));
    assertThat(shots)
        .allMatch(shot -> shot.frame().syndrome().equals(detectors.times(shot.truth())));
    assertThat(fails(rule, bits(1), bits(1), false)).isFalse();
    assertThat(fails(rule, bits(1), bits(), true)).isTrue();
  }

  @Test
  void aDesignDrawsTheSameShotsAsItsCode() {
    DecoderOptions options = DecoderOptions.defaults().withP(0.1).withChecks(Checks.Z);
    assertThat(shots(Noise.of(Design.of(GRID, options).blueprint().problem(), 1), 50))
        .isEqualTo(shots(Noise.of(GRID, ChecksKind.Z, Channel.depolarizing(0.1)), 50));

    SparseMatrix chain = SparseMatrix.of(3, new int[] {0, 1}, new int[] {1, 2});
    DetectorErrorModel model = DetectorErrorModel.of("chain", chain, chain, 0.1, 0.875, 0.3);
    assertThat(
            shots(
                Noise.of(Design.of(model, DecoderOptions.defaults()).blueprint().problem(), 1), 50))
        .isEqualTo(shots(Noise.scaled(model, 1), 50));
  }

  @Test
  void aTestBenchGetsScaledNoiseWithErasures() {
    Problem problem =
        Design.of(GRID, DecoderOptions.defaults().withP(0.05).withErasures(true))
            .blueprint()
            .problem();
    List<Shot> shots = shots(Noise.withErasures(problem, 2), 20_000);
    assertFrequency(shots, shot -> shot.frame().erasures().get(5), 0.2);
    assertFrequency(shots, shot -> shot.truth().get(5), 0.2 * 0.5 + 0.8 * 0.1 * 2 / 3);
    assertFrequency(shots(Noise.of(problem, 100), 20_000), shot -> shot.truth().get(5), 0.5);
  }

  @Test
  void neighbouringSeedsShareNoShot() {
    Noise noise = Noise.of(GRID, ChecksKind.BOTH, Channel.depolarizing(0.5));
    assertThat(IntStream.range(0, 900).mapToObj(i -> noise.draw(i / 30, i % 30)))
        .doesNotHaveDuplicates();
  }
}
