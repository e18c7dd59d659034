package org.tannery.decoder.stream;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Deferral;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.WarmStart;
import org.tannery.decoder.problem.StreamProblem;

/** Works out what a window's pass commits, and what it hands to the next window. */
public final class Handover {
  private final Algorithm algorithm;
  private final StreamProblem problem;
  private final Graph graph;
  private final int[][] columns;
  private final UnaryOperator<BitSet> readout;

  /** For each variable, the one of the next window that keeps its flip, or -1. */
  private final int[] heirs;

  public Handover(Blueprint design) {
    algorithm = design.algorithm();
    problem = design.streaming().problem();
    graph = problem.graph();
    columns = graph.checks().transpose().toArrays();
    readout = graph.readout().function();
    heirs = new int[graph.variables()];
    Arrays.fill(heirs, -1);
    WarmStart warm = graph.warmStart();
    for (int v = 0; warm != null && v < heirs.length; v++) {
      if (warm.sources().get(v) >= 0) {
        heirs[warm.sources().get(v)] = v;
      }
    }
  }

  /** Takes the result apart, as {@link StreamProblem} describes it. */
  public WindowPass after(Window window, Pass found, int confidence) {
    Deferral deferral = graph.deferral();
    Pass pass =
        deferral == null || found.converged()
            ? found
            : found.withFlipped(sound(deferral, found.flipped(), window));
    int observables = problem.resultBits();
    BitSet result = readout.apply(pass.flipped());
    BitSet flips = result.get(0, observables);
    if (window.last()) {
      flips.xor(result.get(observables, 2 * observables));
    }
    BitSet carry = deferral == null ? new BitSet() : deferred(deferral, window.syndrome());
    for (int bit = result.nextSetBit(2 * observables); bit >= 0; bit = result.nextSetBit(bit + 1)) {
      carry.flip(problem.carried().get(bit - 2 * observables));
    }
    return new WindowPass(pass, flips, carry, kept(pass), confidence);
  }

  private BitSet sound(Deferral deferral, BitSet flipped, Window window) {
    BitSet unmet = (BitSet) window.syndrome().clone();
    flipped.stream().flatMap(v -> Arrays.stream(columns[v])).forEach(unmet::flip);
    unmet.andNot(problem.off(window.loaded()));
    BitSet sound = (BitSet) flipped.clone();
    flipped.stream()
        .filter(v -> deferral.screens(columns[v], graph))
        .filter(v -> Arrays.stream(columns[v]).anyMatch(unmet::get))
        .forEach(sound::clear);
    return sound;
  }

  /** Every committed event is handed on. The result's carry takes back those that flips explain. */
  private static BitSet deferred(Deferral deferral, BitSet syndrome) {
    BitSet carry = new BitSet();
    int committed = deferral.targets().size();
    for (int c = syndrome.nextSetBit(0); c >= 0 && c < committed; c = syndrome.nextSetBit(c + 1)) {
      if (deferral.target(c) >= 0) {
        carry.flip(deferral.target(c));
      }
    }
    return carry;
  }

  private BitSet kept(Pass pass) {
    BitSet kept = new BitSet();
    if (!algorithm.keeps(pass)) {
      return kept;
    }
    BitSet flipped = pass.flipped();
    for (int v = flipped.nextSetBit(0); v >= 0; v = flipped.nextSetBit(v + 1)) {
      if (heirs[v] >= 0) {
        kept.set(heirs[v]);
      }
    }
    return kept;
  }
}
