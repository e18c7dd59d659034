package org.tannery.encoder;

import java.util.stream.Stream;
import org.tannery.algebra.SparseMatrix;

/**
 * What an encoding circuit must do: leave every input in a state with these stabilizers.
 *
 * @param layout what each qubit is for
 * @param hx the code's X checks
 * @param hz the code's Z checks
 * @param stabilizersX a basis of Hx's rows, each extended over the legs and the receiver
 * @param stabilizersZ the same for Hz
 */
public record Claim(
    Layout layout,
    SparseMatrix hx,
    SparseMatrix hz,
    SparseMatrix stabilizersX,
    SparseMatrix stabilizersZ) {
  /** Checks the matrices' widths. */
  public Claim {
    if (Stream.of(hx, hz).anyMatch(checks -> checks.columns() != layout.n())
        || Stream.of(stabilizersX, stabilizersZ).anyMatch(s -> s.columns() != layout.qubits())) {
      throw new IllegalArgumentException("the matrices do not fit the qubits");
    }
  }
}
