package org.tannery.decoder;

/** How the hardware brings each layer's variables to its check units. */
public enum Shape {
  /** A symmetry of the code moves the posteriors past fixed wires: the least area × time. */
  ROTATING,
  /** Multiplexers pick each layer's posteriors: any matrix, up to fully parallel. */
  WIRED,
  /** One edge a clock, out of block RAM: any matrix, in the least area. */
  FOLDED
}
