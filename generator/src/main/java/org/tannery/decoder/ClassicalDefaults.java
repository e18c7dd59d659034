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

  /** The prior at which an integer step is half a natural unit, which is also the best offset. */
  private static final int FINE_PRIOR = 8;

  /** Below this prior, an offset of one step would be too large. */
  private static final int LEAST_PRIOR_FOR_OFFSET = 5;

  private static final double LARGEST_SCALE = 0.8125;

  private ClassicalDefaults() {}

  /**
   * Fills in the options for a matrix whose code has a rate. Where columns are light, a message has
   * one bit more than an input, so that a single check can overrule the channel.
   */
  static DecoderOptions of(SparseMatrix matrix, double rate, DecoderOptions given) {
    double weight = Degrees.of(List.of(matrix)).mean();
    boolean heavy = weight >= HEAVY_COLUMN;
    boolean accurate = given.preset() == Preset.ACCURATE;
    int bits =
        given
            .find(DecoderOption.MESSAGE_BITS)
            .orElse((heavy ? 5 : 6) - (given.preset() == Preset.SMALL ? 1 : 0));
    int softBits =
        given
            .find(DecoderOption.SOFT_BITS)
            .orElse(accurate ? 6 : Math.min(5, heavy ? bits + 1 : bits));
    int byMessages = heavy ? 1 << (bits - 1) : bits == 5 ? 6 : 1 << (bits - 2);
    int prior =
        given
            .find(DecoderOption.PRIOR)
            .orElse(Math.min(FINE_PRIOR, Math.min(byMessages, 1 << (softBits - 2))));
    boolean offsets =
        given
            .find(DecoderOption.OFFSET)
            .map(offset -> offset > 0)
            .orElse(
                !heavy
                    && prior >= LEAST_PRIOR_FOR_OFFSET
                    && given.find(DecoderOption.SCALE).orElse(1.0) == 1);
    double scale =
        Math.min(LARGEST_SCALE, Math.max(1, Math.round(48 / StrictMath.pow(weight, 0.75))) / 16.0);
    return Defaults.common()
        .withChecks(Checks.X)
        .withJoint(false)
        .withMessageBits(bits)
        .withScale(offsets ? 1 : scale)
        .withOffset(
            offsets
                ? (double) Math.round((double) prior / FINE_PRIOR)
                : heavy && prior >= FINE_PRIOR ? 0 : -0.5)
        .withPrior(prior)
        .withIterations(accurate ? 100 : 50)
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
