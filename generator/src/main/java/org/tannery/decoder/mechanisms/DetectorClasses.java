package org.tannery.decoder.mechanisms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.algebra.Hashing;

/**
 * Sorts the detectors of a connected model into two bases. It needs neither coordinates nor Stim's
 * {@code ^} separators.
 *
 * <p>Under depolarizing noise, the X part and the Z part of a Y error are mechanisms too. So a
 * mechanism that is not the sum of two others lies in one basis, and joins its detectors into a
 * group. That usually leaves just the two bases. At a small distance it leaves more groups. Those
 * are joined further by the likeliest mechanisms, and the last few are then tried on either side.
 *
 * <p>A fitted model lacks some mechanisms, and a Y error whose part is absent would join the two
 * bases. So where that search fails, a {@link BasisVote} decides.
 *
 * @param detectors how many the model has
 * @param effects its mechanisms, likeliest first
 */
record DetectorClasses(int detectors, List<Effect> effects) {
  /** How many of the last joins may be wrong, if the budget allows. */
  private static final int DOUBTED_JOINS = 12;

  /** The most edges that are read in trying the groups on either side. */
  private static final long BUDGET = 20_000_000;

  /** At most this share of the mechanisms may be {@link #strays}. */
  private static final double MOST_STRAYS = 0.2;

  /** A vote would put heralds in one basis, and the split then fails three times as often. */
  private static final double MOST_HERALDS = 0.1;

  /** A split must cost less than this share of the model's edges. */
  private static final double MOST_EDGES = 0.85;

  /**
   * Most circuits have observables in one basis, so a split with them in both costs this factor.
   */
  private static final double BOTH_OBSERVED = 1.25;

  private record Join(int first, int second) {}

  /** Returns the detectors of one basis, if there are two bases. */
  Optional<BitSet> find() {
    Decomposition sums = new Decomposition(effects);
    return exactly(sums)
        .or(
            () ->
                sums.suggestsTwoBases()
                        && new Heralds(effects).candidates().cardinality()
                            <= MOST_HERALDS * detectors
                    ? nearly(sums)
                    : Optional.empty());
  }

  private Optional<BitSet> nearly(Decomposition sums) {
    BasisVote vote = new BasisVote(detectors);
    effects.forEach(effect -> vote.add(effect, sums.part(effect)));
    return Optional.of(vote.side())
        .filter(side -> cost(side) < MOST_EDGES * edges())
        .filter(side -> strays(effects, side).count() <= MOST_STRAYS * effects.size());
  }

  private Optional<BitSet> exactly(Decomposition sums) {
    DisjointSets groups = new DisjointSets(detectors);
    List<Join> joins = new ArrayList<>();
    sums.indivisible().forEach(effect -> join(effect, groups, joins));
    int certain = joins.size();
    effects.forEach(effect -> join(effect, groups, joins));
    long edges = edges();
    int doubted = Math.min(DOUBTED_JOINS, joins.size() - certain);
    while (doubted > 1 && edges << doubted > BUDGET) {
      doubted--;
    }
    List<BitSet> branches =
        IntStream.range(joins.size() - doubted, joins.size())
            .mapToObj(i -> branch(joins, i))
            .toList();
    return best(branches, MOST_EDGES * edges);
  }

  /**
   * Returns the cheapest side below a limit, among all sums of the branches that divide the model.
   */
  private Optional<BitSet> best(List<BitSet> branches, double limit) {
    Map<BitSet, Double> costs = new LinkedHashMap<>();
    BitSet side = new BitSet();
    // In the order of a Gray code, each sum differs from the previous one by one branch.
    for (int sum = 1; sum < 1 << branches.size(); sum++) {
      side.xor(branches.get(Integer.numberOfTrailingZeros(sum)));
      costs.put((BitSet) side.clone(), cost(side));
    }
    return costs.entrySet().stream()
        .filter(each -> each.getValue() < limit)
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .filter(each -> strays(effects, each).findAny().isEmpty())
        .findFirst();
  }

  private long edges() {
    return effects.stream().mapToLong(effect -> effect.detectors().length).sum();
  }

  private static void join(Effect effect, DisjointSets groups, List<Join> joins) {
    for (int detector : effect.detectors()) {
      if (groups.join(effect.detectors()[0], detector)) {
        joins.add(new Join(effect.detectors()[0], detector));
      }
    }
  }

  /** The joins form a tree. This returns the detectors that one of them holds on to the rest. */
  private BitSet branch(List<Join> joins, int omitted) {
    DisjointSets groups = new DisjointSets(detectors);
    IntStream.range(0, joins.size())
        .filter(i -> i != omitted)
        .forEach(i -> groups.join(joins.get(i).first(), joins.get(i).second()));
    return groups.setOf(joins.get(omitted).second());
  }

  /** Counts the edges of the mechanisms that lie on one side, which a true split keeps. */
  private double cost(BitSet side) {
    long edges = 0;
    boolean[] observed = new boolean[2];
    for (Effect effect : effects) {
      int inside = 0;
      for (int detector : effect.detectors()) {
        inside += side.get(detector) ? 1 : 0;
      }
      if (inside == 0 || inside == effect.detectors().length) {
        edges += effect.detectors().length;
        observed[inside == 0 ? 0 : 1] |= effect.observables().length > 0;
      }
    }
    return observed[0] && observed[1] ? BOTH_OBSERVED * edges : edges;
  }

  /** Returns the mechanisms that lie on both sides, and are not the sum of one from each. */
  static Stream<Effect> strays(List<Effect> effects, BitSet side) {
    // At a small distance, mechanisms with the same detectors may flip different observables.
    Map<Long, Set<Long>> pure = new HashMap<>();
    List<Effect> mixed = new ArrayList<>();
    for (Effect effect : effects) {
      long inside = hash(effect, side, true);
      long outside = hash(effect, side, false);
      if (inside != 0 && outside != 0) {
        mixed.add(effect);
      } else {
        pure.computeIfAbsent(inside ^ outside, key -> new HashSet<>()).add(effect.fingerprint());
      }
    }
    return mixed.stream()
        .filter(
            effect -> {
              Set<Long> inside = pure.getOrDefault(hash(effect, side, true), Set.of());
              Set<Long> outside = pure.getOrDefault(hash(effect, side, false), Set.of());
              return inside.stream()
                  .noneMatch(part -> outside.contains(part ^ effect.fingerprint()));
            });
  }

  /** Returns a hash of a mechanism's detectors on one side, which is 0 if it has none there. */
  private static long hash(Effect effect, BitSet side, boolean inside) {
    long hash = 0;
    for (int detector : effect.detectors()) {
      hash ^= side.get(detector) == inside ? Hashing.mix(detector) : 0;
    }
    return hash;
  }
}
