package org.tannery.verify;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.tannery.CheckException;
import org.tannery.InputException;
import org.tannery.RingMemory;
import org.tannery.code.Code;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.designer.IdleOptions;
import org.tannery.decoder.options.Combinations;
import org.tannery.decoder.options.Feature;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.family.Codes;
import org.tannery.io.Scratch;
import org.tannery.rtl.Core;

/**
 * Holds the table of combinations to the truth: each pair of features works, or is refused by name.
 */
class CombinationsTest {
  private static final List<Feature> KINDS = List.of(Feature.CSS, Feature.MODEL);

  /** The sets that are drawn for each core, of which the one with the most new pairs is built. */
  private static final int DRAWS = 150;

  /** What asks for a feature, if that is not a switch that is on or a width of 4 bits. */
  private static final Map<Feature, String> VALUES =
      Map.ofEntries(
          Map.entry(Feature.ONE_MATRIX, "z"),
          Map.entry(Feature.BOTH_MATRICES, "both"),
          // A larger bias would give the two matrices different priors, which cannot be shared.
          Map.entry(Feature.BIAS, "0.55"),
          Map.entry(Feature.SPLIT, "separate"),
          Map.entry(Feature.COUPLED, "coupled"),
          Map.entry(Feature.WINDOW, "3"),
          Map.entry(Feature.COMMIT, "1"),
          Map.entry(Feature.ROUND_CYCLES, "100"),
          Map.entry(Feature.ROTATING, "rotating"),
          Map.entry(Feature.WIRED, "wired"),
          Map.entry(Feature.FOLDED, "folded"),
          Map.entry(Feature.BANKED, "banked"),
          Map.entry(Feature.RING, "ring"),
          Map.entry(Feature.WIDE_LAYERS, "2"),
          Map.entry(Feature.PIPELINE, "2"));

  @Test
  void everyAllowedPairIsInACoreThatVerifies() {
    Random random = new Random(27);
    List<Set<Feature>> missing =
        new ArrayList<>(pairs().filter(pair -> !kinds(pair).isEmpty()).toList());
    assertThat(missing).hasSizeGreaterThan(Feature.all().size());
    while (!missing.isEmpty()) {
      Set<Feature> wanted = missing.get(random.nextInt(missing.size()));
      Set<Feature> best =
          Stream.generate(() -> grown(wanted, random))
              .limit(DRAWS)
              .max(
                  Comparator.comparingLong(
                      set -> missing.stream().filter(set::containsAll).count()))
              .orElseThrow();
      Set<Feature> present = verified(best);
      assertThat(present).as("the core of %s", options(best)).containsAll(best);
      missing.removeIf(present::containsAll);
    }
  }

  @Test
  void everyOtherPairIsRefusedByName() {
    assertThat(pairs().filter(pair -> kinds(pair).isEmpty()))
        .isNotEmpty()
        .allSatisfy(
            pair -> {
              for (Feature kind : KINDS) {
                Set<Feature> asked = with(pair, kind);
                if (consistent(asked)) {
                  assertRefused(pair, asked);
                }
              }
            });
  }

  @Test
  void aFeatureIsRefusedWithoutWhatItNeeds() {
    for (Combinations.Rule rule : Combinations.rules()) {
      // The flag that couples the bases also splits them.
      if (rule.needs() && !rule.subject().equals(Feature.COUPLED)) {
        for (Feature need : rule.others()) {
          Set<Feature> asked = with(Set.of(rule.subject()), kinds(Set.of(rule.subject())).get(0));
          OptionSet options = with(options(asked), requireNonNull(need.option()), null);
          assertThatThrownBy(() -> new Designer(code(asked)).draft(options))
              .hasMessageContainingAll(rule.subject().name(), "add " + need);
        }
      }
    }
  }

  /** A pair that no rule is about is refused because one of the two does not suit the code. */
  private static void assertRefused(Set<Feature> pair, Set<Feature> asked) {
    OptionSet options = options(asked);
    if (options.isOn(Option.CLASSICAL)
        && options.has(Option.BASES)
        && asked.contains(Feature.CSS)) {
      assertThat(IdleOptions.warnings(new Designer(code(asked)).draft(options)))
          .anyMatch(warning -> warning.startsWith("--bases has no effect"));
      return;
    }
    assertThatThrownBy(() -> new Designer(code(asked)).draft(options))
        .as("%s", asked)
        .isInstanceOf(InputException.class)
        .satisfies(
            refusal -> {
              String message = String.valueOf(refusal.getMessage());
              assertThat(message).hasLineCount(1).contains("; ");
              List<Feature> named =
                  asked.stream().filter(feature -> message.contains(word(feature))).toList();
              assertThat(named)
                  .as(message)
                  .hasSizeGreaterThanOrEqualTo(2)
                  .containsAnyElementsOf(pair.stream().flatMap(Combinations::implied).toList());
            });
  }

  /** Returns what a message must have to name a feature. */
  private static String word(Feature feature) {
    Option<?> option = feature.option();
    return option == null
        ? feature.name()
        : option.equals(Option.SHAPE) ? value(feature) : option.flag();
  }

  /** Generates and verifies a core, and returns the features that are at work in it. */
  private static Set<Feature> verified(Set<Feature> features) {
    try (Scratch scratch = Scratch.create()) {
      Core.generate(
          new Design(new Designer(code(features)).draft(options(features))), scratch.path());
      assertThat(Harness.of(scratch.path()).withShots(100).verify().frames())
          .isGreaterThanOrEqualTo(100);
      Blueprint design = Core.read(scratch.path()).blueprint();
      return design.features().stream()
          .filter(feature -> !feature.equals(Feature.SOLUTIONS) || design.algorithm().chooses())
          .collect(toSet());
    } catch (InputException | CheckException e) {
      throw new AssertionError(features + " cannot be combined: " + e.getMessage(), e);
    }
  }

  private static Stream<Set<Feature>> pairs() {
    List<Feature> all = Feature.all();
    return IntStream.range(0, all.size())
        .boxed()
        .flatMap(i -> all.subList(0, i).stream().map(other -> Set.of(all.get(i), other)))
        .filter(CombinationsTest::consistent);
  }

  /**
   * Nobody can ask for two kinds of code, or for two values of an option unless one needs the
   * other.
   */
  private static boolean consistent(Set<Feature> features) {
    List<Optional<Option<?>>> options =
        features.stream()
            .filter(feature -> !feature.equals(Feature.COUPLED))
            .map(feature -> Optional.<Option<?>>ofNullable(feature.option()))
            .toList();
    return new HashSet<>(options).size() == options.size();
  }

  private static boolean allowed(Set<Feature> features) {
    return consistent(features) && Combinations.conflict(features).isEmpty();
  }

  /** Returns the kinds of code on which the table allows some features. */
  private static List<Feature> kinds(Set<Feature> features) {
    return KINDS.stream().filter(kind -> allowed(with(features, kind))).toList();
  }

  /** Adds a feature, and all that any of them needs. */
  private static Set<Feature> with(Set<Feature> features, Feature more) {
    return Stream.concat(features.stream(), Stream.of(more))
        .flatMap(Combinations::implied)
        .collect(toSet());
  }

  /** Adds a kind of code, and then every feature that still fits, in a random order. */
  private static Set<Feature> grown(Set<Feature> pair, Random random) {
    List<Feature> kinds = kinds(pair);
    Set<Feature> features = with(pair, kinds.get(random.nextInt(kinds.size())));
    List<Feature> order = new ArrayList<>(Feature.all());
    Collections.shuffle(order, random);
    for (Feature feature : order) {
      Set<Feature> more = with(features, feature);
      features = allowed(more) ? more : features;
    }
    return features;
  }

  private static Code code(Set<Feature> features) {
    int rounds = features.contains(Feature.WINDOW) ? 8 : 2;
    return features.contains(Feature.MODEL)
        ? features.contains(Feature.HERALDS)
            ? RingMemory.heralded(3, rounds, 0.01)
            : RingMemory.measured(3, rounds, 0.01)
        : Codes.named(
            features.contains(Feature.RING)
                ? "qc:lift=25,h=0,0,0/0,7,16"
                : "qc:lift=3,h=0,0,0/0,1,2");
  }

  private static OptionSet options(Set<Feature> features) {
    OptionSet options = OptionSet.defaults().with(Option.ITERATIONS, 3).with(Option.LEGS, 0);
    for (Feature feature : Feature.all()) {
      if (features.contains(feature) && feature.option() != null) {
        options = with(options, feature.option(), value(feature));
      }
    }
    return options;
  }

  private static String value(Feature feature) {
    return VALUES.getOrDefault(
        feature, requireNonNull(feature.option()).values().type() == Boolean.class ? "true" : "4");
  }

  /** No text turns a switch off, and unsets any other option. */
  private static <T> OptionSet with(OptionSet options, Option<T> option, @Nullable String text) {
    String given = text == null && option.values().type() == Boolean.class ? "false" : text;
    return options.with(option, given == null ? null : option.values().parser().apply(given));
  }
}
