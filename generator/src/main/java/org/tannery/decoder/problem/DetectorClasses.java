package org.tannery.decoder.problem;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tannery.algebra.Hashing;

/**
 * Sorts the detectors of a connected model into two bases. It needs neither coordinates nor Stim's
 * {@code ^} separators.
 *
 * <p>Under depolarizing noise, the X part and the Z part of a Y error are mechanisms too. So a
 * mechanism that is not the sum of two others lies in one basis, and joins its detectors into a
 * group. That usually leaves just the two bases. At a small distance it leaves more groups. Those
 * are joined further by the likeliest mechanisms, and the last few are then moved from side to side
 * for as long as that makes the two graphs smaller.
 */
final class DetectorClasses {
  /** How many of the last joins may be wrong. */
  private static final int DOUBTED_JOINS = 32;

  /** The search for the best split stops improving it after reading so many edges. */
  private static final long BUDGET = 50_000_000;

  /** How many mechanisms are tried as the first part of another. It bounds the work. */
  private static final int TRIED_PARTS = 1000;

  /** A split must leave at most this share of the edges. */
  private static final double MOST_EDGES = 0.75;

  /** At least this share of a split's variables must be mechanisms of the model on their own. */
  private static final double LEAST_PURE = 0.75;

  private final int detectors;
  private final List<Effect> effects;

  private record Join(int first, int second) {}

  private record Cut(BitSet side, long edges, boolean plausible) {}

  private DetectorClasses(int detectors, List<Effect> effects) {
    this.detectors = detectors;
    this.effects = effects;
  }

  /**
   * Returns the detectors of one basis, if there are two bases.
   *
   * @param effects the mechanisms, likeliest first
   */
  static Optional<BitSet> find(int detectors, List<Effect> effects) {
    return new DetectorClasses(detectors, effects).find();
  }

  private Optional<BitSet> find() {
    DisjointSets groups = new DisjointSets(detectors);
    List<Join> joins = new ArrayList<>();
    indivisible().forEach(effect -> join(effect, groups, joins));
    int certain = joins.size();
    effects.forEach(effect -> join(effect, groups, joins));
    List<BitSet> moves = moves(joins, Math.max(certain, joins.size() - DOUBTED_JOINS));
    Cut whole = cut(new BitSet());
    Cut best = whole;
    for (long work = 0; work < BUDGET; work += moves.size() * whole.edges()) {
      Cut next = bestMove(best, moves);
      if (next.edges() == best.edges()) {
        break;
      }
      best = next;
    }
    return best.plausible() && best.edges() <= MOST_EDGES * whole.edges()
        ? Optional.of(best.side())
        : Optional.empty();
  }

  /**
   * Returns the sets of detectors that may change sides together. The joins form a tree. Each
   * doubted join gives the group at either end, and the whole branch that it holds.
   */
  private List<BitSet> moves(List<Join> joins, int firstDoubted) {
    DisjointSets groups = groups(joins, i -> i < firstDoubted);
    Set<BitSet> moves = new LinkedHashSet<>();
    for (int doubted : IntStream.range(firstDoubted, joins.size()).toArray()) {
      Join join = joins.get(doubted);
      moves.add(groups.setOf(join.first()));
      moves.add(groups.setOf(join.second()));
      moves.add(groups(joins, i -> i != doubted).setOf(join.second()));
    }
    return List.copyOf(moves);
  }

  private Cut bestMove(Cut from, List<BitSet> moves) {
    Cut best = from;
    for (BitSet move : moves) {
      BitSet side = (BitSet) from.side().clone();
      side.xor(move);
      Cut moved = cut(side);
      best = moved.edges() < best.edges() ? moved : best;
    }
    return best;
  }

  private static void join(Effect effect, DisjointSets groups, List<Join> joins) {
    for (int detector : effect.detectors()) {
      if (groups.join(effect.detectors()[0], detector)) {
        joins.add(new Join(effect.detectors()[0], detector));
      }
    }
  }

  /** Returns the mechanisms that are not two others side by side. */
  private List<Effect> indivisible() {
    Set<Long> known = effects.stream().map(Effect::fingerprint).collect(toSet());
    Map<Integer, List<Effect>> byFirst =
        effects.stream().collect(groupingBy(effect -> effect.detectors()[0]));
    return effects.stream()
        .filter(
            whole ->
                byFirst.getOrDefault(whole.detectors()[0], List.of()).stream()
                    .limit(TRIED_PARTS)
                    .noneMatch(
                        part ->
                            isProperSubset(part.detectors(), whole.detectors())
                                && known.contains(whole.fingerprint() ^ part.fingerprint())))
        .toList();
  }

  private static boolean isProperSubset(int[] part, int[] whole) {
    int matched = 0;
    for (int i = 0; i < whole.length && matched < part.length; i++) {
      matched += whole[i] == part[matched] ? 1 : 0;
    }
    return matched == part.length && part.length < whole.length;
  }

  private DisjointSets groups(List<Join> joins, IntPredicate used) {
    DisjointSets groups = new DisjointSets(detectors);
    IntStream.range(0, joins.size())
        .filter(used)
        .forEach(i -> groups.join(joins.get(i).first(), joins.get(i).second()));
    return groups;
  }

  /** Measures the two graphs that result if these detectors form one basis. */
  private Cut cut(BitSet side) {
    Set<Long> parts = new HashSet<>();
    Set<Long> pure = new HashSet<>();
    long edges = 0;
    for (Effect effect : effects) {
      long[] hashes = new long[2];
      int[] sizes = new int[2];
      for (int detector : effect.detectors()) {
        int basis = side.get(detector) ? 1 : 0;
        hashes[basis] ^= Hashing.mix(detector);
        sizes[basis]++;
      }
      for (int basis = 0; basis < 2; basis++) {
        edges += sizes[basis] > 0 && parts.add(hashes[basis]) ? sizes[basis] : 0;
        if (sizes[1 - basis] == 0) {
          pure.add(hashes[basis]);
        }
      }
    }
    return new Cut(side, edges, pure.size() >= LEAST_PURE * parts.size());
  }
}
