package org.tannery.decoder.noise;

import java.util.Locale;

/**
 * The noise channels of a CSS code, each with a probability p. An erased qubit suffers I, X, Y or Z
 * with equal probability, and the decoder is told which qubits were erased.
 */
public enum ChannelKind {
  /** X, Y and Z, each with probability p/3. */
  DEPOLARIZING(0.75),
  /** X with probability p. */
  BIT_FLIP(0.5),
  /** An erasure with probability p. */
  ERASURE(1),
  /** One square of erasures anywhere on the code's grid, and depolarizing noise around it. */
  BURST(0.75),

  /** X, Y or Z with probability p, of which Z has the share that a bias gives it. */
  BIASED(0.75),

  /** Codewords of a classical code, sent as ±1 with additive white Gaussian noise. It has no p. */
  AWGN(0);

  private final double largest;

  ChannelKind(double largest) {
    this.largest = largest;
  }

  /** Returns the largest p that makes sense. */
  double largest() {
    return largest;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
