package org.tannery.simulation.reference;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tannery.decoder.engine.GraphDecoder.PassJob;

/** What a reference decoder believes of each variable before it starts. */
final class Beliefs {
  /** No prior probability is lower than this, so that a syndrome can always overrule it. */
  private static final double LEAST_PROBABILITY = 1e-12;

  /** A larger log-likelihood ratio would overflow as a plain ratio. */
  private static final double LARGEST_LLR = 100;

  private final double[] ratios;
  private final double[] llrs;

  /** Takes each variable's probability of a flip, for the jobs that bring no priors. */
  Beliefs(int variables, IntToDoubleFunction flip) {
    ratios =
        IntStream.range(0, variables)
            .mapToDouble(flip)
            .map(p -> Math.max(LEAST_PROBABILITY, p))
            .map(p -> (1 - p) / p)
            .toArray();
    llrs = Arrays.stream(ratios).map(StrictMath::log).toArray();
  }

  /** Returns P(no flip) / P(flip) for such a job. */
  double usualRatio(int variable) {
    return ratios[variable];
  }

  /** Returns the same for a log-likelihood ratio. */
  static double ratio(double llr) {
    return StrictMath.exp(Math.max(-LARGEST_LLR, Math.min(LARGEST_LLR, llr)));
  }

  /** Returns a variable's log-likelihood ratio in any job. */
  double llr(PassJob job, int variable) {
    if (job.masked().get(variable)) {
      return 0;
    }
    return job.soft() == null ? llrs[variable] : job.soft().llr(variable);
  }
}
