package org.tannery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;

/**
 * The memory of a ring of qubits, with a Z check and an X check between neighbours. It is no code,
 * but it has all that a circuit's model has: two bases, Y errors, a cyclic symmetry, and only Z
 * detectors in its first round and its final readout.
 */
public final class RingMemory {
  private final int qubits;
  private final int rounds;
  private final List<int[]> detectors = new ArrayList<>();
  private final List<int[]> observables = new ArrayList<>();
  private final DoubleStream.Builder probabilities = DoubleStream.builder();

  private RingMemory(int qubits, int rounds) {
    this.qubits = qubits;
    this.rounds = rounds;
  }

  /** Returns the model of so many rounds and a final readout. */
  public static DetectorErrorModel of(int qubits, int rounds, double p) {
    RingMemory ring = new RingMemory(qubits, rounds);
    for (int round = 0; round <= rounds; round++) {
      for (int qubit = 0; qubit < qubits; qubit++) {
        ring.addErrors(round, qubit, p);
      }
    }
    return DetectorErrorModel.of(
        "ring",
        SparseMatrix.of(2 * qubits * rounds, ring.detectors.toArray(int[][]::new)).transpose(),
        SparseMatrix.of(1, ring.observables.toArray(int[][]::new)).transpose(),
        ring.probabilities.build().toArray());
  }

  /**
   * Returns the same with measurements: each round's Z checks and X checks, and last the qubits.
   */
  public static DetectorErrorModel measured(int qubits, int rounds, double p) {
    RingMemory ring = new RingMemory(qubits, rounds);
    int period = 2 * qubits;
    int results = rounds * period + qubits;
    int[][] rows = new int[rounds * period][];
    for (int check = 0; check < qubits; check++) {
      rows[check] = new int[] {check};
      for (int round = 1; round < rounds; round++) {
        int at = round * period + check;
        rows[ring.z(round, check)] = new int[] {at, at - period};
        rows[ring.x(round, check)] = new int[] {at + qubits, at - qubits, results};
      }
      int end = rounds * period;
      rows[ring.z(rounds, check)] =
          new int[] {end + check, end + (check + qubits - 1) % qubits, end - period + check};
    }
    MeasurementMap map =
        new MeasurementMap(
            results,
            SparseMatrix.of(results + 1, rows),
            SparseMatrix.of(results + 1, new int[] {rounds * period}),
            SparseMatrix.generate(results, period, result -> IntStream.of(result % period)));
    return of(qubits, rounds, p)
        .withMeasurements(new Measurements(List.of(map), SparseMatrix.of(1, new int[0]), false));
  }

  private void addErrors(int round, int qubit, double p) {
    int next = (qubit + 1) % qubits;
    add(p, qubit == 0, z(round, qubit), z(round, next));
    add(p, false, x(round, qubit), x(round, next));
    add(p / 2, qubit == 0, z(round, qubit), z(round, next), x(round, qubit), x(round, next));
    if (round < rounds) {
      add(p, false, z(round, qubit), z(round + 1, qubit));
      add(p, false, x(round, qubit), x(round + 1, qubit));
    }
  }

  private int z(int round, int check) {
    return Math.max(0, 2 * round - 1) * qubits + check;
  }

  private int x(int round, int check) {
    return round == 0 || round == rounds ? -1 : z(round, check) + qubits;
  }

  private void add(double p, boolean observed, int... flipped) {
    int[] existing = Arrays.stream(flipped).filter(detector -> detector >= 0).toArray();
    if (existing.length > 0) {
      detectors.add(existing);
      observables.add(observed ? new int[] {0} : new int[0]);
      probabilities.add(p);
    }
  }
}
