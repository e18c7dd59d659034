package org.tannery.decoder.algorithm;

import java.util.BitSet;
import java.util.List;
import org.tannery.decoder.problem.Graph;

/**
 * The outcome of one pass over one graph.
 *
 * @param flipped the variables found to be flipped
 * @param converged whether those flips explain the syndrome
 * @param weight their {@link Graph#weight weight}
 * @param iterations the iterations that were run
 * @param others the other solutions that were found, none of which is lighter
 */
public record Pass(
    BitSet flipped, boolean converged, int weight, int iterations, List<Solution> others) {
  /** Flips that explain the syndrome, with their weight. */
  public record Solution(BitSet flipped, int weight) {}

  /** Makes the outcome of a pass that found at most one solution. */
  public Pass(BitSet flipped, boolean converged, int weight, int iterations) {
    this(flipped, converged, weight, iterations, List.of());
  }
}
