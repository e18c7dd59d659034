package org.tannery.encoder.export;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.tannery.encoder.circuit.Circuit;
import org.tannery.encoder.circuit.Gate;
import org.tannery.encoder.circuit.Gate.GateKind;

/**
 * A gate as circuit.json and photonic.json store it: {@code ["CX", control, target]} or {@code
 * ["H", qubit]}, and for a measurement {@code M} or {@code MX} in place of {@code H}.
 */
record GateJson(Gate gate) {
  /** Returns a circuit as a list of time slots, each a list of gates. */
  static List<List<GateJson>> slotsOf(Circuit circuit) {
    return circuit.slots().stream().map(slot -> slot.stream().map(GateJson::new).toList()).toList();
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static GateJson parse(List<Object> words) {
    if (words.size() >= 2
        && words.get(1) instanceof Integer control
        && words.get(words.size() - 1) instanceof Integer target) {
      for (GateKind kind : GateKind.values()) {
        GateJson parsed = new GateJson(new Gate(kind, control, target));
        if (parsed.words().equals(words)
            && parsed.gate.isCnot() == (control.intValue() != target)) {
          return parsed;
        }
      }
    }
    throw new IllegalArgumentException(words + " is not a gate");
  }

  @JsonValue
  List<Object> words() {
    return gate.isCnot()
        ? List.of("CX", gate.control(), gate.target())
        : List.of(gate.kind().name(), gate.target());
  }
}
