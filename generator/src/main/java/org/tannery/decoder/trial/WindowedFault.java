package org.tannery.decoder.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.problem.StreamProblem;

/** Finds the variables that stand for a single fault in the windows of a shot. */
final class WindowedFault {
  private WindowedFault() {}

  /**
   * Returns, for each window, the variables that it should commit. Those are the largest that lie
   * within the detectors which earlier windows have left.
   */
  static List<BitSet> variables(StreamProblem problem, BitSet syndrome) {
    int[][] columns = problem.graph().checks().transpose().toArrays();
    BitSet committed = problem.committed();
    BitSet left = new BitSet();
    int[] positions = problem.rounds().positions();
    syndrome.stream().forEach(detector -> left.set(positions[detector]));
    long windows = problem.windows(problem.rounds());
    List<BitSet> all = new ArrayList<>();
    for (int window = 0; window < windows; window++) {
      boolean last = window == windows - 1;
      BitSet chosen =
          cover(
              problem,
              columns,
              left.get(problem.start(window), left.size() + problem.start(window)),
              window == 0,
              last);
      if (!last) {
        chosen.and(committed);
      }
      int start = problem.start(window);
      chosen.stream()
          .flatMap(v -> Arrays.stream(columns[v]))
          .forEach(check -> left.flip(start + check));
      all.add(chosen);
    }
    return all;
  }

  private static BitSet cover(
      StreamProblem problem, int[][] columns, BitSet events, boolean first, boolean last) {
    Graph graph = problem.graph();
    List<Integer> candidates =
        events.get(0, graph.syndromeBits()).stream()
            .flatMap(check -> Arrays.stream(graph.checks().row(check)))
            .filter(v -> graph.presence(v).in(first, last, false))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(v -> -columns[v].length)
                    .thenComparingInt(graph.priors()::of))
            .toList();
    BitSet chosen = new BitSet();
    for (int v : candidates) {
      if (Arrays.stream(columns[v]).allMatch(events::get)) {
        chosen.set(v);
        Arrays.stream(columns[v]).forEach(events::clear);
      }
    }
    return chosen;
  }
}
