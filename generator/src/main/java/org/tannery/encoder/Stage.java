package org.tannery.encoder;

import static org.tannery.InputException.require;

import java.util.List;

/**
 * Gates that commute, because no qubit is the control of one and the target of another.
 *
 * @param name what the stage does, for reports
 */
record Stage(String name, List<Gate> gates) {
  private static final int MAX_GATES = 10_000_000;

  static Stage hadamards(List<Integer> qubits) {
    return new Stage("Hadamards", qubits.stream().map(Gate::hadamard).toList());
  }

  /** Refuses a circuit that is too large to write, before its gates are made. */
  static void requireRoom(long gates, String mend) {
    require(
        gates <= MAX_GATES,
        "the encoder needs at least %,d gates and the limit is %,d; %s",
        gates,
        MAX_GATES,
        mend);
  }
}
