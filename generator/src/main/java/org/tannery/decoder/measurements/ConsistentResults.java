package org.tannery.decoder.measurements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tannery.algebra.BitSets;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;

/**
 * Draws raw results that give some detection events, uniformly among all that do. So the sweep
 * bits, the logical values and every result that no detector fixes are random, as they can be on a
 * device.
 */
public final class ConsistentResults {
  /** Stands in an equation for the constant 1. It sorts before every result. */
  private static final int ONE = -1;

  /** Sets of results whose sum is 0, by their latest. No two have the same one. */
  private final Map<Integer, NavigableSet<Integer>> equations = new HashMap<>();

  private ConsistentResults() {}

  /**
   * Returns a shot's frames, given the events of each. An event that contradicts earlier ones is
   * passed over. The bits beyond the end of a short frame are random too.
   */
  public static List<BitSet> draw(
      Measurements measurements, List<BitSet> events, SplittableRandom random) {
    ConsistentResults system = new ConsistentResults();
    BitSet sweepBits = coins(measurements.sweepBits(), random);
    int last = events.size() - 1;
    for (int round = 0; round <= last; round++) {
      MeasurementMap map = measurements.frame(round, round == last);
      system.add(map, (int) measurements.resultsBefore(round), sweepBits, events.get(round));
    }
    BitSet results = system.solve(coins((int) measurements.results(last + 1), random));
    List<BitSet> frames = new ArrayList<>();
    for (int round = 0; round <= last; round++) {
      MeasurementMap map = measurements.frame(round, round == last);
      int start = (int) measurements.resultsBefore(round);
      BitSet rest =
          BitSets.joined(
              sweepBits.get(0, map.sweepBits()),
              map.sweepBits(),
              coins(measurements.bits() - map.bits(), random));
      frames.add(BitSets.joined(results.get(start, start + map.results()), map.results(), rest));
    }
    return frames;
  }

  private static BitSet coins(int bits, SplittableRandom random) {
    return BitSets.of(IntStream.range(0, bits).filter(bit -> random.nextBoolean()));
  }

  /** Adds the detectors of a frame whose first result has some place in the record. */
  private void add(MeasurementMap map, int start, BitSet sweepBits, BitSet events) {
    int origin = start - map.history();
    int firstSweep = map.history() + map.results();
    for (int detector = 0; detector < map.detectors().rows(); detector++) {
      int[] row = map.detectors().row(detector);
      NavigableSet<Integer> equation = new TreeSet<>();
      // A stream may be too short for its final readout, which then reads zeros.
      Arrays.stream(row)
          .filter(column -> column < firstSweep && origin + column >= 0)
          .forEach(column -> equation.add(origin + column));
      long ones =
          Arrays.stream(row)
              .filter(
                  column ->
                      column == map.one()
                          || (map.isSweep(column) && sweepBits.get(column - firstSweep)))
              .count();
      if (events.get(detector) != (ones % 2 == 1)) {
        equation.add(ONE);
      }
      eliminate(equation);
    }
  }

  private void eliminate(NavigableSet<Integer> equation) {
    while (!equation.isEmpty() && equation.last() != ONE) {
      NavigableSet<Integer> earlier = equations.putIfAbsent(equation.last(), equation);
      if (earlier == null) {
        return;
      }
      for (int term : earlier) {
        if (!equation.remove(term)) {
          equation.add(term);
        }
      }
    }
  }

  /** Corrects the latest result of each equation, from the earliest on. */
  private BitSet solve(BitSet results) {
    equations.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            each -> {
              if (each.getValue().stream().filter(term -> term == ONE || results.get(term)).count()
                      % 2
                  == 1) {
                results.flip(each.getKey());
              }
            });
    return results;
  }
}
