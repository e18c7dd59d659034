package org.tannery.encoder;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;

/**
 * A CNOT, or a Hadamard gate when control and target are one qubit. In JSON it is {@code ["CX",
 * control, target]} or {@code ["H", qubit]}.
 */
public record Gate(int control, int target) {
  /** Makes a Hadamard gate. */
  public static Gate hadamard(int qubit) {
    return new Gate(qubit, qubit);
  }

  /** Tells a CNOT from a Hadamard gate. */
  public boolean isCnot() {
    return control != target;
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Gate fromJson(List<Object> words) {
    if (words.size() >= 2
        && words.get(1) instanceof Integer control
        && words.get(words.size() - 1) instanceof Integer target) {
      Gate gate = new Gate(control, target);
      if (gate.toJson().equals(words)) {
        return gate;
      }
    }
    throw new IllegalArgumentException(words + " is not a gate");
  }

  @JsonValue
  List<Object> toJson() {
    return isCnot() ? List.of("CX", control, target) : List.of("H", target);
  }

  @Override
  public String toString() {
    return isCnot() ? "CX " + control + " " + target : "H " + target;
  }
}
