package org.tannery.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.InputException;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.family.Codes;

class ModelTest {
  private static final DecoderOptions DEFAULTS = DecoderOptions.defaults();
  private static final CssCode PLANE = Codes.named("ag:m=2,q=16");
  private static final Design JOINT = Drafts.of(PLANE, DEFAULTS);
  private static final Design WHOLE = Drafts.of(PLANE, DEFAULTS.withEarlyStop(false));

  private static BitSet bits(int... set) {
    BitSet bits = new BitSet();
    IntStream.of(set).forEach(bits::set);
    return bits;
  }

  private static BitSet join(BitSet first, int length, BitSet second) {
    BitSet joined = (BitSet) first.clone();
    second.stream().forEach(bit -> joined.set(length + bit));
    return joined;
  }

  private static BitSet syndrome(CssCode code, BitSet zFlips, BitSet xFlips) {
    return join(code.hx().times(zFlips), code.hx().rows(), code.hz().times(xFlips));
  }

  private static BitSet choose(Random random, int n, int weight) {
    return bits(random.ints(0, n).distinct().limit(weight).toArray());
  }

  @Test
  void aZeroSyndromeStopsBeforeTheFirstIteration() {
    assertThat(new Model(JOINT).decode(new BitSet()))
        .isEqualTo(new Decoding(bits(), true, 0, 7, 0));
    assertThat(new Model(WHOLE).decode(new BitSet()))
        .isEqualTo(new Decoding(bits(), true, 0, 5, 0));
  }

  @Property(seed = "1", tries = 200)
  void thePlaneCorrectsLightErrors(@ForAll long seed, @ForAll @IntRange(max = 7) int weight) {
    Random random = new Random(seed);
    BitSet z = choose(random, 256, weight);
    BitSet x = choose(random, 256, 7 - weight);
    Decoding decoding = new Model(JOINT).decode(syndrome(PLANE, z, x));
    assertThat(decoding.converged()).isTrue();
    assertThat(decoding.correction()).isEqualTo(join(z, 256, x));
    assertThat(decoding.cycles()).isLessThan(7 + 2 * 17L * decoding.iterations());
    Decoding whole = new Model(WHOLE).decode(syndrome(PLANE, z, x));
    assertThat(whole.correction()).isEqualTo(decoding.correction());
    assertThat(whole.cycles()).isEqualTo(5 + 17L * whole.iterations());
  }

  @Test
  void jointDecodingCorrectsWhatSeparateDecodingCannot() {
    Model joint = new Model(JOINT);
    Model apart = new Model(Drafts.of(PLANE, DEFAULTS.withJoint(false)));
    Random random = new Random(2);
    int jointWins = 0;
    int apartWins = 0;
    for (int shot = 0; shot < 200; shot++) {
      BitSet z = choose(random, 256, 15);
      BitSet x = bits(z.stream().limit(8).toArray());
      BitSet error = join(z, 256, x);
      jointWins += joint.decode(syndrome(PLANE, z, x)).correction().equals(error) ? 1 : 0;
      apartWins += apart.decode(syndrome(PLANE, z, x)).correction().equals(error) ? 1 : 0;
    }
    assertThat(jointWins).isGreaterThan(195);
    assertThat(apartWins).isLessThan(150);
  }

  @Test
  void legsFreeTheGrossCodeFromHalfAStabilizer() {
    CssCode gross = Codes.named("bb:l=12,m=6,a=x^3+y+y^2,b=y^3+x+x^2");
    DecoderOptions flooding =
        DEFAULTS.withChecks(Checks.X).withLayerSize(DecoderOptions.ALL_CHECKS);
    Model plain = new Model(Drafts.of(gross, flooding.withLegs(0)));
    Model relay = new Model(Drafts.of(gross, flooding));
    int[] stabilizer = gross.hz().row(0);
    int stalled = 0;
    for (int third = 2; third < 6; third++) {
      BitSet syndrome = gross.hx().times(bits(stabilizer[0], stabilizer[1], stabilizer[third]));
      stalled += plain.decode(syndrome).converged() ? 0 : 1;
      assertThat(gross.hx().times(relay.decode(syndrome).correction())).isEqualTo(syndrome);
    }
    assertThat(stalled).isPositive();
  }

  @Property(seed = "3", tries = 300)
  void theFlagTellsWhetherTheCorrectionExplainsTheSyndrome(@ForAll long seed) {
    Random random = new Random(seed);
    CssCode code =
        CssCode.of("random", RandomMatrices.of(random, 12), RandomMatrices.of(random, 12));
    Design design =
        Drafts.of(
            code,
            DEFAULTS
                .withLegs(random.nextInt(4))
                .withSolutions(1 + random.nextInt(3))
                .withLayerSize(1 + random.nextInt(6)));
    Model model = new Model(design);
    BitSet syndrome = choose(random, design.syndromeBits(), random.nextInt(3));
    Decoding decoding = model.decode(syndrome);
    BitSet correction = decoding.correction();
    assertThat(decoding.converged())
        .isEqualTo(syndrome(code, correction.get(0, 12), correction.get(12, 24)).equals(syndrome));
    assertThat(decoding.cycles()).isLessThanOrEqualTo(design.worstCycles());
    model.decode(choose(random, design.syndromeBits(), 2));
    assertThat(model.decode(syndrome)).as("no state outlives a frame").isEqualTo(decoding);
  }

  @ParameterizedTest
  @CsvSource({
    // probability, detector fired, converged, observable flipped
    "0, false, true, false", "0, true, false, false",
    "0.1, true, true, true", "0.1, false, true, false",
    "0.5, true, true, true", "0.5, false, true, false",
    "0.9, true, true, true", "0.9, false, true, false",
    "1, true, true, true", "1, false, false, true"
  })
  void aMechanismOfAnyProbabilityFollowsItsDetector(
      double p, boolean fired, boolean converged, boolean flipped) {
    SparseMatrix one = SparseMatrix.of(1, new int[] {0});
    Model model = new Model(Drafts.of(DetectorErrorModel.of("one", one, one, p), DEFAULTS));
    Decoding decoding = model.decode(fired ? bits(0) : bits());
    assertThat(decoding.converged()).isEqualTo(converged);
    assertThat(decoding.correction().get(0)).isEqualTo(flipped);
  }

  @Test
  void erasuresBeyondHalfTheDistanceAreCorrected() {
    BitSet erased = choose(new Random(4), 256, 40);
    BitSet z = bits(erased.stream().limit(25).toArray());
    Model model = new Model(Drafts.of(PLANE, DEFAULTS.withErasures(true)));
    assertThat(model.decode(syndrome(PLANE, z, bits()), erased).correction()).isEqualTo(z);
    assertThat(model.decode(syndrome(PLANE, z, bits())).correction()).isNotEqualTo(z);
  }

  @Test
  void manySyndromesAtOnceGiveWhatEachGivesAlone() {
    Random random = new Random(5);
    List<BitSet> syndromes =
        IntStream.range(0, 100)
            .mapToObj(i -> syndrome(PLANE, choose(random, 256, i % 16), choose(random, 256, 3)))
            .toList();
    Model model = new Model(JOINT);
    assertThat(model.decodeAll(syndromes))
        .isEqualTo(syndromes.stream().map(model::decode).toList());
  }

  @Test
  void framesOfTheWrongSizeAreRefused() {
    Model model = new Model(JOINT);
    assertThatThrownBy(() -> model.decodeAll(List.of(bits(544)))).hasMessageContaining("544 bits");
    assertThatThrownBy(() -> model.decode(bits(544)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("544 bits");
    assertThatThrownBy(() -> model.decode(bits(), bits(0)))
        .hasMessageContaining("turn erasures on");
  }
}
