package org.tannery.decoder.rounds;

import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;

/**
 * The error mechanisms whose earliest detector is in one round. Each is a column.
 *
 * @param detectors a row for each {@link Rounds position}, counted from that round
 * @param observables a row for each observable
 * @param probabilities the probability of each
 */
public record RoundErrors(
    SparseMatrix detectors, SparseMatrix observables, List<Double> probabilities) {
  /** Stim's sums for two rounds may differ in their last digits. */
  private static final double TOLERANCE = 1e-6;

  /** Returns these errors as a model of their own. */
  public DetectorErrorModel model() {
    return DetectorErrorModel.of(
        "", detectors, observables, probabilities.stream().mapToDouble(p -> p).toArray());
  }

  /** Tells whether another round has the same mechanisms, as likely and in the same order. */
  boolean repeats(RoundErrors other) {
    return detectors.equals(other.detectors)
        && observables.equals(other.observables)
        && IntStream.range(0, probabilities.size())
            .allMatch(
                m -> Math.abs(probabilities.get(m) / other.probabilities.get(m) - 1) < TOLERANCE);
  }
}
