package org.tannery.decoder.shape.parallel;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Chooses which member of each orbit goes into a phase's first layer. The members should share few
 * variables, because a shared variable costs an adder and slows convergence.
 */
final class OrbitStarts {
  /** For each variable, the updates in the first layer that change it. */
  private final int[] load;

  /** For each variable, in how many passes it has stayed shared. Sharing it then costs more. */
  private final int[] penalty;

  private final Random random = new Random(1);

  OrbitStarts(int variables) {
    load = new int[variables];
    penalty = new int[variables];
  }

  /**
   * Returns the orbits, each turned to start at the member that overlaps least with those already
   * placed. Each pass after the first places every orbit again, and breaks ties at random. The best
   * pass counts.
   */
  List<int[]> spread(List<int[]> orbits, IntFunction<int[]> touched, int passes) {
    List<int[][]> members =
        orbits.stream()
            .map(orbit -> Arrays.stream(orbit).mapToObj(touched).toArray(int[][]::new))
            .toList();
    int[] starts = new int[orbits.size()];
    int[] kept = starts.clone();
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < passes && least > 0; pass++) {
      for (int i = 0; i < starts.length; i++) {
        int[][] choices = members.get(i);
        if (pass > 0) {
          add(choices[starts[i]], -1);
        }
        starts[i] = best(choices, pass > 0 ? random.nextInt(choices.length) : 0);
        add(choices[starts[i]], 1);
      }
      long sharing = penalise();
      if (sharing < least) {
        least = sharing;
        System.arraycopy(starts, 0, kept, 0, starts.length);
      }
    }
    Arrays.fill(penalty, 0);
    for (int i = 0; i < starts.length; i++) {
      add(members.get(i)[starts[i]], -1);
      add(members.get(i)[kept[i]], 1);
    }
    return IntStream.range(0, kept.length).mapToObj(i -> turn(orbits.get(i), kept[i])).toList();
  }

  /** Raises the penalty of each shared variable, and counts the pairs of updates that share one. */
  private long penalise() {
    long pairs = 0;
    for (int v = 0; v < load.length; v++) {
      penalty[v] += load[v] > 1 ? 1 : 0;
      pairs += load[v] * (load[v] - 1L) / 2;
    }
    return pairs;
  }

  /** Returns the first of the best choices, counting from {@code from}. */
  private int best(int[][] choices, int from) {
    int best = from;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < choices.length; i++) {
      int choice = (from + i) % choices.length;
      long overlap = 0;
      for (int v : choices[choice]) {
        overlap += (1L + penalty[v]) * load[v] * load[v];
      }
      best = overlap < least ? choice : best;
      least = Math.min(least, overlap);
    }
    return best;
  }

  private void add(int[] variables, int change) {
    for (int v : variables) {
      load[v] += change;
    }
  }

  private static int[] turn(int[] orbit, int start) {
    return IntStream.range(0, orbit.length).map(t -> orbit[(start + t) % orbit.length]).toArray();
  }
}
