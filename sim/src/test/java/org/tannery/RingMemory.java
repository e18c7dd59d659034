package org.tannery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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

  /** The heralds that end each round before the final readout. */
  private final int heralds;

  private final List<int[]> detectors = new ArrayList<>();
  private final List<int[]> observables = new ArrayList<>();
  private final DoubleStream.Builder probabilities = DoubleStream.builder();

  private RingMemory(int qubits, int rounds, int heralds) {
    this.qubits = qubits;
    this.rounds = rounds;
    this.heralds = heralds;
  }

  /** Returns the model of so many rounds and a final readout. */
  public static DetectorErrorModel of(int qubits, int rounds, double p) {
    return new RingMemory(qubits, rounds, 0).model(p);
  }

  /**
   * Returns the same with measurements: each round's Z checks and X checks, and last the qubits.
   */
  public static DetectorErrorModel measured(int qubits, int rounds, double p) {
    return new RingMemory(qubits, rounds, 0).measured(p);
  }

  /**
   * Adds a herald for each qubit and round. The next round sees the erasure of every other qubit.
   */
  public static DetectorErrorModel heralded(int qubits, int rounds, double p) {
    return new RingMemory(qubits, rounds, qubits).measured(p);
  }

  private DetectorErrorModel model(double p) {
    for (int round = 0; round <= rounds; round++) {
      for (int qubit = 0; qubit < qubits; qubit++) {
        addErrors(round, qubit, p, -1);
        if (round < rounds) {
          add(p, false, z(round, qubit), z(round + 1, qubit));
          add(p, false, x(round, qubit), x(round + 1, qubit));
        }
        if (round < rounds && qubit < heralds) {
          add(p, false, herald(round, qubit));
          addErrors(round + qubit % 2, qubit, p, herald(round, qubit));
        }
      }
    }
    return DetectorErrorModel.of(
        "ring",
        SparseMatrix.of(z(rounds, qubits), detectors.toArray(int[][]::new)).transpose(),
        SparseMatrix.of(1, observables.toArray(int[][]::new)).transpose(),
        probabilities.build().toArray());
  }

  private DetectorErrorModel measured(double p) {
    int period = 2 * qubits + heralds;
    int end = rounds * period;
    int results = end + qubits;
    int[][] rows = new int[end][];
    for (int check = 0; check < qubits; check++) {
      rows[check] = new int[] {check};
      for (int round = 0; round < rounds; round++) {
        int at = round * period + check;
        if (round > 0) {
          rows[z(round, check)] = new int[] {at, at - period};
          rows[x(round, check)] = new int[] {at + qubits, at + qubits - period, results};
        }
        if (check < heralds) {
          rows[herald(round, check)] = new int[] {at + 2 * qubits};
        }
      }
      rows[z(rounds, check)] =
          new int[] {end + check, end + (check + qubits - 1) % qubits, end - period + check};
    }
    MeasurementMap map =
        new MeasurementMap(
            results,
            SparseMatrix.of(results + 1, rows),
            SparseMatrix.of(results + 1, new int[] {end}),
            SparseMatrix.generate(results, period, result -> IntStream.of(result % period)),
            Collections.nCopies(results, p / 2));
    return model(p)
        .withMeasurements(new Measurements(List.of(map), SparseMatrix.of(1, new int[0]), false));
  }

  /** Adds a qubit's three Paulis, which also light a herald unless that is -1. */
  private void addErrors(int round, int qubit, double p, int herald) {
    int next = (qubit + 1) % qubits;
    add(p, qubit == 0, herald, z(round, qubit), z(round, next));
    add(p, false, herald, x(round, qubit), x(round, next));
    add(
        p / 2,
        qubit == 0,
        herald,
        z(round, qubit),
        z(round, next),
        x(round, qubit),
        x(round, next));
  }

  private int z(int round, int check) {
    return Math.max(0, 2 * round - 1) * qubits + round * heralds + check;
  }

  private int x(int round, int check) {
    return round == 0 || round == rounds ? -1 : z(round, check) + qubits;
  }

  private int herald(int round, int qubit) {
    return z(round + 1, qubit) - heralds;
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
