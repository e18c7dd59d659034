package org.tannery.encoder.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tannery.encoder.circuit.Gate;

/**
 * Shortens a stage in which each target gathers the parity of some controls. If two targets share
 * most of their controls, one CNOT between them comes first, and the second then gathers only the
 * difference. The result equals the stage followed by the gates in {@code mixing}.
 *
 * @param mixing CNOTs among the targets, which run first
 * @param gathering CNOTs from the controls to the targets
 */
public record SharedSums(List<Gate> mixing, List<Gate> gathering) {
  /** Each step looks at every pair of targets, so a larger stage is left as it is. */
  private static final int MOST_TARGETS = 1024;

  /** Makes the saving that is largest, until none is left. The gates are those of one block. */
  public static SharedSums of(List<Gate> stage) {
    Map<Integer, BitSet> controls = new TreeMap<>();
    stage.forEach(g -> controls.computeIfAbsent(g.target(), t -> new BitSet()).flip(g.control()));
    if (controls.size() > MOST_TARGETS) {
      return new SharedSums(List.of(), stage);
    }
    List<Integer> targets = List.copyOf(controls.keySet());
    List<BitSet> sums = List.copyOf(controls.values());
    int[][] savings = new int[sums.size()][sums.size()];
    for (int i = 0; i < sums.size(); i++) {
      value(i, sums, savings);
    }
    List<Gate> mixing = new ArrayList<>();
    for (Gate best = best(savings); best.isCnot(); best = best(savings)) {
      sums.get(best.target()).xor(sums.get(best.control()));
      value(best.target(), sums, savings);
      mixing.add(new Gate(targets.get(best.control()), targets.get(best.target())));
    }
    List<Gate> gathering = new ArrayList<>();
    controls.forEach(
        (target, sum) -> sum.stream().forEach(c -> gathering.add(new Gate(c, target))));
    return new SharedSums(mixing, gathering);
  }

  private static void value(int changed, List<BitSet> sums, int[][] savings) {
    for (int other = 0; other < sums.size(); other++) {
      if (other != changed) {
        BitSet difference = (BitSet) sums.get(changed).clone();
        difference.xor(sums.get(other));
        int cost = 1 + difference.cardinality();
        savings[other][changed] = sums.get(changed).cardinality() - cost;
        savings[changed][other] = sums.get(other).cardinality() - cost;
      }
    }
  }

  /** Returns a gate that is no CNOT if none saves anything. */
  private static Gate best(int[][] savings) {
    Gate best = Gate.hadamard(0);
    int most = 0;
    for (int from = 0; from < savings.length; from++) {
      for (int to = 0; to < savings.length; to++) {
        if (savings[from][to] > most) {
          most = savings[from][to];
          best = new Gate(from, to);
        }
      }
    }
    return best;
  }
}
