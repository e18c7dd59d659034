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

  private final Random random = new Random(1);

  OrbitStarts(int variables) {
    load = new int[variables];
  }

  /**
   * Returns the orbits, each turned to start at the member that overlaps least with those already
   * placed. Each pass after the first places every orbit again, and breaks ties at random.
   */
  List<int[]> spread(List<int[]> orbits, IntFunction<int[]> touched, int passes) {
    List<int[][]> members =
        orbits.stream()
            .map(orbit -> Arrays.stream(orbit).mapToObj(touched).toArray(int[][]::new))
            .toList();
    int[] starts = new int[orbits.size()];
    for (int pass = 0; pass < passes; pass++) {
      for (int i = 0; i < starts.length; i++) {
        int[][] choices = members.get(i);
        if (pass > 0) {
          add(choices[starts[i]], -1);
        }
        starts[i] = best(choices, pass > 0 ? random.nextInt(choices.length) : 0);
        add(choices[starts[i]], 1);
      }
    }
    return IntStream.range(0, starts.length).mapToObj(i -> turn(orbits.get(i), starts[i])).toList();
  }

  /** Returns the first of the best choices, counting from {@code from}. */
  private int best(int[][] choices, int from) {
    int best = from;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < choices.length; i++) {
      int choice = (from + i) % choices.length;
      long overlap = 0;
      for (int v : choices[choice]) {
        overlap += (long) load[v] * load[v];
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
