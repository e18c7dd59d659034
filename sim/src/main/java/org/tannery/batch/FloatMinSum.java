package org.tannery.batch;

import org.tannery.decoder.Part;

/** Normalised min-sum on log-likelihood ratios. */
final class FloatMinSum extends Flooding {
  /**
   * What a check with one variable hears from the rest. It also stops messages from overflowing.
   */
  private static final double CERTAIN = 1e6;

  private final double scale;

  FloatMinSum(Part part, int limit, double flip, double scale) {
    super(part, limit, flip, StrictMath::log);
    this.scale = scale;
  }

  @Override
  void send(int first, int end, boolean fired) {
    boolean parity = fired;
    double least = CERTAIN;
    double second = CERTAIN;
    for (int e = first; e < end; e++) {
      double heard = posteriors[variables[e]] - messages[e];
      double size = Math.abs(heard);
      messages[e] = heard;
      parity ^= heard < 0;
      if (size < second) {
        second = Math.max(least, size);
        least = Math.min(least, size);
      }
    }
    for (int e = first; e < end; e++) {
      double size = scale * (Math.abs(messages[e]) == least ? second : least);
      messages[e] = parity ^ (messages[e] < 0) ? -size : size;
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
