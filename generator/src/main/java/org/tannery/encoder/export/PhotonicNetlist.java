package org.tannery.encoder.export;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tannery.encoder.Circuit;

/**
 * A circuit as Mach–Zehnder sections on polarization qubits, after Djordjevic, "Photonic
 * entanglement-assisted quantum low-density parity-check encoders and decoders", equations 4 and 5.
 *
 * <p>A splitter puts |0⟩ on rail H and |1⟩ on rail V. A coupler is [[1, i], [i, 1]]/√2. The trimmer
 * for θ shifts both rails, in opposite senses: on one rail alone it would add a phase of θ/2 to the
 * whole target, which the control would pick up.
 *
 * @param cells the parts of each kind of gate, in the order in which the light meets them
 * @param parts how many of each part the whole circuit takes
 * @param sections for each slot, each section's cell and qubits
 */
record PhotonicNetlist(
    int formatVersion,
    String caveat,
    Map<String, List<Part>> cells,
    Map<String, Long> parts,
    Circuit sections) {
  private static final String CAVEAT =
      "This is the paper's model. Its CNOT detects the control photon, which would not keep a"
          + " superposition.";

  /** The phase shifts of a trimmer on the two rails, in radians. */
  record Phases(double h, double v) {}

  /**
   * One optical part.
   *
   * @param qubit {@code control} or {@code target}
   * @param phases a trimmer's setting
   * @param phasesOnClick its setting while the detector sees a photon on the control's rail V
   */
  record Part(String type, String qubit, @Nullable Phases phases, @Nullable Phases phasesOnClick) {
    static Part passive(String type, String qubit) {
      return new Part(type, qubit, null, null);
    }
  }

  static PhotonicNetlist of(Circuit circuit) {
    List<Part> hadamard = hadamard();
    List<Part> cnot = cnot();
    long cnots = circuit.cnots();
    Map<String, Long> parts = new TreeMap<>();
    hadamard.forEach(part -> parts.merge(part.type(), circuit.size() - cnots, Long::sum));
    cnot.forEach(part -> parts.merge(part.type(), cnots, Long::sum));
    return new PhotonicNetlist(
        EncoderFiles.FORMAT,
        CAVEAT,
        new TreeMap<>(Map.of("H", hadamard, "CX", cnot)),
        parts,
        circuit);
  }

  /** Equation 4 at θ = −π/2. */
  private static List<Part> hadamard() {
    double theta = -Math.PI / 2;
    return List.of(
        Part.passive("splitter", "target"),
        Part.passive("coupler", "target"),
        new Part("trimmer", "target", new Phases(-theta / 2, theta / 2), null),
        Part.passive("coupler", "target"),
        Part.passive("combiner", "target"));
  }

  /** Equation 5: the identity at θ = φ = π, and NOT at θ = φ = 0. */
  private static List<Part> cnot() {
    Phases zero = new Phases(0, 0);
    return List.of(
        Part.passive("splitter", "control"),
        Part.passive("tap", "control"),
        Part.passive("detector", "control"),
        Part.passive("combiner", "control"),
        Part.passive("splitter", "target"),
        new Part("trimmer", "target", new Phases(0, Math.PI), zero),
        Part.passive("coupler", "target"),
        new Part("trimmer", "target", new Phases(Math.PI / 2, -Math.PI / 2), zero),
        Part.passive("coupler", "target"),
        Part.passive("combiner", "target"));
  }
}
