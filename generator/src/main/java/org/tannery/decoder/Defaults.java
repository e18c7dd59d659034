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
    double limit = legs > 0 ? 1 : 0.75;
    double scale =
        requireNonNullElse(
            given.scale, Math.max(1, Math.round(16 * Math.min(limit, 4.25 / weight))) / 16.0);
    // A heavy column's prior just saturates a message. A light column's leaves room above, so that
    // one or two sure checks can overrule it.
    double prior = heavy ? largestMessage(bits) / scale : 0.66 * largestMessage(bits) / scale;
    double confidence = Math.min(1, odds(requireNonNullElse(given.p, P)) / odds(P));
    return common()
        .withJoint(matrices.size() == 2)
        .withMessageBits(bits)
        .withScale(scale)
        .withPrior((int) Math.max(1, Math.min(255, Math.round(prior * confidence))))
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
