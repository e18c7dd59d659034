package org.tannery.decoder;

import java.util.Arrays;
import java.util.List;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.decoder.algorithm.Arithmetic;

/** Chooses the options that the user left unset. docs/results.md measures these choices. */
final class Defaults {
  /**
   * From this column weight up, a variable gets so many messages that 3 bits are enough for each.
   */
  private static final int HEAVY_COLUMN = 12;

  private static final int MIDDLING_COLUMN = 6;

  /** The prior shrinks as p grows, but not below this fraction of its value at the default p. */
  private static final double LEAST_CONFIDENCE = 0.75;

  /** The small preset has this many times the usual number of layers. */
  private static final int SMALL_STRETCH = 3;

  private Defaults() {}

  private static DecoderOptions common() {
    return DecoderOptions.defaults()
        .withP(DecoderOption.DEFAULT_P)
        .withChecks(Checks.BOTH)
        .withErasures(false)
        .withOffset(0)
        .withDataWidth(32)
        .withName(DecoderOptions.defaults().prefix());
  }

  /** Fills in the options for a detector error model whose bases are decoded in a given way. */
  static DecoderOptions forModel(Bases bases, DecoderOptions given) {
    boolean accurate = given.preset() == Preset.ACCURATE;
    boolean coupled = bases == Bases.COUPLED;
    boolean relay = given.find(DecoderOption.LEGS).orElse(1) > 0;
    int bits = given.find(DecoderOption.MESSAGE_BITS).orElse(accurate ? 5 : 4);
    int range = largestMessage(bits) + 1;
    return common()
        .withJoint(false)
        .withMessageBits(bits)
        .withScale(relay ? 1 : 0.75)
        .withPrior(!relay ? range / 2 : coupled ? range * 7 / 8 : range - 1)
        .withIterations(coupled ? 20 : 30)
        .withLegs(accurate ? 800 : coupled ? 150 : 100)
        .withSolutions(accurate ? 5 : coupled || given.preset() == Preset.SMALL ? 1 : 3)
        .with(DecoderOption.BASES, bases == Bases.WHOLE ? null : bases)
        .overriddenBy(given);
  }

  /** Fills in the options for the matrices of a CSS code that are to be decoded. */
  static DecoderOptions forCode(CssCode code, List<SparseMatrix> matrices, DecoderOptions given) {
    boolean accurate = given.preset() == Preset.ACCURATE;
    double weight = columnWeight(matrices);
    int legs =
        given
            .find(DecoderOption.LEGS)
            .orElseGet(() -> accurate ? 50 : trapsMinSum(code, matrices) ? 20 : 0);
    boolean heavy = weight >= HEAVY_COLUMN;
    int bits = given.find(DecoderOption.MESSAGE_BITS).orElse((heavy ? 3 : 4) + (accurate ? 1 : 0));
    double scale = given.find(DecoderOption.SCALE).orElse(scale(weight));
    double p = given.find(DecoderOption.P).orElse(DecoderOption.DEFAULT_P);
    return common()
        .withJoint(matrices.size() == 2 && given.preset() != Preset.SMALL)
        .withMessageBits(bits)
        .withScale(scale)
        .withPrior(prior(weight, largestMessage(bits), scale, p))
        .withIterations(heavy ? 8 : legs > 0 ? 10 : 20)
        .withLegs(legs)
        .withSolutions(accurate ? 5 : 1)
        .overriddenBy(given);
  }

  /** Returns by what factor the layers should exceed their usual number. */
  static int stretch(Preset preset) {
    return preset == Preset.SMALL ? SMALL_STRETCH : 1;
  }

  /**
   * Returns half the column weight. Without 4-cycles, a solution of at most that weight is the
   * lightest one.
   */
  static int lightWeight(List<SparseMatrix> matrices) {
    return matrices.stream()
        .mapToInt(h -> (int) (columnWeight(List.of(h)) / 2))
        .min()
        .orElseThrow();
  }

  /**
   * Min-sum overestimates its messages, and more so at a higher column weight. This rule is fitted
   * to measurements and rounded to sixteenths: 3/4 at weight 3, 5/8 at 4, 7/16 at 9 and 1/4 at 17.
   */
  private static double scale(double weight) {
    double best = Math.min(0.75, Math.min(1.3 / Math.sqrt(weight), 4.25 / weight));
    return Math.max(1, Math.round(16 * best)) / 16.0;
  }

  /**
   * At a high column weight the scaled prior equals the largest message, and at a middling one it
   * is two thirds of that. At a low weight the prior is below the largest message, so that a single
   * check can overrule it.
   */
  private static int prior(double weight, int largest, double scale, double p) {
    double prior =
        weight >= HEAVY_COLUMN
            ? largest / scale
            : weight >= MIDDLING_COLUMN ? 0.66 * largest / scale : Math.floor(0.88 * largest);
    double confidence =
        Math.max(LEAST_CONFIDENCE, Math.min(1, llr(p) / llr(DecoderOption.DEFAULT_P)));
    // Below 1 / scale every first message would be zero, and the decoder would never move.
    return (int)
        Math.min(255, Math.max((long) Math.ceil(1 / scale), Math.round(prior * confidence)));
  }

  private static int largestMessage(int bits) {
    return new Arithmetic(bits, 1, 0).largestMessage();
  }

  /** Returns the log-likelihood ratio of an X or a Z flip, each of which has probability 2p/3. */
  private static double llr(double p) {
    return Math.log((3 - 2 * p) / (2 * p));
  }

  private static double columnWeight(List<SparseMatrix> matrices) {
    return matrices.stream()
        .flatMapToInt(h -> Arrays.stream(h.columnWeights()))
        .filter(weight -> weight > 0)
        .average()
        .orElse(1);
  }

  /**
   * Plain min-sum gets stuck on 4-cycles, and on errors that are half of a low-weight stabilizer.
   */
  private static boolean trapsMinSum(CssCode code, List<SparseMatrix> matrices) {
    return matrices.stream().anyMatch(Overlaps::hasFourCycle)
        || Overlaps.commute(code.hx(), code.hz());
  }
}
