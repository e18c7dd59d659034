package org.tannery.encoder.export;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tannery.encoder.circuit.Circuit;
import org.tannery.encoder.circuit.Correction;
import org.tannery.encoder.circuit.QubitLayout;

/**
 * The content of circuit.json. Each component is a key, so none may be renamed or removed.
 *
 * @param preshared the time slots of the circuit that makes the ebits and the GHZ states
 * @param encoder the time slots of the encoding circuit
 * @param frame the Pauli frame, in format 2
 */
record CircuitJson(
    int formatVersion,
    int qubits,
    List<List<GateJson>> preshared,
    List<List<GateJson>> encoder,
    @Nullable List<Correction> frame) {
  static final String FILE = "circuit.json";

  CircuitJson {
    requireNonNull(encoder, "it has no encoder");
    if (encoder.stream()
        .anyMatch(slot -> slot == null || slot.stream().anyMatch(Objects::isNull))) {
      throw new IllegalArgumentException("a slot or a gate is null");
    }
    if (frame != null && frame.stream().anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException("a correction is null");
    }
  }

  static CircuitJson of(QubitLayout layout, Circuit circuit) {
    return new CircuitJson(
        EncoderFormat.of(circuit),
        layout.qubits(),
        GateJson.slotsOf(layout.preshared()),
        GateJson.slotsOf(circuit),
        circuit.frame().isEmpty() ? null : circuit.frame());
  }

  Circuit toEncodingCircuit() {
    return new Circuit(
        encoder.stream().map(slot -> slot.stream().map(GateJson::gate).toList()).toList(),
        frame == null ? List.of() : frame);
  }
}
