package org.tannery.decoder;

import static org.tannery.InputException.require;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.tannery.InputException;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.SoftFormat;

/** Checks the options for priors at run time against the others, and gives the priors' format. */
final class SoftOptions {
  /** Enough digits that no prior changes, and few enough for a datasheet. */
  private static final MathContext STEP_DIGITS = new MathContext(4);

  private SoftOptions() {}

  /** Refuses options that do not go together. */
  static void requireConsistent(DecoderOptions given) {
    boolean classical = given.isOn(DecoderOption.CLASSICAL);
    require(
        classical || given.find(DecoderOption.EBN0).isEmpty(),
        "--ebn0 is for a classical channel; add --classical, or drop it");
    require(
        given.find(DecoderOption.LOAD_BITS).isEmpty()
            || (!classical && given.find(DecoderOption.SOFT_BITS).isEmpty()),
        "--load-bits keeps one set of priors, and with %s each frame brings its own; drop one",
        classical ? "--classical" : "--soft-bits");
    require(
        given.find(DecoderOption.WINDOW).isEmpty() || (!classical && bits(given).isEmpty()),
        "a streaming core has fixed priors; drop --window, or --soft-bits, --load-bits and --classical");
    require(
        !classical
            || (!given.isOn(DecoderOption.JOINT)
                && !given.isOn(DecoderOption.ERASURES)
                && given.find(DecoderOption.SOLUTIONS).orElse(1) == 1
                && given.find(DecoderOption.BIAS).isEmpty()),
        "--classical decodes one matrix to its first codeword, and a prior of 0 marks an erasure;"
            + " drop --joint, --erasures, --solutions and --bias");
    require(
        classical || given.find(DecoderOption.PRIOR).orElse(0) <= largest(given),
        "--prior %d does not fit a signed prior of %d bits; give more bits, or a smaller prior",
        given.find(DecoderOption.PRIOR).orElse(0),
        bits(given).orElse(0));
  }

  /** Refuses a model that Tannery would decode with some errors assumed in advance. */
  static void requireSuits(DetectorErrorModel model, DecoderOptions given) {
    require(
        bits(given).isEmpty() || Arrays.stream(model.priors()).allMatch(p -> p <= 0.5),
        "%s has an error with a probability above 0.5; lower it, and give that error a negative prior at run time",
        model.name());
  }

  /** Returns the options for a reference decoder, which has no use for a quantum core's ports. */
  static DecoderOptions forReference(DecoderOptions given) {
    return given.isOn(DecoderOption.CLASSICAL)
        ? given
        : given.with(DecoderOption.SOFT_BITS, null).with(DecoderOption.LOAD_BITS, null);
  }

  /** Returns the width of a prior, if priors are given at run time. */
  static Optional<Integer> bits(DecoderOptions options) {
    return options.find(DecoderOption.SOFT_BITS).or(() -> options.find(DecoderOption.LOAD_BITS));
  }

  private static int largest(DecoderOptions options) {
    return bits(options).map(bits -> (1 << (bits - 1)) - 1).orElse(DecoderOption.LARGEST_PRIOR);
  }

  /** Returns a quantum decoder's options with a prior that the format can hold. */
  static DecoderOptions fitted(DecoderOptions resolved) {
    return resolved.withPrior(Math.min(largest(resolved), resolved.value(DecoderOption.PRIOR)));
  }

  /**
   * Gives a problem the priors at run time that the options ask for, if any.
   *
   * @param llr the log-likelihood ratio that {@code --prior} stands for
   */
  static Problem apply(
      Problem problem, DecoderOptions resolved, DoubleSupplier llr, BitSet punctured) {
    if (bits(resolved).isEmpty()) {
      return problem;
    }
    double steps =
        resolved.value(DecoderOption.PRIOR) / Math.max(0.1, Math.min(30, llr.getAsDouble()));
    return problem.withSoft(
        format(resolved, BigDecimal.valueOf(steps).round(STEP_DIGITS).doubleValue(), punctured));
  }

  /** Returns the format of a new or a stored design. */
  static SoftFormat format(DecoderOptions resolved, double steps, BitSet punctured) {
    SoftFormat.Source source =
        resolved.isOn(DecoderOption.CLASSICAL)
            ? SoftFormat.Source.CHANNEL
            : resolved.find(DecoderOption.LOAD_BITS).isPresent()
                ? SoftFormat.Source.PORT
                : SoftFormat.Source.FRAME;
    return new SoftFormat(
        bits(resolved).orElseThrow(() -> new InputException("its priors have no width")),
        steps,
        source,
        punctured);
  }
}
