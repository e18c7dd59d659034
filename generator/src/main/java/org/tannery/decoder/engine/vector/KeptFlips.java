package org.tannery.decoder.engine.vector;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.graph.Graph;

/**
 * The warm start of the lanes. Few variables are kept, so they are set one by one around the first
 * iteration, and the vector loops know nothing of them.
 *
 * <p>A kept variable's bias must not change in that iteration. With a prior of 0 for so long, and a
 * γ of 0, its update only catches up.
 */
final class KeptFlips {
  private record Kept(int lane, int variable) {}

  private final Algorithm algorithm;
  private final Graph graph;
  private final LaneState state;
  private final List<Kept> kept = new ArrayList<>();

  /** The bias update of each variable. */
  private final int[] updates;

  KeptFlips(Algorithm algorithm, Graph graph, FlatSchedule schedule, LaneState state) {
    this.algorithm = algorithm;
    this.graph = graph;
    this.state = state;
    updates = new int[graph.variables()];
    for (int i = 0; i < schedule.biases.writes.length; i++) {
      updates[schedule.biases.writes[i] / LaneState.VECTOR] = i;
    }
  }

  void add(int lane, BitSet variables) {
    for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
      kept.add(new Kept(lane, v));
    }
  }

  /** Call it once the new frames have their posteriors. */
  void startIteration() {
    for (Kept each : kept) {
      int v = each.variable();
      int start = algorithm.startPrior(graph, v) + algorithm.keptBias(graph, v);
      state.set(state.posteriors, v, each.lane(), start);
      state.set(state.priors, v, each.lane(), 0);
    }
  }

  void endIteration() {
    for (Kept each : kept) {
      int v = each.variable();
      state.set(state.biases, updates[v], each.lane(), algorithm.keptBias(graph, v));
      state.set(state.priors, v, each.lane(), state.prior(v, each.lane()));
    }
    kept.clear();
  }
}
