package org.tannery.decoder.noise;

import org.apache.commons.rng.UniformRandomProvider;

/** Noise that strikes each of its sites independently: a code's qubits, or a model's mechanisms. */
interface FaultSites {
  /** Returns p / (1 − p) for each site. */
  double[] odds();

  /** Returns the kinds of fault at a site if they are equally likely, and otherwise none. */
  int[] equalKinds();

  /** Draws the kind of a fault. */
  int kind(UniformRandomProvider random);

  /** Returns the shot with just these faults. */
  Shot shot(int[] sites, int[] kinds);
}
