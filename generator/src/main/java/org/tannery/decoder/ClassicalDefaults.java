package org.tannery.decoder;

import java.util.List;
import org.tannery.algebra.SparseMatrix;

/**
 * The rules for a classical decoder. No trial follows them: a short one would have to run where
 * failures are common, and would choose arithmetic that has an error floor.
 */
final class ClassicalDefaults {
  /** Below this mean column weight an offset corrects min-sum best, and from it on a scale. */
  private static final double HEAVY_COLUMN = 5;

  private ClassicalDefaults() {}

  /** Fills in the options for a matrix whose code has a rate. */
  static DecoderOptions of(SparseMatrix matrix, double rate, DecoderOptions given) {
    double weight = Degrees.of(List.of(matrix)).mean();
    boolean heavy = weight >= HEAVY_COLUMN;
    int bits = given.find(DecoderOption.MESSAGE_BITS).orElse(5);
    int softBits = given.find(DecoderOption.SOFT_BITS).orElse(5);
    return Defaults.common()
        .withChecks(Checks.X)
        .withJoint(false)
        .withMessageBits(bits)
        .withScale(heavy ? 0.5 : 1)
        .withOffset(heavy ? 0 : 1)
        .withPrior(8)
        .withIterations(50)
        .withLegs(0)
        .withSolutions(1)
        .withSoftBits(softBits)
        .withEbn0(workingPoint(matrix.columns(), rate))
        .overriddenBy(given);
  }

  /** Returns an Eb/N0 at which few frames fail: Shannon's limit, and more for a shorter code. */
  static double workingPoint(int length, double rate) {
    double limit =
        10 * StrictMath.log10((StrictMath.pow(4, Math.min(1, rate)) - 1) / (2 * Math.min(1, rate)));
    return Math.round(10 * (limit + 1 + Math.min(5, 40 / Math.sqrt(length)))) / 10.0;
  }
}
