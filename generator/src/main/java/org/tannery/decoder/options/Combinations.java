package org.tannery.decoder.options;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.tannery.decoder.options.Feature.BANKED;
import static org.tannery.decoder.options.Feature.BIAS;
import static org.tannery.decoder.options.Feature.BOTH_MATRICES;
import static org.tannery.decoder.options.Feature.CLASSICAL;
import static org.tannery.decoder.options.Feature.COMMIT;
import static org.tannery.decoder.options.Feature.CONFIDENCE;
import static org.tannery.decoder.options.Feature.COUPLED;
import static org.tannery.decoder.options.Feature.CSS;
import static org.tannery.decoder.options.Feature.DEFER;
import static org.tannery.decoder.options.Feature.EARLY_STOP;
import static org.tannery.decoder.options.Feature.EBN0;
import static org.tannery.decoder.options.Feature.ERASURES;
import static org.tannery.decoder.options.Feature.FOLDED;
import static org.tannery.decoder.options.Feature.HERALDS;
import static org.tannery.decoder.options.Feature.JOINT;
import static org.tannery.decoder.options.Feature.LEAST_PRIOR;
import static org.tannery.decoder.options.Feature.LEGS;
import static org.tannery.decoder.options.Feature.LOAD_TLAST;
import static org.tannery.decoder.options.Feature.MEASUREMENTS;
import static org.tannery.decoder.options.Feature.MODEL;
import static org.tannery.decoder.options.Feature.ONE_MATRIX;
import static org.tannery.decoder.options.Feature.PIPELINE;
import static org.tannery.decoder.options.Feature.QUEUE;
import static org.tannery.decoder.options.Feature.READOUT_BITS;
import static org.tannery.decoder.options.Feature.RING;
import static org.tannery.decoder.options.Feature.ROUND_CYCLES;
import static org.tannery.decoder.options.Feature.SHARED;
import static org.tannery.decoder.options.Feature.SOLUTIONS;
import static org.tannery.decoder.options.Feature.SOURCES;
import static org.tannery.decoder.options.Feature.SPLIT;
import static org.tannery.decoder.options.Feature.SUM_PASS;
import static org.tannery.decoder.options.Feature.TLAST;
import static org.tannery.decoder.options.Feature.VOTE;
import static org.tannery.decoder.options.Feature.WARM_START;
import static org.tannery.decoder.options.Feature.WIDE_LAYERS;
import static org.tannery.decoder.options.Feature.WINDOW;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tannery.InputException;
import org.tannery.io.Text;

/**
 * The table of what cannot be combined. The refusals, docs/reference/combinations.md and the test
 * of every pair all come from it. What depends on a particular graph or number is refused where
 * that is known.
 */
public final class Combinations {
  /**
   * A row of the table.
   *
   * @param needs whether the subject needs all of the others, or excludes each
   * @param reason continues a sentence that starts with the subject's name
   * @param mend replaces the advice to do without either side, unless it is empty
   */
  public record Rule(
      Feature subject, boolean needs, List<Feature> others, String reason, String mend) {}

  private static final List<Rule> RULES = new ArrayList<>();

  /** The features that a default may still turn on while their option is unset. */
  private static final List<Feature> BY_DEFAULT = List.of(JOINT, SHARED);

  static {
    excludes(CLASSICAL, "decodes a check matrix", "use --soft-bits, or drop it", MODEL);
    excludes(
        CLASSICAL, "decodes one matrix", "give --checks x or z, or drop --checks", BOTH_MATRICES);
    excludes(CLASSICAL, "decodes one matrix to its first codeword", "", JOINT, SOLUTIONS);
    excludes(CLASSICAL, "marks an erasure with a prior of 0", "", ERASURES, LEAST_PRIOR);
    excludes(CLASSICAL, "has no X and Z errors to weigh", "", BIAS);
    excludes(
        CLASSICAL,
        "takes its priors as a received word",
        "",
        sources(source -> !Option.SOFT_BITS.equals(source.option())));
    excludes(CONFIDENCE, "rates the answers of a quantum decoder", "", CLASSICAL);
    excludes(VOTE, "compares the observables of a whole shot", "", CSS, WINDOW);
    excludes(
        MEASUREMENTS,
        "forms the detectors of a Stim circuit",
        "give a .stim file, or drop it",
        CSS);
    needs(EBN0, "is for a classical channel", CLASSICAL);
    excludes(ONE_MATRIX, "chooses a matrix of a CSS code", "", MODEL);
    excludes(JOINT, "needs both matrices of a CSS code", "", ONE_MATRIX, MODEL);
    excludes(ERASURES, "marks the qubits of a CSS code", "", MODEL);
    excludes(SPLIT, "splits a detector error model", "use --joint or --checks instead", CSS);
    needs(COUPLED, "joins the two halves of a split model", SPLIT);
    for (Feature source : SOURCES) {
      excludes(
          source,
          "sets every prior",
          "drop one",
          sources(other -> SOURCES.indexOf(other) > SOURCES.indexOf(source)));
    }
    Predicate<Feature> inFrame = source -> Option.SOFT_BITS.equals(source.option());
    excludes(WINDOW, "makes a core whose frames hold no priors", "", sources(inFrame, CLASSICAL));
    excludes(HERALDS, "finds the heralds of a detector error model", "use --erasures instead", CSS);
    for (Feature each : List.of(HERALDS, READOUT_BITS)) {
      excludes(each, "lowers the core's own priors", "", sources(inFrame));
    }
    needs(READOUT_BITS, "is the width of a raw result", MEASUREMENTS);
    needs(
        LOAD_TLAST,
        "ends a set of priors",
        sources(source -> Option.LOAD_BITS.equals(source.option())));
    excludes(
        WINDOW,
        "slides over the rounds of a detector error model",
        "give a .dem file, or drop it",
        CSS);
    excludes(WINDOW, "makes a core that ends a window only between iterations", "", EARLY_STOP);
    excludes(WINDOW, "makes a core that always has s_axis_tlast, to end a stream", "", TLAST);
    for (Feature each : List.of(COMMIT, QUEUE, ROUND_CYCLES, DEFER, WARM_START)) {
      needs(each, "is for a streaming decoder", WINDOW);
    }
    excludes(FOLDED, "cannot stream at one edge in a clock", "", WINDOW);
    excludes(FOLDED, "takes one check at a time", "drop --layer-size", WIDE_LAYERS);
    excludes(BANKED, "cannot stream", "", WINDOW);
    excludes(BANKED, "cannot couple bases", "", COUPLED);
    needs(RING, "needs --classical frames to fill its rings", CLASSICAL);
    excludes(RING, "has no Relay legs", "", LEGS);
    for (Feature each : List.of(EARLY_STOP, SUM_PASS, SHARED, PIPELINE)) {
      excludes(
          each,
          "needs the rotating or wired shape",
          "give --shape wired or rotating, or drop it",
          FOLDED,
          BANKED,
          RING);
    }
    excludes(
        SHARED,
        "needs two equal matrices with the same fixed priors",
        "",
        sources(source -> true, MODEL, ONE_MATRIX, CLASSICAL));
    needs(
        SUM_PASS,
        "needs joint decoding of two equal matrices on a shared data path",
        JOINT,
        SHARED);
  }

  private Combinations() {}

  private static void excludes(Feature subject, String reason, String mend, Feature... others) {
    if (others.length > 0) {
      RULES.add(new Rule(subject, false, List.of(others), reason, mend));
    }
  }

  private static void needs(Feature subject, String reason, Feature... others) {
    RULES.add(new Rule(subject, true, List.of(others), reason, ""));
  }

  private static Feature[] sources(Predicate<Feature> which, Feature... more) {
    return Stream.concat(Stream.of(more), SOURCES.stream().filter(which)).toArray(Feature[]::new);
  }

  /** Returns the rows. A refusal gives the first that is broken. */
  public static List<Rule> rules() {
    return Collections.unmodifiableList(RULES);
  }

  /** Returns a feature, and then all that it needs. */
  public static Stream<Feature> implied(Feature feature) {
    return Stream.concat(
        Stream.of(feature),
        RULES.stream()
            .filter(rule -> rule.needs && rule.subject.equals(feature))
            .flatMap(rule -> rule.others.stream())
            .flatMap(Combinations::implied));
  }

  /**
   * Refuses options that no choice of the defaults could mend.
   *
   * @param code the code's name
   * @param facts what is known beside the options, such as the kind of code
   */
  public static void require(String code, OptionSet options, Feature... facts) {
    require(
        code,
        Stream.concat(Feature.in(options), Stream.of(facts)).collect(toSet()),
        feature -> BY_DEFAULT.contains(feature) && !options.has(requireNonNull(feature.option())));
  }

  /** Refuses the features of a finished design. */
  public static void require(String code, Set<Feature> features) {
    require(code, features, feature -> false);
  }

  private static void require(String code, Set<Feature> features, Predicate<Feature> undecided) {
    Optional<String> conflict = conflict(features);
    if (conflict.isPresent()) {
      throw new InputException(conflict.get().replace("%s", code));
    }
    for (Rule rule : RULES) {
      for (Feature other :
          rule.needs && features.contains(rule.subject) ? rule.others : List.<Feature>of()) {
        InputException.require(
            features.contains(other) || undecided.test(other),
            "%s %s; add %s, or %s",
            rule.subject,
            rule.reason,
            other,
            rule.subject.mend().replace("drop " + rule.subject, "drop it"));
      }
    }
  }

  /**
   * Says why two of some features exclude each other, if any do, with %s for the code's name. One
   * may do so through a feature that it needs, but a rule about the two themselves comes first.
   */
  public static Optional<String> conflict(Set<Feature> features) {
    Map<Feature, Feature> causes = new HashMap<>();
    features.forEach(feature -> causes.put(feature, feature));
    return conflict(causes)
        .or(
            () -> {
              Feature.all().stream()
                  .filter(features::contains)
                  .forEach(
                      cause ->
                          implied(cause).forEach(feature -> causes.putIfAbsent(feature, cause)));
              return conflict(causes);
            });
  }

  /** Each key is there because of its value, which is itself or a feature that needs it. */
  private static Optional<String> conflict(Map<Feature, Feature> causes) {
    for (Rule rule : RULES) {
      for (Feature other : rule.others) {
        Feature first = causes.get(rule.subject);
        Feature second = causes.get(other);
        if (!rule.needs && first != null && second != null) {
          boolean own = first.equals(rule.subject);
          return Optional.of(
              Text.format(
                  "%s %s, and %s; %s",
                  own ? first : first + " needs " + rule.subject + ", which",
                  rule.reason,
                  second.equals(other) ? other.statement() : second + " needs " + other,
                  own && second.equals(other) && !rule.mend.isEmpty()
                      ? rule.mend
                      : second.mend() + ", or " + first.mend()));
        }
      }
    }
    return Optional.empty();
  }
}
