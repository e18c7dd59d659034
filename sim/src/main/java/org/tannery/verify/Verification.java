package org.tannery.verify;

import org.tannery.Internal;

/**
 * A verification that passed.
 *
 * @param frames the frames whose bits, flag, iteration count and cycle count matched the model
 * @param converged how many of them converged
 * @param resets the resets in the midst of traffic
 * @param clocks the clocks simulated
 * @param seed the seed, which fixes every stimulus
 * @param simulator the simulator's name and version
 */
public record Verification(
    int frames, int converged, int resets, long clocks, long seed, String simulator) {
  /** The harness makes these. */
  @Internal
  public Verification {}
}
