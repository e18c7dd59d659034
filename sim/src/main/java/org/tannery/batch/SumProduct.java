package org.tannery.batch;

import java.util.Arrays;
import org.tannery.decoder.Part;

/**
 * Sum-product on likelihood ratios, which needs no logarithm. Every ratio is kept positive and
 * finite, so no step can yield NaN.
 */
final class SumProduct extends Flooding {
  /** Keeps a check's product inside (-1, 1), and so its message between 2^-51 and 2^51. */
  private static final double SUREST = 1 - 0x1p-50;

  /** A posterior's exponent is set aside when it passes this, and clamped to it at the end. */
  private static final int EXPONENT = 400;

  private static final double HUGE = Math.scalb(1.0, EXPONENT);

  /** For each edge of one check, P(no flip) - P(flip) as the other checks have it. */
  private final double[] leanings;

  SumProduct(Part part, int limit, double flip) {
    super(part, limit, flip, odds -> odds);
    leanings = new double[Arrays.stream(part.checks().rowWeights()).max().orElse(0)];
  }

  /** Products from the left and from the right leave out each edge without dividing by zero. */
  @Override
  void send(int first, int end, boolean fired) {
    double left = fired ? -SUREST : SUREST;
    for (int e = first; e < end; e++) {
      double posterior = posteriors[variables[e]];
      double leaning = (posterior - messages[e]) / (posterior + messages[e]);
      leanings[e - first] = leaning;
      messages[e] = left;
      left *= leaning;
    }
    double right = 1;
    for (int e = end - 1; e >= first; e--) {
      double others = messages[e] * right;
      messages[e] = (1 + others) / (1 - others);
      right *= leanings[e - first];
    }
  }

  @Override
  double combine(int variable, double prior) {
    double product = prior;
    int aside = 0;
    for (int edge : edges[variable]) {
      product *= messages[edge];
      if (product > HUGE || product < 1 / HUGE) {
        aside += Math.getExponent(product);
        product = Math.scalb(product, -Math.getExponent(product));
      }
    }
    return aside == 0 ? product : Math.max(1 / HUGE, Math.min(HUGE, Math.scalb(product, aside)));
  }
}
