package org.tannery.decoder.defaults;

import java.util.Arrays;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;

/**
 * Recognises a surface code that is as noisy as today's devices are.
 *
 * <p>Its errors form long chains, along which messages must add up several priors before they
 * saturate. And its shots have so many solutions that the commonest answer is right more often than
 * the lightest.
 */
final class NearThreshold {
  /** At distance 5, uniform circuit noise of 0.0075 lights this share of the detectors. */
  private static final double LIT = 0.1;

  /** A mechanism of a surface code lights at most two detectors in each basis. */
  private static final int MOST_DETECTORS = 4;

  private NearThreshold() {}

  static boolean test(DetectorErrorModel model) {
    SparseMatrix detectors = model.detectors();
    double[] priors = model.priors();
    double lit =
        detectors.stream()
            .filter(row -> row.length > 0)
            .mapToDouble(
                row ->
                    Arrays.stream(row)
                        .mapToDouble(m -> Math.min(priors[m], 1 - priors[m]))
                        .reduce(0, DetectorErrorModel::either))
            .average()
            .orElse(0);
    return lit >= LIT && detectors.ones() <= (long) MOST_DETECTORS * detectors.columns();
  }
}
