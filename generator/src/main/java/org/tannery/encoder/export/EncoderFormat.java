package org.tannery.encoder.export;

import org.tannery.encoder.circuit.Circuit;

/**
 * The versions of encoder.json, circuit.json and photonic.json. Only a circuit that measures needs
 * the second, so the others still open in releases that know only the first.
 */
final class EncoderFormat {
  static final int UNITARY = 1;
  static final int MEASURING = 2;

  private EncoderFormat() {}

  static int of(Circuit circuit) {
    return circuit.frame().isEmpty() ? UNITARY : MEASURING;
  }
}
