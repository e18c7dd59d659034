package org.tannery.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.Progress;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.calibration.NewerModel;
import org.tannery.decoder.calibration.Recalibration;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.noise.Shot;
import org.tannery.decoder.priors.DirectPriors;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.CodeCapacityProblem;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.Problem;
import org.tannery.family.Codes;
import org.tannery.rtl.bench.Stimulus;
import org.tannery.rtl.bench.TestFrames;

class SoftInputTest {
  private static final DecoderOptions DEFAULTS = DecoderOptions.defaults();
  private static final CssCode SURFACE = Codes.named("hgp:a=rep3");
  private static final BitSet NONE = new BitSet();

  private static DetectorErrorModel scaled(DetectorErrorModel model, IntToDoubleFunction factor) {
    double[] p = model.priors();
    Arrays.setAll(p, m -> p[m] * factor.applyAsDouble(m));
    return DetectorErrorModel.of("newer", model.detectors(), model.observables(), p);
  }

  private static List<Integer> values(SoftInput input) {
    return IntStream.range(0, input.size()).mapToObj(input::prior).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "0.24, 0",
    "0.25, 1",
    "-0.25, -1",
    "-3.1, -6",
    "7.3, 15",
    "1e300, 15",
    "Infinity, 15",
    "-Infinity, -15"
  })
  void aRatioIsRoundedAwayFromZeroAndSaturates(double llr, int prior) {
    assertThat(new SoftFormat(5, 15, 0, 2, DirectPriors.FRAME, false, NONE).quantise(llr))
        .isEqualTo(prior);
  }

  /** Two mechanisms of each check are erased, and the second one alone explains the detectors. */
  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void priorsOfZeroDoNotStallTheMessages(int legs) {
    DetectorErrorModel model =
        DetectorErrorModel.of(
            "erased",
            SparseMatrix.of(
                7,
                new int[] {0, 1, 6},
                new int[] {1, 2, 6},
                new int[] {3, 4, 6},
                new int[] {4, 5, 6}),
            SparseMatrix.of(7, new int[] {0}),
            DoubleStream.generate(() -> 0.01).limit(7).toArray());
    Decoding decoding =
        new Model(Design.of(model, DEFAULTS.withSoftBits(6).withLegs(legs)))
            .decodeSoft(
                BitSet.valueOf(new long[] {0b11}), new double[] {4.6, 0, 4.6, 4.6, 0, 4.6, 0});
    assertThat(decoding.converged()).isTrue();
    assertThat(decoding.correction()).isEqualTo(NONE);
  }

  /** Each error on the qubits of a stabilizer has two equally good corrections. */
  @ParameterizedTest
  @ValueSource(strings = {"hgp:a=rep5", "bb:l=6,m=6,a=x^3+y+y^2,b=y^3+x+x^2"})
  void anErasedStabilizerIsCorrectedFromAMaskOrFromRatios(String name) {
    CssCode code = Codes.named(name);
    DecoderOptions options = DEFAULTS.withChecks(Checks.X);
    Model masked = new Model(Drafts.of(code, options.withErasures(true)));
    Model soft = new Model(Drafts.of(code, options.withSoftBits(6)));
    for (int[] stabilizer : code.hz().toArrays()) {
      BitSet erased = BitSets.of(IntStream.of(stabilizer));
      BitSet error = BitSets.of(IntStream.of(stabilizer[0]));
      BitSet other = BitSets.of(IntStream.of(stabilizer).skip(1));
      BitSet syndrome = code.hx().times(error);
      double[] llrs =
          IntStream.range(0, code.n()).mapToDouble(q -> erased.get(q) ? 0 : 4.6).toArray();
      assertThat(masked.decode(syndrome, erased).correction()).isIn(error, other);
      assertThat(soft.decodeSoft(syndrome, llrs).correction()).isIn(error, other);
    }
  }

  /**
   * Whatever the other ratios say, a certain bit keeps its value, and finite ones decode as without
   * certainty.
   */
  @Property(seed = "9", tries = 20)
  void aCertainBitIsNeverOverruled(@ForAll long seed) {
    Random random = new Random(seed);
    CssCode code = Codes.named("array:p=7,w=3");
    DecoderOptions options =
        DEFAULTS
            .withClassical(true)
            .withLegs(random.nextInt(3))
            .withMessageBits(4 + random.nextInt(3));
    Model sure = new Model(Design.of(code, options.withCertain(true)));
    double[] llrs = random.doubles(code.n(), -12, 4).toArray();
    assertThat(sure.decodeSoft(NONE, llrs).correction())
        .isEqualTo(new Model(Design.of(code, options)).decodeSoft(NONE, llrs).correction());
    Arrays.fill(llrs, -7);
    int[] certain = random.ints(0, code.n()).distinct().limit(3).toArray();
    Arrays.stream(certain).forEach(v -> llrs[v] = Double.POSITIVE_INFINITY);
    assertThat(sure.decodeSoft(NONE, llrs).correction().stream())
        .doesNotContain(certain[0], certain[1], certain[2]);
  }

  /** Either of two mechanisms explains the detector, and only the first flips the observable. */
  @Test
  void aFramesPriorsDecideBetweenTwoCauses() {
    DetectorErrorModel model =
        DetectorErrorModel.of(
            "tie",
            SparseMatrix.of(2, new int[] {0, 1}),
            SparseMatrix.of(2, new int[] {0}),
            0.01,
            0.02);
    Model decoder = new Model(Design.of(model, DEFAULTS.withSoftBits(5)));
    BitSet fired = BitSet.valueOf(new long[] {1});
    assertThat(decoder.decode(fired).correction()).hasToString("{}");
    assertThat(decoder.decodeSoft(fired, new double[] {1, 4}).correction()).hasToString("{0}");
    Decoding both = decoder.decodeSoft(NONE, new double[] {-3, -2});
    assertThat(both.correction()).hasToString("{0}");
    assertThat(both.iterations()).isZero();
    assertThatThrownBy(() -> decoder.decodeSoft(fired, new double[] {1, Double.NaN}))
        .hasMessageContaining("column 1 is NaN");
  }

  @Property(seed = "8", tries = 30)
  void theBatchEngineAgreesWithThePlainModel(@ForAll long seed) {
    Random random = new Random(seed);
    DecoderOptions options =
        DEFAULTS
            .withSoftBits(3 + random.nextInt(6))
            .withLegs(random.nextInt(4))
            .withSolutions(1 + random.nextInt(2));
    Design design =
        switch (random.nextInt(3)) {
          case 0 -> Drafts.of(SURFACE, options.withErasures(true).withP(0.1));
          case 1 ->
              Drafts.of(Memories.of(SURFACE, 3, 0.03, false), options.withBases(Bases.COUPLED));
          default ->
              Design.of(
                  Codes.named("array:p=7,w=3"),
                  options.withClassical(true).withSolutions(1).withEbn0(2));
        };
    TestFrames source = new TestFrames(design.blueprint().problem(), seed);
    List<Frame> frames =
        IntStream.range(0, 100)
            .mapToObj(
                i ->
                    i % 10 == 0
                        ? source.impossible()
                        : i % 10 == 1 ? source.saturating() : source.erasedNoise(1))
            .map(Stimulus::frame)
            .toList();
    assertThat(Engine.hasLanes(design.blueprint())).isTrue();
    assertThat(Engine.fastest(design.blueprint()).decodeAll(frames))
        .isEqualTo(Engine.plain(design.blueprint()).decodeAll(frames));
  }

  @Test
  void theDesignsOwnPriorsAtRunTimeChangeNoDecoding() {
    DetectorErrorModel model = Memories.of(SURFACE, 3, 0.03, false);
    DecoderOptions options = DEFAULTS.withBases(Bases.COUPLED);
    List<Frame> frames =
        IntStream.range(0, 300).mapToObj(i -> Noise.scaled(model, 1).draw(1, i).frame()).toList();
    assertThat(
            Engine.plain(Drafts.of(model, options.withLoadBits(6)).blueprint()).decodeAll(frames))
        .isEqualTo(Engine.plain(Drafts.of(model, options).blueprint()).decodeAll(frames));
  }

  @ParameterizedTest
  @EnumSource(Bases.class)
  void aNewerModelMovesThePriorsOfWhatHasChanged(Bases bases) {
    DetectorErrorModel model = Memories.of(SURFACE, 3, 0.003, false);
    Blueprint design = Design.of(model, DEFAULTS.withBases(bases).withLoadBits(6)).blueprint();
    DemProblem core = (DemProblem) design.problem();
    List<Integer> own = values(core.ownPriors());
    assertThat(values(recalibrated(design, model))).isEqualTo(own);

    int worse =
        IntStream.range(0, model.priors().length)
            .filter(m -> model.priors()[m] == 0.0015)
            .findFirst()
            .orElseThrow();
    List<Integer> moved = values(recalibrated(design, scaled(model, m -> m == worse ? 50 : 1)));
    assertThat(IntStream.range(0, own.size()).filter(v -> !moved.get(v).equals(own.get(v))))
        .singleElement()
        .satisfies(
            v -> {
              assertThat(moved.get(v)).isLessThan(own.get(v));
              assertThat(core.graph().checks().transpose().row(v))
                  .isEqualTo(model.detectors().transpose().row(worse));
            });
  }

  /** Without its errors of one basis alone, the newer model no longer splits by itself. */
  @ParameterizedTest
  @EnumSource(Bases.class)
  void whatANewerModelLacksGetsTheLargestPrior(Bases bases) {
    DetectorErrorModel model = Memories.of(SURFACE, 3, 0.003, false);
    Blueprint design = Drafts.of(model, DEFAULTS.withBases(bases).withLoadBits(6)).blueprint();
    DemProblem core = (DemProblem) design.problem();
    int[][] columns = model.detectors().transpose().toArrays();
    DetectorErrorModel newer =
        scaled(model, m -> columns[m].length == 1 || columns[m][0] == 0 ? 0 : 1);
    List<Integer> priors = values(recalibrated(design, newer));
    List<Integer> own = values(core.ownPriors());
    assertThat(Arrays.stream(core.graph().checks().row(0)).mapToObj(priors::get)).containsOnly(31);
    assertThat(priors)
        .zipSatisfy(own, (now, before) -> assertThat(now).isGreaterThanOrEqualTo(before));
    assertThat(IntStream.range(0, own.size()).filter(v -> priors.get(v).equals(own.get(v))))
        .hasSizeGreaterThan(own.size() / 2);
  }

  @Test
  void aNewMechanismCountsIfTheCoreHasItsPartInEachBasis() {
    DetectorErrorModel model = Memories.ofSingleQubits(SURFACE, 3, 0.003);
    Blueprint design =
        Drafts.of(model, DEFAULTS.withBases(Bases.COUPLED).withLoadBits(6)).blueprint();
    DemProblem core = (DemProblem) design.problem();
    List<Effect> variables = Effect.ofColumns(core.graph().checks(), core.graph().observables());
    int last = variables.size() - 1;
    Effect both =
        new Effect(
            IntStream.concat(
                    Arrays.stream(variables.get(0).detectors()),
                    Arrays.stream(variables.get(last).detectors()))
                .sorted()
                .toArray(),
            variables.get(0).observables());
    DetectorErrorModel newer =
        DetectorErrorModel.of(
            "newer",
            Effect.matrix(model.detectors().rows(), List.of(both), Effect::detectors),
            Effect.matrix(model.observables().rows(), List.of(both), Effect::observables),
            0.1);
    List<Integer> priors = values(recalibrated(design, newer));
    assertThat(IntStream.range(0, priors.size()).filter(v -> priors.get(v) < 31))
        .containsExactly(0, last);
  }

  @Test
  void aBiasSetsTheShareOfEachErrorAndThePriors() {
    CssCode code = Codes.named("pg:m=2,q=4");
    CodeCapacityProblem problem =
        (CodeCapacityProblem)
            Drafts.of(code, DEFAULTS.withP(0.11).withBias(10).withPrior(6)).blueprint().problem();
    // The ratios of the two flips, of probability 0.105 and 0.01, are 2.14 and 4.60.
    assertThat(problem.graphs()).extracting(graph -> graph.priors().of(0)).containsExactly(6, 12);
    Noise noise = Noise.of(problem, 1);
    int[] paulis = new int[4];
    for (int shot = 0; shot < 20_000; shot++) {
      BitSet error = noise.draw(1, shot).truth();
      IntStream.range(0, code.n())
          .forEach(q -> paulis[(error.get(q) ? 1 : 0) + (error.get(code.n() + q) ? 2 : 0)]++);
    }
    double qubits = 20_000.0 * code.n();
    assertThat(paulis[1] / qubits).isCloseTo(0.1, within(0.002));
    assertThat(paulis[2] / qubits).isCloseTo(0.005, within(0.0005));
    assertThat(paulis[3] / qubits).isCloseTo(0.005, within(0.0005));
  }

  /** The received bits must be wrong as often as Q(sqrt(2 R Eb/N0)) says, whichever was sent. */
  @Test
  void theGaussianChannelSendsRandomCodewordsAtTheRightEnergy() {
    CssCode hamming = Codes.named("pg:m=2,q=2");
    BitSet punctured = BitSet.valueOf(new long[] {1 << 6});
    Problem problem =
        Design.of(hamming.withPunctured(punctured), DEFAULTS.withClassical(true).withEbn0(0))
            .blueprint()
            .problem();
    Noise noise = Noise.of(problem, 1);
    Set<BitSet> codewords = new HashSet<>();
    int wrong = 0;
    for (int i = 0; i < 20_000; i++) {
      Shot shot = noise.draw(1, i);
      SoftInput received = shot.frame().soft();
      codewords.add(shot.truth());
      wrong +=
          (int)
              IntStream.range(0, 6).filter(v -> received.llr(v) < 0 != shot.truth().get(v)).count();
      assertThat(received.prior(6)).isZero();
    }
    assertThat(codewords).hasSize(8).allMatch(word -> hamming.hx().times(word).isEmpty());
    assertThat(wrong / 120_000.0)
        .as("R is 3/6, and Q(1) is 0.1587")
        .isCloseTo(0.1587, within(0.004));
  }

  private static SoftInput recalibrated(Blueprint design, DetectorErrorModel newer) {
    return Recalibration.priors(
        design, NewerModel.of(design, () -> null, newer, Progress.NONE), Progress.NONE);
  }
}
