package org.tannery.decoder;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;

/** Chooses the options that the user left unset. docs/results.md measures these choices. */
final class Defaults {
  private static final double P = 0.02;

  /** From this column weight up, so many checks vote that each may be coarse. */
  private static final int HEAVY_COLUMN = 12;

  private static final int MIDDLING_COLUMN = 6;

  /** A prior shrinks as p grows, to leave room for later messages, but no further than this. */
  private static final double LEAST_CONFIDENCE = 0.75;

  private Defaults() {}

  private static DecoderOptions common() {
    return DecoderOptions.defaults()
        .withP(P)
        .withChecks(Checks.BOTH)
        .withErasures(false)
        .withOffset(0)
        .withDataWidth(32)
        .withName("tannery");
  }

  /** Fills in the options for a detector error model. */
  static DecoderOptions forModel(DecoderOptions given) {
    boolean relay = requireNonNullElse(given.legs, 1) > 0;
    int bits = requireNonNullElse(given.messageBits, 4);
    return common()
        .withJoint(false)
        .withMessageBits(bits)
        .withScale(relay ? 1 : 0.75)
        .withPrior(relay ? largestMessage(bits) : (largestMessage(bits) + 1) / 2)
        .withIterations(30)
        .withLegs(100)
        .withSolutions(3)
        .overriddenBy(given);
  }

  /** Fills in the options for the matrices of a CSS code that are to be decoded. */
  static DecoderOptions forCode(CssCode code, List<SparseMatrix> matrices, DecoderOptions given) {
    double weight = columnWeight(matrices);
    int legs = given.legs != null ? given.legs : trapsMinSum(code, matrices) ? 20 : 0;
    boolean heavy = weight >= HEAVY_COLUMN;
    int bits = requireNonNullElse(given.messageBits, heavy ? 3 : 4);
    double scale = requireNonNullElse(given.scale, scale(weight));
    return common()
        .withJoint(matrices.size() == 2)
        .withMessageBits(bits)
        .withScale(scale)
        .withPrior(prior(weight, largestMessage(bits), scale, requireNonNullElse(given.p, P)))
        .withIterations(heavy ? 8 : legs > 0 ? 10 : 20)
        .withLegs(legs)
        .withSolutions(1)
        .overriddenBy(given);
  }

  /** Returns half the column weight. With no 4-cycles, so light an answer is the lightest. */
  static int lightWeight(List<SparseMatrix> matrices) {
    return matrices.stream()
        .mapToInt(h -> (int) (columnWeight(List.of(h)) / 2))
        .min()
        .orElseThrow();
  }

  /**
   * Min-sum overrates its messages, and more so the more checks a variable has. The rule is a fit
   * in sixteenths: 3/4 at weight 3, 5/8 at 4, 7/16 at 9 and 1/4 at 17.
   */
  private static double scale(double weight) {
    double best = Math.min(0.75, Math.min(1.3 / Math.sqrt(weight), 4.25 / weight));
    return Math.max(1, Math.round(16 * best)) / 16.0;
  }

  /**
   * A heavy column's prior just saturates a message, and a middling one's leaves room above. A
   * light column's is below the largest message, so that one sure check can overrule it.
   */
  private static int prior(double weight, int largest, double scale, double p) {
    double prior =
        weight >= HEAVY_COLUMN
            ? largest / scale
            : weight >= MIDDLING_COLUMN ? 0.66 * largest / scale : Math.floor(0.88 * largest);
    double confidence = Math.max(LEAST_CONFIDENCE, Math.min(1, odds(p) / odds(P)));
    // Below 1 / scale every first message would be zero, and the decoder would never move.
    return (int)
        Math.min(255, Math.max((long) Math.ceil(1 / scale), Math.round(prior * confidence)));
  }

  private static int largestMessage(int bits) {
    return new Arithmetic(bits, 1, 0).largestMessage();
  }

  /** Returns the log-likelihood ratio of one part, which flips with probability 2p/3. */
  private static double odds(double p) {
    return Math.log((3 - 2 * p) / (2 * p));
  }

  private static double columnWeight(List<SparseMatrix> matrices) {
    return matrices.stream()
        .flatMapToInt(h -> Arrays.stream(h.columnWeights()))
        .filter(weight -> weight > 0)
        .average()
        .orElse(1);
  }

  /** Plain min-sum stalls on 4-cycles, and between the equal halves of a light stabilizer. */
  private static boolean trapsMinSum(CssCode code, List<SparseMatrix> matrices) {
    return matrices.stream().anyMatch(Overlaps::hasFourCycle)
        || Overlaps.commute(code.hx(), code.hz());
  }
}
