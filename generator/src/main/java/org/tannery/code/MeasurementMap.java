package org.tannery.code;

import static org.tannery.InputException.require;

import java.util.List;
import org.tannery.Internal;
import org.tannery.algebra.SparseMatrix;

/**
 * How one frame of raw measurement results gives detectors and observables. A frame holds the
 * results of a round or of a whole shot, and then any sweep bits.
 *
 * <p>Each row of the two matrices is a parity. Their columns are some earlier results, oldest
 * first, then the bits of the frame, and last the constant 1.
 *
 * @param results the results in the frame
 * @param observables has ones only for the frame's results
 * @param qubits for each bit of the frame, the qubits that it measures or acts on
 * @param errors for each result, how likely the circuit says that its readout is wrong
 */
@Internal
public record MeasurementMap(
    int results,
    SparseMatrix detectors,
    SparseMatrix observables,
    SparseMatrix qubits,
    List<Double> errors) {
  /** Refuses the values of a damaged file. */
  public MeasurementMap {
    require(
        errors.size() == results
            && errors.stream().allMatch(p -> p >= 0 && p <= 1)
            && results <= qubits.rows()
            && qubits.rows() < detectors.columns()
            && observables.columns() == detectors.columns(),
        "its measurements are wrong");
  }

  /** Returns the bits in the frame. */
  public int bits() {
    return qubits.rows();
  }

  public int sweepBits() {
    return bits() - results;
  }

  /** Returns the earlier results that have columns. */
  public int history() {
    return one() - bits();
  }

  /** Returns the column of the constant 1. */
  public int one() {
    return detectors.columns() - 1;
  }

  /** Tells whether a column is that of a sweep bit. */
  public boolean isSweep(int column) {
    return column >= history() + results && column < one();
  }
}
