package org.tannery.decoder.defaults;

import java.util.List;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.mechanisms.PriorRange;
import org.tannery.decoder.options.BasesKind;
import org.tannery.decoder.options.ChecksKind;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.options.PresetKind;

/**
 * The rules for the options that the user left unset. They give the draft that a trial starts from,
 * and the whole design if the code is too large for one. docs/results.md measures these choices.
 */
public final class Defaults {
  /**
   * From this column weight up, a variable gets so many messages that 3 bits are enough for each.
   */
  private static final int HEAVY_COLUMN = 12;

  private static final int MIDDLING_COLUMN = 6;

  /** The prior shrinks as p grows, but not below this fraction of its value at the default p. */
  private static final double LEAST_CONFIDENCE = 0.75;

  /** An offset of this size takes the place of a scale. */
  private static final double LARGE_OFFSET = 2;

  /** A message of this width is just a vote: -1, 0 or 1. */
  private static final int VOTE_BITS = 2;

  private static final int MOST_LEGS = 1000;

  /**
   * Beyond so many detectors, Relay legs grow in length and in number with the graph. A leg must
   * settle all clusters of errors together, since the next one stirs them all up again. And a large
   * code fails almost only for want of a solution.
   */
  private static final double MANY_DETECTORS = 1800;

  private static final double MOST_GROWTH = 6;

  /** The small preset has this many times the usual number of layers. */
  private static final int SMALL_STRETCH = 3;

  private Defaults() {}

  public static OptionSet common() {
    return OptionSet.defaults()
        .with(Option.P, Option.DEFAULT_P)
        .with(Option.CHECKS, ChecksKind.BOTH)
        .with(Option.ERASURES, false)
        .with(Option.OFFSET, 0.0)
        .with(Option.DATA_WIDTH, 32)
        .with(Option.NAME, OptionSet.defaults().prefix());
  }

  /**
   * Fills in the options for a detector error model whose bases are decoded in a given way.
   *
   * @param detectors those that are decoded at once: all, or a window's
   */
  public static OptionSet forModel(
      DetectorErrorModel model, int detectors, BasesKind bases, OptionSet given) {
    boolean accurate = given.preset() == PresetKind.ACCURATE;
    boolean coupled = bases == BasesKind.COUPLED;
    // Solutions are weighed by the design's own priors, which those of a frame may contradict.
    boolean soft = given.has(Option.SOFT_BITS);
    // Plain min-sum is exact on a chain, and the memory of Relay legs would only disturb it.
    boolean repetition = Degrees.of(List.of(model.detectors())).repetition();
    double growth = Math.min(MOST_GROWTH, Math.max(1, detectors / MANY_DETECTORS));
    int usualLegs = repetition ? 0 : accurate ? 800 : coupled ? 150 : 100;
    int legs = given.find(Option.LEGS).orElse(Math.min(MOST_LEGS, (int) (usualLegs * growth)));
    boolean noisy = coupled && NearThreshold.test(model);
    boolean votes =
        given
            .find(Option.VOTE)
            .orElse(noisy && !given.has(Option.WINDOW) && !given.has(Option.SOLUTIONS));
    int bits = given.find(Option.MESSAGE_BITS).orElse(accurate || noisy ? 5 : 4);
    int range = largestMessage(bits) + 1;
    double scale = scale(legs > 0 || repetition ? 1 : 0.75, given);
    int prior = legs == 0 ? range / 2 : coupled ? range * (noisy ? 5 : 7) / 8 : range - 1;
    int compared = soft ? 1 : accurate ? 5 : coupled || given.preset() == PresetKind.SMALL ? 1 : 3;
    OptionSet usual =
        common()
            .with(Option.JOINT, false)
            .with(Option.MESSAGE_BITS, bits)
            .with(Option.SCALE, scale)
            .with(
                Option.PRIOR,
                prior(repetition ? repetitionPrior(bits, scale) : prior, scale, given))
            .with(Option.ITERATIONS, (int) ((coupled ? 20 : 30) * (legs > 0 ? growth : 1)))
            .with(Option.LEGS, legs)
            .with(Option.SOLUTIONS, !votes ? compared : accurate ? 8 : 2)
            .with(Option.VOTE, votes)
            .with(Option.BASES, bases == BasesKind.WHOLE ? null : bases);
    return forTies(usual, given);
  }

  /** Fills in the options for the matrices of a CSS code that are to be decoded. */
  public static OptionSet forCode(CssCode code, List<SparseMatrix> matrices, OptionSet given) {
    boolean accurate = given.preset() == PresetKind.ACCURATE;
    Degrees degrees = Degrees.of(matrices);
    // Many small errors on a surface code are ties that some leg must break, and they grow with n.
    boolean surface = degrees.matchable() && !degrees.repetition() && trapsMinSum(code, matrices);
    int legs =
        given
            .find(Option.LEGS)
            .orElseGet(
                () ->
                    surface
                        ? Math.min(MOST_LEGS, code.n())
                        : accurate ? 50 : trapsMinSum(code, matrices) ? 20 : 0);
    boolean heavy = heavy(matrices);
    int iterations = heavy ? 8 : legs > 0 ? 10 : 20;
    int bits = given.find(Option.MESSAGE_BITS).orElse((heavy ? 3 : 4) + (accurate ? 1 : 0));
    double scale = scale(usualScale(degrees, bits), given);
    double p = given.find(Option.P).orElse(Option.DEFAULT_P);
    OptionSet usual =
        common()
            .with(Option.JOINT, matrices.size() == 2 && given.preset() != PresetKind.SMALL)
            .with(Option.MESSAGE_BITS, bits)
            .with(Option.SCALE, scale)
            .with(Option.PRIOR, prior(usualPrior(degrees, bits, scale, p), scale, given))
            .with(
                Option.ITERATIONS,
                surface
                    ? Math.max(iterations, Math.min(100, (int) Math.sqrt(code.n())))
                    : iterations)
            .with(Option.LEGS, legs)
            .with(Option.SOLUTIONS, accurate && !given.has(Option.SOFT_BITS) ? 5 : 1);
    // Any other code has no light stabilizers, and a prior of zero peels its erasures exactly.
    return takesZeros(given) && Overlaps.commute(code.hx(), code.hz())
        ? forTies(usual, given)
        : usual.overriddenBy(given);
  }

  private static boolean takesZeros(OptionSet given) {
    return given.isOn(Option.ERASURES) || given.priorSource().isPresent();
  }

  /**
   * Erasures that cover a stabilizer have several equally good solutions, between which priors of
   * zero never choose. So they get the least prior that sends a message. That should be far below
   * the usual prior, and rounding to nearest makes it smaller.
   */
  private static OptionSet forTies(OptionSet usual, OptionSet given) {
    if (!takesZeros(given)) {
      return usual.overriddenBy(given);
    }
    OptionSet chosen =
        usual.with(Option.OFFSET, usual.value(Option.SCALE) < 1 ? -0.5 : 0).overriddenBy(given);
    return chosen.with(Option.LEAST_PRIOR, arithmetic(chosen).leastInput()).overriddenBy(given);
  }

  /**
   * Tells whether columns are so heavy that a second pass is rare, and one on the sum costs next to
   * no time.
   */
  public static boolean heavy(List<SparseMatrix> matrices) {
    return Degrees.of(matrices).mean() >= HEAVY_COLUMN;
  }

  /**
   * Returns arithmetic that flips a variable after fewer layers, so that an early stop comes
   * sooner. It fails about a tenth more often than the usual, which the pass on the sum more than
   * makes up for.
   */
  public static OptionSet forEarlyStop(OptionSet usual) {
    return usual
        .with(Option.SCALE, Math.min(1, usual.value(Option.SCALE) * 11 / 8))
        .with(Option.PRIOR, (2 * usual.value(Option.PRIOR) + 1) / 3);
  }

  /** Returns by what factor the layers should exceed their usual number. */
  public static int stretch(PresetKind preset) {
    return preset == PresetKind.SMALL ? SMALL_STRETCH : 1;
  }

  /**
   * Returns half the column weight. Without 4-cycles, a solution of at most that weight is the
   * lightest one.
   */
  public static int lightWeight(List<SparseMatrix> matrices) {
    return matrices.stream()
        .mapToInt(h -> (int) (Degrees.of(List.of(h)).mean() / 2))
        .min()
        .orElseThrow();
  }

  /**
   * Min-sum overestimates its messages, and more so at a higher column weight. This rule is fitted
   * to measurements and rounded to sixteenths: 3/4 at weight 3, 5/8 at 4, 7/16 at 9 and 1/4 at 17.
   * Along a chain, any scale below 1 makes a message fade.
   */
  private static double usualScale(Degrees degrees, int bits) {
    if (bits == VOTE_BITS) {
      return Math.ceil(16 / Math.ceil(votePrior(degrees) / 2.0)) / 16;
    } else if (degrees.repetition() || degrees.chained()) {
      return degrees.repetition() || degrees.matchable() ? 1 : 0.875;
    }
    double weight = degrees.mean();
    double best = Math.min(0.75, Math.min(1.3 / Math.sqrt(weight), 4.25 / weight));
    return Math.max(1, Math.round(16 * best)) / 16.0;
  }

  /**
   * At a high column weight the scaled prior equals the largest message, and at a middling one it
   * is two thirds of that. At a low weight the prior is below the largest message, so that a single
   * check can overrule it. On a chain it is lower still, so that a message can add up several.
   */
  private static long usualPrior(Degrees degrees, int bits, double scale, double p) {
    int largest = largestMessage(bits);
    if (bits == VOTE_BITS) {
      return votePrior(degrees);
    } else if (degrees.repetition()) {
      return repetitionPrior(bits, scale);
    } else if (degrees.chained()) {
      return Math.round(0.4 * largest / scale);
    }
    double prior =
        degrees.mean() >= HEAVY_COLUMN
            ? largest / scale
            : degrees.mean() >= MIDDLING_COLUMN
                ? 0.66 * largest / scale
                : Math.floor(0.88 * largest);
    double confidence = Math.max(LEAST_CONFIDENCE, Math.min(1, llr(p) / llr(Option.DEFAULT_P)));
    return Math.round(prior * confidence);
  }

  /**
   * A variable flips if its checks outvote it by about a third of their number. A check votes while
   * its other inputs keep about half of their prior.
   */
  private static long votePrior(Degrees degrees) {
    return Math.max(1, Math.round(0.35 * degrees.mean() + 0.2));
  }

  /** A run of three flips on a chain is found only if one message outweighs their three priors. */
  private static long repetitionPrior(int bits, double scale) {
    return (long) ((largestMessage(bits) - 1) / (3 * scale));
  }

  /** Returns the given scale, or else one at which a given prior sends a message above zero. */
  private static double scale(double usual, OptionSet given) {
    double least = Math.ceil(16.0 / given.find(Option.PRIOR).orElse(Option.LARGEST_PRIOR)) / 16;
    return given
        .find(Option.SCALE)
        .orElse(offset(given) >= LARGE_OFFSET ? 1 : Math.max(usual, least));
  }

  /** If every first message were zero, the decoder would never move. */
  private static int prior(long usual, double scale, OptionSet given) {
    return (int)
        Math.min(
            Option.LARGEST_PRIOR,
            Math.ceil(Math.max(1 / scale, (double) usual) + offset(given) / scale));
  }

  /** Returns the arithmetic of options whose defaults are filled in. */
  public static Arithmetic arithmetic(OptionSet resolved) {
    return new Arithmetic(
        resolved.value(Option.MESSAGE_BITS),
        resolved.value(Option.SCALE),
        resolved.value(Option.OFFSET));
  }

  /** Returns the range of a model's priors under such options. */
  public static PriorRange range(OptionSet resolved) {
    Arithmetic arithmetic = arithmetic(resolved);
    return PriorRange.of(
        resolved.find(Option.LEAST_PRIOR).orElse(arithmetic.leastInput()),
        resolved.value(Option.PRIOR),
        arithmetic.largestMessage());
  }

  private static double offset(OptionSet given) {
    return Math.max(0, given.find(Option.OFFSET).orElse(0.0));
  }

  private static int largestMessage(int bits) {
    return new Arithmetic(bits, 1, 0).largestMessage();
  }

  /** Returns the log-likelihood ratio of an X or a Z flip, each of which has probability 2p/3. */
  private static double llr(double p) {
    return Math.log((3 - 2 * p) / (2 * p));
  }

  /**
   * Plain min-sum gets stuck on 4-cycles, and on errors that are half of a low-weight stabilizer.
   */
  private static boolean trapsMinSum(CssCode code, List<SparseMatrix> matrices) {
    return matrices.stream().anyMatch(Overlaps::hasFourCycle)
        || Overlaps.commute(code.hx(), code.hz());
  }
}
