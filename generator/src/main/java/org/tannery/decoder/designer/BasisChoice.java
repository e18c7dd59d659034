package org.tannery.decoder.designer;

import static org.tannery.InputException.require;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.mechanisms.BasisSplit;
import org.tannery.decoder.mechanisms.PriorRange;
import org.tannery.decoder.options.BasesKind;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.options.PresetKind;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.io.Text;

/**
 * How the bases of a detector error model are decoded, and why.
 *
 * @param bases the way to decode them
 * @param split the two bases; null if the model is decoded whole
 * @param reason a phrase for reports
 * @param warning what the user should know of a choice that costs much area
 */
public record BasisChoice(
    BasesKind bases, @Nullable BasisSplit split, String reason, @Nullable String warning) {
  /**
   * A split is the default if it leaves at most this share of the edges, as it does for a circuit.
   * Simpler noise gives a whole graph that is not much larger, and that fails less often.
   */
  private static final double MOST_EDGES = 0.4;

  /** With fewer edges than this, the whole graph is small enough that nobody need be warned. */
  private static final int MANY_EDGES = 2000;

  private BasisChoice(BasesKind bases, @Nullable BasisSplit split, String reason) {
    this(bases, split, reason, null);
  }

  /** Follows {@code --bases} if it is given, and otherwise chooses for the model and the preset. */
  public static BasisChoice of(DetectorErrorModel model, OptionSet options) {
    return of(model, options, () -> BasisSplit.of(model));
  }

  /** Does the same for a caller that may have split the model already. */
  static BasisChoice of(
      DetectorErrorModel model, OptionSet options, Supplier<Optional<BasisSplit>> splitter) {
    Optional<BasesKind> named = options.find(Option.BASES);
    if (named.equals(Optional.of(BasesKind.WHOLE))) {
      return new BasisChoice(BasesKind.WHOLE, null, "as --bases says");
    }
    if (named.isEmpty() && options.has(Option.SOFT_BITS)) {
      return new BasisChoice(
          BasesKind.WHOLE, null, "so that a frame has a prior for each mechanism");
    }
    BasisSplit split = splitter.get().orElse(null);
    if (split == null) {
      require(
          named.isEmpty(),
          "%s does not split into two bases; drop --bases, or give a model with X and Z detectors",
          model.name());
      return new BasisChoice(
          BasesKind.WHOLE, null, "since the model does not split into two bases", unsplit(model));
    }
    BasesKind bases =
        named.orElse(options.preset() == PresetKind.SMALL ? BasesKind.SEPARATE : BasesKind.COUPLED);
    if (named.isEmpty() && split.edges() > MOST_EDGES * model.detectors().ones()) {
      return new BasisChoice(
          BasesKind.WHOLE, null, "since its two bases together would not be much smaller");
    }
    String observed =
        model.observables().ones() == 0 ? "neither" : split.bothObserved() ? "both" : "the first";
    return new BasisChoice(bases, split, "with observables in " + observed + approximation(split));
  }

  /** A model of one basis has nothing to gain from a split, and gets no warning. */
  private static @Nullable String unsplit(DetectorErrorModel model) {
    int edges = model.detectors().ones();
    return edges < MANY_EDGES || !BasisSplit.expected(model)
        ? null
        : Text.format(
            "%s does not split into two bases, since it has heralds among its checks, or too many mechanisms that are not the sum of an X and a Z error; so all its %,d edges are decoded, which takes several times the area of a split; check that no detector mixes the bases, or accept that with --bases whole",
            model.name(), edges);
  }

  private static String approximation(BasisSplit split) {
    List<Double> strays = split.strays();
    return strays.isEmpty()
        ? ""
        : Text.format(
            "; approximated, since %,d of the mechanisms (%.2g%% of the probability) have a part that the model lacks",
            strays.size(), 100 * sum(strays) / sum(split.mechanisms().probabilities()));
  }

  private static double sum(List<Double> probabilities) {
    return probabilities.stream().mapToDouble(p -> p).sum();
  }

  /** Gives up the split, if there is one, for a reason. */
  BasisChoice whole(String why) {
    return split == null ? this : new BasisChoice(BasesKind.WHOLE, null, why);
  }

  /** Returns the choice and its reason in words, with or without the size of each basis. */
  public String text(boolean sized, BitSet heralds) {
    if (split == null) {
      return "one whole graph, " + reason;
    }
    List<Integer> sizes = split.detectors();
    String size =
        sized
            ? " of "
                + (sizes.get(0) - heralds.cardinality())
                + " and "
                + sizes.get(1)
                + " detectors"
            : "";
    return "two " + bases.word() + " bases" + size + ", " + reason;
  }

  /** Poses the problem of all rounds at once, with priors in a range. */
  DemProblem block(DetectorErrorModel model, PriorRange range) {
    return split == null
        ? DemProblem.whole(model, range)
        : DemProblem.split(split, bases == BasesKind.COUPLED, range);
  }
}
