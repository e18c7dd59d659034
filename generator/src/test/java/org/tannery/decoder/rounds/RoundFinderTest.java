package org.tannery.decoder.rounds;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tannery.InputException;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Memories;
import org.tannery.decoder.mechanisms.BasisSplit;
import org.tannery.family.Codes;

class RoundFinderTest {
  private static final CssCode CODE = Codes.named("hgp:a=rep3");
  private static final int SIZE = 12;

  private static RepeatingModel find(DetectorErrorModel model) {
    return RepeatingModel.of(
        model, BasisSplit.of(model).map(BasisSplit::second).orElseGet(BitSet::new), new BitSet());
  }

  /** Returns the mechanisms in a form that does not depend on their order. */
  private static List<String> mechanisms(DetectorErrorModel model) {
    SparseMatrix detectors = model.detectors().transpose();
    SparseMatrix observables = model.observables().transpose();
    double[] p = model.priors();
    return IntStream.range(0, p.length)
        .mapToObj(
            m -> Arrays.toString(detectors.row(m)) + Arrays.toString(observables.row(m)) + p[m])
        .sorted()
        .toList();
  }

  /** Returns the model of some of its detectors, in another order. */
  private static DetectorErrorModel select(DetectorErrorModel model, List<Integer> kept) {
    return DetectorErrorModel.of(
        model.name(),
        SparseMatrix.of(
            model.detectors().columns(),
            kept.stream().map(model.detectors()::row).toArray(int[][]::new)),
        model.observables(),
        model.priors());
  }

  /** Leaves only Z detectors at the two ends, in random order, as a memory circuit may. */
  private static List<Integer> shuffledEnds(int rounds, Random random) {
    List<Integer> kept =
        IntStream.range(0, rounds * SIZE)
            .filter(d -> d % SIZE < SIZE / 2 || (d >= SIZE && d < (rounds - 1) * SIZE))
            .boxed()
            .collect(toCollection(ArrayList::new));
    Collections.shuffle(kept.subList(0, SIZE / 2), random);
    Collections.shuffle(kept.subList(kept.size() - SIZE / 2, kept.size()), random);
    return kept;
  }

  @Test
  void aShortModelUnrollsToTheLongOne() {
    RepeatingModel found = find(Memories.of(CODE, 6, 0.01, true));
    assertThat(found.rounds().text())
        .isEqualTo("5 rounds of 12 detectors and a final readout of 12");
    assertThat(mechanisms(found.unrolled("", found.lasting(19))))
        .isEqualTo(mechanisms(Memories.of(CODE, 20, 0.01, true)));
  }

  @Property(seed = "5", tries = 20)
  void theDetectorsAtTheEndsFindTheirPlacesInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    int rounds = 7 + random.nextInt(5);
    List<Integer> kept = shuffledEnds(rounds, random);
    DetectorErrorModel model = select(Memories.of(CODE, rounds, 0.01, false), kept);
    RepeatingModel found = find(model);
    assertThat(Arrays.stream(found.rounds().positions()).boxed().toList()).isEqualTo(kept);
    assertThat(mechanisms(found.unrolled("", found.rounds()))).isEqualTo(mechanisms(model));
  }

  /** The final readout's errors here look more like those of the other basis than of their own. */
  @Test
  void aDetectorAtAnEndKeepsToItsOwnBasis() {
    List<int[]> typical = List.of(new int[] {-2, 0}, new int[] {-1, 1});
    List<int[]> closing = List.of(new int[] {-1, 0});
    assertThat(new EndPositions(2, closing, 1, detector -> 0).find(typical)).containsExactly(1);
    assertThat(new EndPositions(2, closing, 1, detector -> detector == -1 ? 1 : 0).find(typical))
        .containsExactly(0);
  }

  @Test
  void roundsWhoseProbabilitiesDriftKeepThem() {
    DetectorErrorModel even = Memories.of(CODE, 9, 0.01, false);
    double[] p = even.priors();
    Arrays.setAll(p, m -> p[m] * (1 + 0.5 * m / p.length));
    DetectorErrorModel model =
        DetectorErrorModel.of("drift", even.detectors(), even.observables(), p);
    RepeatingModel found = find(model);
    assertThat(found.rounds().size()).isEqualTo(SIZE);
    assertThat(mechanisms(found.unrolled("", found.rounds()))).isEqualTo(mechanisms(model));
  }

  @Test
  void aModelWithNoRepeatingRoundIsRefusedWithWhatWasFound() {
    assertThatThrownBy(() -> find(Memories.of(CODE, 2, 0.01, false)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no repeating round", "24 detectors", "more rounds");
    List<Integer> order =
        IntStream.range(0, 20 * SIZE).boxed().collect(toCollection(ArrayList::new));
    Collections.shuffle(order.subList(10 * SIZE, 20 * SIZE), new Random(1));
    assertThatThrownBy(() -> find(select(Memories.of(CODE, 20, 0.01, false), order)))
        .hasMessageContainingAll("only D0 to D", "every 12", "in order of time");
  }
}
