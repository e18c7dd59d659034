package org.tannery.decoder.designer;

import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.tannery.InputException;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.problem.Problem;

/** Gives priors at run time their format, and checks that the design's own suit it. */
public final class SoftOptions {

  private SoftOptions() {}

  /** Refuses a quantum decoder's prior that the format cannot hold. */
  static void requireFits(OptionSet given) {
    require(
        given.find(Option.PRIOR).orElse(0) <= largest(given),
        "--prior %d does not fit a signed prior of %d bits; give more bits, or a smaller prior",
        given.find(Option.PRIOR).orElse(0),
        bits(given).orElse(0));
  }

  /** Refuses a model that Tannery would decode with some errors assumed in advance. */
  static void requireSuits(DetectorErrorModel model, OptionSet given) {
    require(
        bits(given).isEmpty() || Arrays.stream(model.priors()).allMatch(p -> p <= 0.5),
        "%s has an error with a probability above 0.5; lower it, and give that error a negative prior at run time",
        model.name());
  }

  /** Returns the width of a prior, if priors are given at run time. */
  public static Optional<Integer> bits(OptionSet options) {
    return options.priorSource().map(options::value);
  }

  private static int largest(OptionSet options) {
    return bits(options).map(bits -> (1 << (bits - 1)) - 1).orElse(Option.LARGEST_PRIOR);
  }

  /**
   * Returns a quantum decoder's options with a prior that the format can hold, and a least prior
   * that is no larger.
   */
  static OptionSet fitted(OptionSet resolved) {
    int prior = Math.min(largest(resolved), resolved.value(Option.PRIOR));
    return resolved
        .with(Option.PRIOR, prior)
        .with(
            Option.LEAST_PRIOR,
            resolved.find(Option.LEAST_PRIOR).map(least -> Math.min(prior, least)).orElse(null));
  }

  /**
   * Gives a problem the priors at run time that the options ask for, if any.
   *
   * @param llr the log-likelihood ratio that {@code --prior} stands for
   */
  static Problem apply(Problem problem, OptionSet resolved, DoubleSupplier llr, BitSet punctured) {
    if (bits(resolved).isEmpty()) {
      return problem;
    }
    double steps = resolved.value(Option.PRIOR) / Math.max(0.1, Math.min(30, llr.getAsDouble()));

    return withFormat(problem, resolved, SoftFormat.rounded(steps), punctured);
  }

  /** Gives its format to the problem of a new or a stored design. */
  public static Problem withFormat(
      Problem problem, OptionSet resolved, double steps, BitSet punctured) {
    Option<Integer> option =
        resolved.priorSource().orElseThrow(() -> new InputException("its priors have no width"));
    int bits =
        resolved.isOn(Option.CERTAIN) && !resolved.has(Option.WINDOW)
            ? certainBits(problem, resolved)
            : resolved.value(option);
    return problem.withSoft(
        new SoftFormat(
            bits,
            largest(resolved),
            resolved.find(Option.LEAST_PRIOR).orElse(0),
            steps,
            option.source(),
            resolved.isOn(Option.CLASSICAL),
            punctured));
  }

  /** Returns a width whose largest prior is certain, and lies beyond every finite one. */
  private static int certainBits(Problem problem, OptionSet resolved) {
    Algorithm algorithm = Designer.algorithm(resolved, null);
    int prior =
        problem.graphs().stream()
            .mapToInt(algorithm::certainPrior)
            .reduce(largest(resolved) + 1, Math::max);
    return Math.min(Short.SIZE, 1 + Widths.unsignedBits(prior));
  }
}
