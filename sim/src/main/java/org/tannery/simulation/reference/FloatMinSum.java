package org.tannery.simulation.reference;

import java.util.function.IntToDoubleFunction;
import org.tannery.algebra.SparseMatrix;

/** Normalised min-sum on log-likelihood ratios. */
final class FloatMinSum extends Flooding {
  /**
   * The minimum over no inputs, for a check of degree 1. It also keeps messages from overflowing.
   */
  static final double CERTAIN = 1e6;

  private final double scale;

  FloatMinSum(SparseMatrix checks, int limit, IntToDoubleFunction flip, double scale) {
    super(checks, limit, flip, StrictMath::log);
    this.scale = scale;
  }

  @Override
  void send(int first, int end, boolean fired) {
    boolean parity = fired;
    double min1 = CERTAIN;
    double min2 = CERTAIN;
    for (int e = first; e < end; e++) {
      double v2c = posteriors[variables[e]] - messages[e];
      double magnitude = Math.abs(v2c);
      messages[e] = v2c;
      parity ^= v2c < 0;
      if (magnitude < min2) {
        min2 = Math.max(min1, magnitude);
        min1 = Math.min(min1, magnitude);
      }
    }
    for (int e = first; e < end; e++) {
      double magnitude = scale * (Math.abs(messages[e]) == min1 ? min2 : min1);
      messages[e] = parity ^ (messages[e] < 0) ? -magnitude : magnitude;
    }
  }

  @Override
  double combine(int variable, double prior) {
    double sum = prior;
    for (int edge : edges[variable]) {
      sum += messages[edge];
    }
    return sum;
  }
}
