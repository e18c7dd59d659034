package org.tannery.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;

/** Random models with two bases, which a cyclic shift of a given order leaves as they are. */
final class TwoBases {
  private static final int CHECK_ORBITS = 3;
  private static final int VARIABLE_ORBITS = 7;

  private final int order;
  private final List<int[]> detectors = new ArrayList<>();
  private final List<int[]> observables = new ArrayList<>();
  private final List<Double> probabilities = new ArrayList<>();

  private TwoBases(int order) {
    this.order = order;
  }

  /** Every variable of the first basis has most of the second's as partners, in some shift. */
  static DetectorErrorModel random(SplittableRandom random, int order, boolean bothObserved) {
    TwoBases model = new TwoBases(order);
    int half = CHECK_ORBITS * order;
    List<List<int[]>> bases = new ArrayList<>();
    for (int basis = 0; basis < 2; basis++) {
      int low = basis * half;
      bases.add(
          Stream.generate(() -> random.ints(3, low, low + half).distinct().toArray())
              .limit(VARIABLE_ORBITS)
              .toList());
    }
    for (int i = 0; i < VARIABLE_ORBITS; i++) {
      model.addOrbit(bases.get(0).get(i), flips(i, -1), random.nextDouble(0.005, 0.02));
      model.addOrbit(
          bases.get(1).get(i), flips(-1, bothObserved ? i : -1), random.nextDouble(0.005, 0.02));
      for (int j = i % 2; j < VARIABLE_ORBITS; j += 2) {
        int[] both =
            IntStream.concat(Arrays.stream(bases.get(0).get(i)), Arrays.stream(bases.get(1).get(j)))
                .toArray();
        model.addOrbit(both, flips(i, bothObserved ? j : -1), random.nextDouble(0.0002, 0.005));
      }
    }
    return DetectorErrorModel.of(
        "two bases",
        SparseMatrix.of(2 * half, model.detectors.toArray(int[][]::new)).transpose(),
        SparseMatrix.of(2, model.observables.toArray(int[][]::new)).transpose(),
        model.probabilities.stream().mapToDouble(p -> p).toArray());
  }

  /** In each basis, the odd orbits of variables flip that basis's observable. */
  private static int[] flips(int first, int second) {
    return IntStream.of(0, 1).filter(basis -> (basis == 0 ? first : second) % 2 == 1).toArray();
  }

  private void addOrbit(int[] first, int[] flips, double p) {
    for (int shift = 0; shift < order; shift++) {
      int steps = shift;
      detectors.add(
          Arrays.stream(first).map(d -> d / order * order + (d + steps) % order).toArray());
      observables.add(flips);
      probabilities.add(p);
    }
  }
}
