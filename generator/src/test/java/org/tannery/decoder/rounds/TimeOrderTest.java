package org.tannery.decoder.rounds;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Drafts;
import org.tannery.decoder.Memories;
import org.tannery.decoder.Model;
import org.tannery.decoder.mechanisms.BasisSplit;
import org.tannery.decoder.noise.Noise;
import org.tannery.family.Codes;

class TimeOrderTest {
  private static final CssCode CODE = Codes.named("hgp:a=rep3");
  private static final int SIZE = 12;
  private static final int ROUNDS = 9;
  private static final DetectorErrorModel MEMORY = Memories.of(CODE, ROUNDS, 0.02, false);

  private static RepeatingModel find(DetectorErrorModel model) {
    return RepeatingModel.of(
        model, BasisSplit.of(model).map(BasisSplit::second).orElseGet(BitSet::new), new BitSet());
  }

  private static List<Integer> sorted(IntUnaryOperator key) {
    return IntStream.range(0, ROUNDS * SIZE)
        .boxed()
        .sorted(Comparator.comparingInt(key::applyAsInt))
        .collect(toCollection(ArrayList::new));
  }

  private static List<Integer> shuffled(Random random) {
    List<Integer> order = sorted(d -> d);
    Collections.shuffle(order, random);
    return order;
  }

  private static DetectorErrorModel numbered(
      DetectorErrorModel model, List<Integer> order, IntFunction<double[]> coordinates) {
    return new Timeline(order, new BitSet())
        .sorted(model)
        .withCoordinates(order.stream().map(coordinates::apply).toArray(double[][]::new));
  }

  private static double[] placeAndTime(int detector) {
    return DoubleStream.of(detector % SIZE, Math.floorDiv(detector, SIZE)).toArray();
  }

  private static void assertRounds(DetectorErrorModel model, List<Integer> order) {
    RepeatingModel found = find(model);
    assertThat(Arrays.stream(found.rounds().positions()).map(at -> at / SIZE).boxed())
        .isEqualTo(order.stream().map(d -> d / SIZE).toList());
    assertThat(RoundWarnings.of(found, 1)).isEmpty();
  }

  @Property(seed = "1", tries = 2)
  void aShuffledModelDecodesEveryShotAsItDoesByRound(@ForAll long seed) {
    List<Integer> order = shuffled(new Random(seed));
    DecoderOptions options = DecoderOptions.defaults().withWindow(4).withLegs(2);
    Model byRound = new Model(Drafts.of(MEMORY, options));
    Model other =
        new Model(Drafts.of(numbered(MEMORY, order, TimeOrderTest::placeAndTime), options));
    Noise noise = Noise.scaled(MEMORY, 1);
    for (int shot = 0; shot < 30; shot++) {
      BitSet events = noise.draw(seed, shot).frame().syndrome();
      BitSet moved =
          BitSets.of(IntStream.range(0, order.size()).filter(d -> events.get(order.get(d))));
      assertThat(other.decode(moved)).isEqualTo(byRound.decode(events));
    }
  }

  @Property(seed = "2", tries = 8)
  void timeMayBeAnyCoordinateWithAnyUnit(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> order = shuffled(random);
    int turn = random.nextInt(4);
    double unit = 0.1 + random.nextDouble();
    IntFunction<double[]> coordinates =
        d -> {
          List<Double> own =
              Arrays.asList(
                  d % 3 - 1.0,
                  2.0 * Math.floorDiv(d % 6, 3),
                  1.0 * Math.floorDiv(d % SIZE, 6),
                  unit * Math.floorDiv(d, SIZE) - 2);
          Collections.rotate(own, turn);
          return own.stream().mapToDouble(x -> x).toArray();
        };
    assertRounds(numbered(MEMORY, order, coordinates), order);
  }

  @Test
  void aDetectorWithoutCoordinatesGoesWithItsNeighbours() {
    List<Integer> order = sorted(d -> d % SIZE);
    RepeatingModel found =
        find(numbered(MEMORY, order, d -> d % SIZE == 4 ? new double[0] : placeAndTime(d)));
    assertThat(found.rounds().size()).isEqualTo(SIZE);
    assertThat(found.middle().probabilities()).hasSameSizeAs(find(MEMORY).middle().probabilities());
  }

  @Test
  void checksBasesAndUnequalBlocksInTurnNeedNoCoordinates() {
    for (IntUnaryOperator key :
        List.<IntUnaryOperator>of(d -> d % SIZE, d -> d % SIZE / 6, d -> d % SIZE / 7)) {
      assertRounds(numbered(MEMORY, sorted(key), d -> new double[0]), sorted(key));
    }
    assertThatThrownBy(() -> find(numbered(MEMORY, shuffled(new Random(1)), d -> new double[0])))
        .hasMessageContainingAll("no repeating round", "time as a coordinate");
  }

  @Test
  void aNumberingByRoundIsKeptWhateverTheCoordinatesSay() {
    List<IntFunction<double[]>> all =
        List.of(
            d -> placeAndTime(d - d % SIZE + 5 * d % SIZE),
            d -> new double[] {d % SIZE, 0},
            d -> new double[] {d ^ 5});
    for (IntFunction<double[]> coordinates : all) {
      assertThat(find(numbered(MEMORY, sorted(d -> d), coordinates))).isEqualTo(find(MEMORY));
    }
  }

  private static DetectorErrorModel scaled(IntToDoubleFunction factor) {
    double[] p = MEMORY.priors();
    Arrays.setAll(p, m -> p[m] * factor.applyAsDouble(m));
    return DetectorErrorModel.of("scaled", MEMORY.detectors(), MEMORY.observables(), p);
  }

  private static DetectorErrorModel scaledRounds(double factor, Integer... rounds) {
    int[][] columns = MEMORY.detectors().transpose().toArrays();
    return scaled(m -> List.of(rounds).contains(columns[m][0] / SIZE) ? factor : 1);
  }

  @Test
  void roundsThatDifferAreNamedAndOutvoted() {
    RepeatingModel noisy = find(scaledRounds(5, 3, 4, 0));
    assertThat(noisy.middle().byEffect()).isEqualTo(find(MEMORY).middle().byEffect());
    assertThat(RoundWarnings.of(noisy, 2)).singleElement().asString().contains("rounds 3 to 4 (");
    assertThat(RoundWarnings.of(find(scaledRounds(0.1, 2, 5)), 2))
        .singleElement()
        .asString()
        .contains("rounds 2, 5 (");
    assertThat(RoundWarnings.of(find(scaledRounds(5, 1)), 1))
        .singleElement()
        .asString()
        .contains("round 1 (");
    assertThat(RoundWarnings.of(find(scaledRounds(1.3, 3)), 2)).isEmpty();
  }

  @Property(seed = "3", tries = 4)
  void everyRoundMayLackSomeMechanisms(@ForAll long seed) {
    Random random = new Random(seed);
    RepeatingModel found = find(scaled(m -> random.nextInt(20) == 0 ? 0 : 1));
    assertThat(found.rounds().positions()).isEqualTo(find(MEMORY).rounds().positions());
    assertThat(found.middle().byEffect().keySet())
        .isEqualTo(find(MEMORY).middle().byEffect().keySet());
  }

  /** From the middle on, the errors flip another observable, as after a swap of logical qubits. */
  @Test
  void aChangeOfObservablesIsNotTakenForAbsentMechanisms() {
    DetectorErrorModel even = Memories.of(CODE, 16, 0.02, false);
    int half = even.priors().length / 2;
    int[][] flips = even.observables().transpose().toArrays();
    int rows = even.observables().rows();
    for (int m = half; m < flips.length; m++) {
      flips[m] = Arrays.stream(flips[m]).map(o -> (o + 1) % rows).sorted().toArray();
    }
    DetectorErrorModel gate =
        DetectorErrorModel.of(
            "gate", even.detectors(), SparseMatrix.of(rows, flips).transpose(), even.priors());
    assertThatThrownBy(() -> find(gate)).hasMessageContaining("no repeating round");
  }
}
