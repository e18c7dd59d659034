package org.tannery.encoding.stabilizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tannery.encoder.circuit.Circuit;
import org.tannery.encoder.circuit.Gate;
import org.tannery.encoding.stabilizer.Paulis.PauliType;

/** Real amplitudes, which H, CNOT, X and Z keep real. It shares no rule with the tableau. */
final class StateVector {
  private double[] amplitudes;

  private StateVector(double[] amplitudes) {
    this.amplitudes = amplitudes;
  }

  /** Returns a random entangled state of some qubits, with the others in |0⟩. */
  static StateVector random(int qubits, List<Integer> inputs, Random random) {
    int others = ~mask(inputs.stream().mapToInt(q -> q).toArray());
    double[] amplitudes = new double[1 << qubits];
    Arrays.setAll(amplitudes, i -> (i & others) == 0 ? random.nextGaussian() : 0);
    double norm = Math.sqrt(Arrays.stream(amplitudes).map(a -> a * a).sum());
    return new StateVector(Arrays.stream(amplitudes).map(a -> a / norm).toArray());
  }

  StateVector copy() {
    return new StateVector(amplitudes.clone());
  }

  StateVector apply(Circuit circuit) {
    for (Gate gate : circuit.gates()) {
      int target = 1 << gate.target();
      for (int i = 0; i < amplitudes.length; i = ((i | target) + 1) & ~target) {
        double zero = amplitudes[i];
        double one = amplitudes[i | target];
        if (!gate.isCnot()) {
          amplitudes[i] = (zero + one) * Math.sqrt(0.5);
          amplitudes[i | target] = (zero - one) * Math.sqrt(0.5);
        } else if ((i >> gate.control() & 1) == 1) {
          amplitudes[i] = one;
          amplitudes[i | target] = zero;
        }
      }
    }
    return this;
  }

  StateVector apply(PauliType type, int... qubits) {
    int mask = mask(qubits);
    double[] before = amplitudes;
    amplitudes = new double[before.length];
    for (int i = 0; i < before.length; i++) {
      amplitudes[i] =
          type == PauliType.X
              ? before[i ^ mask]
              : before[i] * (1 - 2 * (Integer.bitCount(i & mask) & 1));
    }
    return this;
  }

  double overlap(StateVector other) {
    return IntStream.range(0, amplitudes.length)
        .mapToDouble(i -> amplitudes[i] * other.amplitudes[i])
        .sum();
  }

  /** Asserts that the outcome is certain, and tells whether it is −1. */
  boolean measure(PauliType type, int[] qubits) {
    double expectation = overlap(copy().apply(type, qubits));
    assertThat(Math.abs(expectation)).isCloseTo(1, within(1e-9));
    return expectation < 0;
  }

  /** Measures a qubit in Z, with the chances that the amplitudes give, and resets it. */
  boolean collapse(int qubit, Random random) {
    boolean one = 2 * random.nextDouble() - 1 > overlap(copy().apply(PauliType.Z, qubit));
    if (one) {
      apply(PauliType.X, qubit);
    }
    double[] before = amplitudes.clone();
    Arrays.setAll(amplitudes, i -> (i >> qubit & 1) == 0 ? before[i] : 0);
    double norm = Math.sqrt(overlap(this));
    Arrays.setAll(amplitudes, i -> amplitudes[i] / norm);
    return one;
  }

  private static int mask(int[] qubits) {
    return Arrays.stream(qubits).map(qubit -> 1 << qubit).sum();
  }
}
