package org.tannery.decoder.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.Hashing;

/**
 * Gives the detectors at one end of a model their positions, a round at a time. A detector plays
 * the part of a place in a full round if its errors flip the same detectors in the rounds before.
 * It only ever takes a place of its own kind, since a decoder may test neither a second basis nor
 * heralds.
 *
 * <p>Detectors are numbered from where the full rounds stop, so theirs are negative. For the start
 * of a model, the caller reverses time.
 */
final class EndPositions {
  private static final int UNPLACED = Integer.MAX_VALUE;

  private record Match(int detector, int place, double likeness) {}

  private final int size;
  private final List<int[]> mechanisms;
  private final IntUnaryOperator kind;
  private final int[] positions;

  /** For each position after the start of a full round, what its errors flip before that start. */
  private final Map<Integer, Set<Long>> expected = new HashMap<>();

  /** The positions that have each of those hashes. */
  private final Map<Long, Set<Integer>> owners = new HashMap<>();

  /**
   * Prepares to place so many detectors.
   *
   * @param mechanisms the detectors of all mechanisms
   * @param kind gives a number for the kind of each detector, which some place of a round must have
   */
  EndPositions(int size, List<int[]> mechanisms, int detectors, IntUnaryOperator kind) {
    this.kind = kind;
    this.size = size;
    this.mechanisms =
        mechanisms.stream().filter(each -> Arrays.stream(each).anyMatch(d -> d >= 0)).toList();
    positions = new int[detectors];
    Arrays.fill(positions, UNPLACED);
  }

  /** Returns the positions, given the detectors of the mechanisms that start in one full round. */
  int[] find(List<int[]> typical) {
    typical.forEach(this::expect);
    int round = 0;
    while (place(round)) {
      round++;
    }
    placeRest(Math.max(0, round - 1));
    return positions;
  }

  /** Returns a hash of some detectors' distances from an origin. */
  static long hash(IntStream detectors, int origin) {
    return detectors.mapToLong(detector -> Hashing.mix(detector - origin)).sum();
  }

  private void expect(int[] mechanism) {
    IntSummaryStatistics span = Arrays.stream(mechanism).summaryStatistics();
    for (int round = Math.floorDiv(span.getMin(), size) + 1;
        round * size <= span.getMax();
        round++) {
      int start = round * size;
      long hash = hash(Arrays.stream(mechanism).filter(d -> d < start), start);
      for (int detector : mechanism) {
        if (detector >= start) {
          expected.computeIfAbsent(detector - start, key -> new HashSet<>()).add(hash);
          owners.computeIfAbsent(hash, key -> new TreeSet<>()).add(detector - start);
        }
      }
    }
  }

  /** Fills one round with the likest detectors, and tells whether it found any. */
  private boolean place(int round) {
    int start = round * size;
    BitSet matched = new BitSet();
    BitSet taken = new BitSet();
    boolean inOrder = true;
    for (Match match : matches(start)) {
      if (!matched.get(match.detector())
          && !taken.get(match.place())
          && suits(match.detector(), match.place())) {
        matched.set(match.detector());
        taken.set(match.place());
        if (match.place() < size) {
          positions[match.detector()] = start + match.place();
          inOrder &= match.detector() == start + match.place();
        }
      }
    }
    boolean found = !taken.get(0, size).isEmpty();
    // A detector whose errors all stay in its round can be known only by its number.
    for (int d = start; found && inOrder && d < Math.min(positions.length, start + size); d++) {
      positions[d] =
          positions[d] == UNPLACED && !taken.get(d - start) && suits(d, d) ? d : positions[d];
    }
    return found;
  }

  /** Returns the matches of the detectors that have no position yet, best first. */
  private List<Match> matches(int start) {
    SortedMap<Integer, Set<Long>> seen = new TreeMap<>();
    for (int[] mechanism : mechanisms) {
      int[] placed =
          Arrays.stream(mechanism).map(this::position).filter(at -> at != UNPLACED).toArray();
      for (int detector : mechanism) {
        if (placed.length > 0 && position(detector) == UNPLACED) {
          seen.computeIfAbsent(detector, key -> new HashSet<>())
              .add(hash(Arrays.stream(placed), start));
        }
      }
    }
    List<Match> matches = new ArrayList<>();
    seen.forEach(
        (detector, hashes) -> {
          SortedMap<Integer, Integer> shared = new TreeMap<>();
          hashes.stream()
              .flatMap(hash -> owners.getOrDefault(hash, Set.of()).stream())
              .forEach(place -> shared.merge(place, 1, Integer::sum));
          shared.forEach(
              (place, common) -> {
                double either =
                    hashes.size() + expected.getOrDefault(place, Set.of()).size() - common;
                matches.add(new Match(detector, place, common / either));
              });
        });
    matches.sort(
        Comparator.<Match>comparingDouble(match -> -match.likeness())
            .thenComparing(match -> match.detector() != start + match.place()));
    return matches;
  }

  private boolean suits(int detector, int position) {
    return kind.applyAsInt(detector) == kind.applyAsInt(position % size - size);
  }

  private int position(int detector) {
    return detector < 0 ? detector : positions[detector];
  }

  /** The detectors that match nothing take the free places from a round on. */
  private void placeRest(int round) {
    BitSet taken = BitSets.of(Arrays.stream(positions).filter(at -> at != UNPLACED));
    for (int detector = 0; detector < positions.length; detector++) {
      if (positions[detector] == UNPLACED) {
        int free = round * size;
        while (taken.get(free) || !suits(detector, free)) {
          free++;
        }
        positions[detector] = free;
        taken.set(free);
      }
    }
  }
}
