package org.tannery.decoder.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.Progress;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.noise.Noise;

class FittedModelTest {
  private static final int SHOTS = 100_000;

  /** Returns a model whose mechanisms light different sets, some of which hold others. */
  private static DetectorErrorModel model(Random random) {
    List<int[]> sets =
        random
            .ints(1, 1 << 6)
            .distinct()
            .limit(20)
            .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().toArray())
            .toList();
    return DetectorErrorModel.of(
        "random",
        SparseMatrix.ofRows(6, sets.stream()).transpose(),
        SparseMatrix.of(sets.size(), new int[] {0}),
        random.doubles(sets.size(), 0.003, 0.03).toArray());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void theProbabilitiesAreFoundFromAFlatGuess(long seed) {
    DetectorErrorModel truth = model(new Random(seed));
    double[] flat = new double[truth.priors().length];
    Arrays.fill(flat, 0.01);
    DetectorErrorModel guess =
        DetectorErrorModel.of("guess", truth.detectors(), truth.observables(), flat);
    Correlations counts = new Correlations(guess);
    Noise noise = Noise.scaled(truth, 1);
    IntStream.range(0, SHOTS)
        .forEach(shot -> counts.add(noise.draw(seed, shot).frame().syndrome()));
    List<String> warnings = new ArrayList<>();
    assertThat(FittedModel.of(guess, counts, Progress.ofWarnings(warnings::add)).priors())
        .containsExactly(truth.priors(), Offset.offset(0.003));
    assertThat(warnings).isEmpty();
  }
}
