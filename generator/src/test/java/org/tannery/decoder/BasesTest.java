package org.tannery.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.InputException;
import org.tannery.algebra.BitMatrix;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.Readout;
import org.tannery.decoder.mechanisms.BasisSplit;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.noise.Shot;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.family.Codes;

class BasesTest {
  private static final DecoderOptions DEFAULTS = DecoderOptions.defaults();
  private static final String BICYCLE = "bb:l=6,m=6,a=x^3+y+y^2,b=y^3+x+x^2";

  /** Steane's code is the smallest colour code. */
  private static final SparseMatrix STEANE =
      SparseMatrix.of(7, new int[] {0, 1, 2, 3}, new int[] {1, 2, 4, 5}, new int[] {2, 3, 5, 6});

  private static CssCode code(String name) {
    return name.equals("steane") ? CssCode.of(name, STEANE, STEANE) : Codes.named(name);
  }

  private static long failures(DetectorErrorModel model, DecoderOptions options, int shots) {
    Noise noise = Noise.scaled(model, 1);
    List<Shot> drawn = IntStream.range(0, shots).mapToObj(i -> noise.draw(7, i)).toList();
    List<Answer> decodings =
        Engine.fastest(Drafts.of(model, options).blueprint())
            .decodeAll(drawn.stream().map(Shot::frame).toList());
    return IntStream.range(0, shots)
        .filter(i -> !decodings.get(i).correction().equals(drawn.get(i).truth()))
        .count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        BICYCLE + " false",
        BICYCLE + " true",
        "hgp:a=rep3 false",
        "hgp:a=rep5 true",
        "steane false",
        "steane true"
      })
  void theBasesOfAMemoryAreItsXAndZChecks(String name, boolean bothObserved) {
    CssCode code = code(name);
    DetectorErrorModel model = Memories.of(code, 3, 0.01, bothObserved);
    BasisSplit split = BasisSplit.of(model).orElseThrow();
    assertThat(split.detectors()).containsExactly(3 * code.hz().rows(), 3 * code.hx().rows());
    assertThat(split.bothObserved()).isEqualTo(bothObserved);

    DemProblem problem = (DemProblem) Drafts.of(model, DEFAULTS).blueprint().problem();
    Graph graph = problem.graph();
    int perRound = code.hz().rows() + code.hx().rows();
    assertThat(graph.untested().stream())
        .allMatch(detector -> detector % perRound >= code.hz().rows());
    assertThat(graph.coupling().exists()).isTrue();
    assertThat(problem.byMechanism(graph.checks())).isEqualTo(model.detectors());
    assertThat(problem.byMechanism(((Readout.Observables) graph.readout()).matrix()))
        .isEqualTo(model.observables());
  }

  @Property(seed = "1", tries = 30)
  void theSplitDoesNotDependOnTheOrderOfDetectorsOrMechanisms(@ForAll long seed) {
    DetectorErrorModel model = Memories.of(Codes.named("hgp:a=ring4"), 2, 0.01, false);
    Random random = new Random(seed);
    Permutation rows = RandomMatrices.permutation(random, model.detectors().rows());
    Permutation columns = RandomMatrices.permutation(random, model.detectors().columns());
    double[] priors = new double[columns.size()];
    IntStream.range(0, priors.length).forEach(m -> priors[columns.apply(m)] = model.priors()[m]);
    DetectorErrorModel shuffled =
        DetectorErrorModel.of(
            "shuffled",
            RandomMatrices.permuted(model.detectors(), rows, columns),
            RandomMatrices.permuted(
                model.observables(), Permutation.of(model.observables().rows(), i -> i), columns),
            priors);
    assertThat(
            ((DemProblem) Drafts.of(shuffled, DEFAULTS).blueprint().problem())
                .graph().untested().stream())
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 64)
                .filter(detector -> detector % 32 >= 16)
                .mapToObj(rows::apply)
                .toList());
  }

  /** Returns a model without some of its mechanisms. */
  private static DetectorErrorModel without(DetectorErrorModel model, IntPredicate absent) {
    double[] p = model.priors();
    Arrays.setAll(p, m -> absent.test(m) ? 0 : p[m]);
    return DetectorErrorModel.of("fitted", model.detectors(), model.observables(), p);
  }

  @Property(seed = "2", tries = 10)
  void aModelThatLacksSomeMechanismsHasTheSameBases(@ForAll long seed) {
    DetectorErrorModel model = Memories.of(Codes.named("hgp:a=ring4"), 3, 0.01, false);
    Random random = new Random(seed);
    assertThat(BasisSplit.of(without(model, m -> random.nextInt(20) == 0)).orElseThrow().second())
        .isEqualTo(BasisSplit.of(model).orElseThrow().second());
  }

  @Test
  void aNearSplitSaysWhatItApproximatesAndFailsNoMoreOften() {
    DetectorErrorModel model = Memories.of(Codes.named("hgp:a=ring4"), 3, 0.02, false);
    // Each site has 15 mechanisms, and the first is an X error alone.
    DetectorErrorModel fitted = without(model, m -> m == 0 || m == 30);
    Design design = Drafts.of(fitted, DEFAULTS);
    assertThat(design.warnings()).isEmpty();
    assertThat(design.blueprint().remarks().get("bases"))
        .contains("coupled", "approximated, since 6 of the mechanisms");
    long complete = failures(model, DEFAULTS, 2000);
    assertThat(failures(fitted, DEFAULTS, 2000)).isPositive().isLessThan(complete * 5 / 4);
  }

  @Test
  void heraldsAreNotVotedIntoABasis() {
    DetectorErrorModel model = Memories.ofSingleQubits(Codes.named("hgp:a=ring4"), 2, 0.01);
    int[][] plain = model.detectors().transpose().toArrays();
    List<int[]> columns = new ArrayList<>(List.of(plain));
    int first = model.detectors().rows();
    // The first round has an X, a Z and a Y error for each of the 32 qubits.
    for (int qubit = 0; qubit < 32; qubit++) {
      columns.add(new int[] {first + qubit});
      for (int pauli = 0; pauli < 3; pauli++) {
        columns.add(
            IntStream.concat(IntStream.of(plain[3 * qubit + pauli]), IntStream.of(first + qubit))
                .toArray());
      }
    }
    DetectorErrorModel heralded =
        DetectorErrorModel.of(
            "heralded",
            SparseMatrix.of(first + 32, columns.toArray(int[][]::new)).transpose(),
            SparseMatrix.of(columns.size()),
            DoubleStream.generate(() -> 0.01).limit(columns.size()).toArray());
    assertThat(BasisSplit.expected(heralded)).isTrue();
    assertThat(BasisSplit.of(heralded)).isEmpty();
  }

  @Test
  void aLargeModelWhoseDetectorsMixTheBasesIsWarnedOf() {
    DetectorErrorModel model = Memories.of(Codes.named("hgp:a=ring4"), 3, 0.01, false);
    BitMatrix rows = model.detectors().toDense();
    IntStream.range(0, rows.rows())
        .forEach(row -> rows.addRow(row, rows, row - row % 32 + (row + 17) % 32));
    DetectorErrorModel mixed =
        DetectorErrorModel.of("mixed", rows.toSparse(), model.observables(), model.priors());
    assertThat(Drafts.of(mixed, DEFAULTS).warnings())
        .singleElement()
        .asString()
        .contains("mixed does not split", "not the sum of an X and a Z error", "--bases whole");
    assertThat(Drafts.of(mixed, DEFAULTS.withBases(Bases.WHOLE)).warnings()).isEmpty();
  }

  /** A logical Y operator is flipped by errors of both bases. */
  @Test
  void anObservableMaySpanBothBases() {
    DetectorErrorModel memory = Memories.of(Codes.named("hgp:a=rep5"), 2, 0.002, true);
    BitMatrix all = memory.observables().toDense();
    BitMatrix mixed = all.selectRows(IntStream.range(0, all.rows() / 2).toArray());
    IntStream.range(0, mixed.rows()).forEach(row -> mixed.addRow(row, all, mixed.rows() + row));
    DetectorErrorModel model =
        DetectorErrorModel.of("y", memory.detectors(), mixed.toSparse(), memory.priors());
    Design design = Drafts.of(model, DEFAULTS);
    assertThat(design.blueprint().remarks().get("bases")).contains("coupled", "in both");
    Model decoder = new Model(design);
    for (int m = 0; m < model.detectors().columns(); m++) {
      BitSet fault = new BitSet();
      fault.set(m);
      assertThat(decoder.decode(model.detectors().times(fault)).correction())
          .isEqualTo(model.observables().times(fault));
    }
  }

  @Test
  void coupledBasesFailFarLessOftenThanSeparateOnes() {
    DetectorErrorModel model = Memories.of(Codes.named(BICYCLE), 3, 0.04, false);
    long separate = failures(model, DEFAULTS.withBases(Bases.SEPARATE), 2000);
    assertThat(separate).isGreaterThan(50);
    assertThat(failures(model, DEFAULTS, 2000)).isLessThan(separate / 2);
  }

  @Test
  void aStoredProblemDrawsTheSameShotsAsItsModel() {
    DetectorErrorModel model = Memories.of(Codes.named("hgp:a=ring3"), 3, 0.05, true);
    Noise own = Noise.scaled(model, 1);
    Noise stored = Noise.of(Drafts.of(model, DEFAULTS).blueprint().problem(), 1);
    IntStream.range(0, 100).forEach(i -> assertThat(stored.draw(1, i)).isEqualTo(own.draw(1, i)));
  }

  @Test
  void detectorsOfTheOtherBasisAloneNeedNoIteration() {
    DetectorErrorModel model = Memories.of(Codes.named("hgp:a=ring3"), 2, 0.01, false);
    BitSet xDetector = new BitSet();
    xDetector.set(9);
    Decoding decoding = new Model(Drafts.of(model, DEFAULTS)).decode(xDetector);
    assertThat(decoding).isEqualTo(new Decoding(new BitSet(), true, 0, 5, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hgp:a=rep3", "hgp:a=rep5", BICYCLE})
  void simpleNoiseIsDecodedWholeButSplitsOnRequest(String name) {
    DetectorErrorModel model = Memories.ofSingleQubits(Codes.named(name), 3, 0.01);
    assertThat(Drafts.of(model, DEFAULTS).blueprint().remarks().get("bases"))
        .contains("whole", "not be much smaller");
    assertThat(
            Drafts.of(model, DEFAULTS.withBases(Bases.COUPLED)).blueprint().remarks().get("bases"))
        .contains("coupled", "in the first");
  }

  @Test
  void aModelWithOneBasisIsDecodedWholeAndCannotBeSplit() {
    SparseMatrix checks = Codes.named(BICYCLE).hx();
    double[] priors = DoubleStream.generate(() -> 0.01).limit(checks.columns()).toArray();
    DetectorErrorModel model = DetectorErrorModel.of("one", checks, checks, priors);
    assertThat(Drafts.of(model, DEFAULTS).blueprint().remarks().get("bases"))
        .startsWith("one whole graph");
    assertThatThrownBy(() -> Drafts.of(model, DEFAULTS.withBases(Bases.COUPLED)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("does not split", "drop --bases");
    assertThatThrownBy(() -> Drafts.of(Codes.named(BICYCLE), DEFAULTS.withBases(Bases.COUPLED)))
        .hasMessageContainingAll("is a CSS code", "--joint");
  }

  @ParameterizedTest
  @CsvSource({"WHOLE, 324", "SEPARATE, 90", "COUPLED, 180"})
  void theFlagOverridesTheChoice(Bases bases, int edges) {
    DetectorErrorModel model = Memories.ofSingleQubits(Codes.named("hgp:a=ring3"), 2, 0.01);
    Design design = Drafts.of(model, DEFAULTS.withBases(bases));
    assertThat(design.blueprint().problem().edges()).isEqualTo(edges);
    assertThat(Drafts.of(model, design.resolvedOptions()).blueprint().problem())
        .isEqualTo(design.blueprint().problem());
  }
}
