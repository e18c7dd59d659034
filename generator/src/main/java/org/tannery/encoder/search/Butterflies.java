package org.tannery.encoder.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.Permutation;
import org.tannery.encoder.circuit.Gate;

/**
 * Layers of CNOTs that follow a code's symmetries, as in the encoder of a Reed–Muller code.
 *
 * <p>Take a symmetry that swaps qubits in pairs. A CNOT on each pair splits the code into two
 * smaller ones, by Plotkin's (u, u + v) construction. Swaps that commute can be used one after
 * another. A greedy search does not find these layers, because they pay only when they are whole.
 *
 * @param n the number of qubits
 * @param swaps one for each layer
 */
record Butterflies(int n, List<Permutation> swaps) {
  int layers() {
    return swaps.size();
  }

  /** Keeps only the first layers. */
  Butterflies limit(int layers) {
    return new Butterflies(n, swaps.subList(0, layers));
  }

  /** Multiplies one swap by another. They generate the same group, but give other gates. */
  Butterflies mixed(int changed, int other) {
    List<Permutation> next = new ArrayList<>(swaps);
    next.set(changed, Permutation.of(n, q -> swaps.get(changed).apply(swaps.get(other).apply(q))));
    return new Butterflies(n, next);
  }

  /** Returns the gates, the encoder's last one first. */
  List<Gate> gates() {
    List<List<Integer>> orbits = orbits();
    List<Gate> gates = new ArrayList<>();
    for (int layer = 0; layer < layers(); layer++) {
      int bit = 1 << layer;
      for (List<Integer> orbit : orbits) {
        IntStream.range(0, orbit.size())
            .filter(place -> (place & bit) != 0)
            .forEach(place -> gates.add(new Gate(orbit.get(place - bit), orbit.get(place))));
      }
    }
    return gates;
  }

  /** Lists each orbit so that a swap changes one bit of a qubit's place in it. */
  List<List<Integer>> orbits() {
    List<List<Integer>> orbits = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = 0; first < n; first = seen.nextClearBit(first)) {
      List<Integer> orbit = new ArrayList<>(List.of(first));
      for (Permutation swap : swaps) {
        if (!orbit.contains(swap.apply(first))) {
          orbit.addAll(orbit.stream().map(swap::apply).toList());
        }
      }
      orbit.forEach(seen::set);
      orbits.add(orbit);
    }
    return orbits;
  }
}
