package org.tannery.decoder.mechanisms;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes each mechanism as two others side by side, where it can. A Y error is such a sum. */
final class Decomposition {
  /** How many mechanisms are tried as the first part of another. It bounds the work. */
  private static final int TRIED_PARTS = 1000;

  /** In a circuit with two bases about 3/4 of the mechanisms are sums, and with one about 1/10. */
  private static final double LEAST_SUMS = 0.4;

  private final List<Effect> effects;
  private final Map<Integer, List<Effect>> byFirst;
  private final List<Effect> indivisible;

  /** The place of each mechanism in the list, by its fingerprint. */
  private final Map<Long, Integer> ranks = new HashMap<>();

  /** Takes the mechanisms, likeliest first. */
  Decomposition(List<Effect> effects) {
    this.effects = effects;
    byFirst = effects.stream().collect(groupingBy(effect -> effect.detectors()[0]));
    effects.forEach(effect -> ranks.putIfAbsent(effect.fingerprint(), ranks.size()));
    indivisible = effects.stream().filter(whole -> firstParts(whole).findAny().isEmpty()).toList();
  }

  /** Returns the mechanisms that are no such sum. */
  List<Effect> indivisible() {
    return indivisible;
  }

  /** Tells whether so many are sums that the model should have two bases. */
  boolean suggestsTwoBases() {
    return indivisible.size() < (1 - LEAST_SUMS) * effects.size();
  }

  /** Returns one of a mechanism's likeliest two parts, or the mechanism if it has none. */
  Effect part(Effect whole) {
    return firstParts(whole)
        .min(
            Comparator.comparingInt(
                part ->
                    Math.max(
                        rank(part.fingerprint()), rank(whole.fingerprint() ^ part.fingerprint()))))
        .orElse(whole);
  }

  private Stream<Effect> firstParts(Effect whole) {
    return byFirst.getOrDefault(whole.detectors()[0], List.of()).stream()
        .limit(TRIED_PARTS)
        .filter(
            part ->
                isProperSubset(part.detectors(), whole.detectors())
                    && ranks.containsKey(whole.fingerprint() ^ part.fingerprint()));
  }

  private int rank(long fingerprint) {
    return requireNonNull(ranks.get(fingerprint));
  }

  private static boolean isProperSubset(int[] part, int[] whole) {
    int matched = 0;
    for (int i = 0; i < whole.length && matched < part.length; i++) {
      matched += whole[i] == part[matched] ? 1 : 0;
    }
    return matched == part.length && part.length < whole.length;
  }
}
