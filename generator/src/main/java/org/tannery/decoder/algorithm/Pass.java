package org.tannery.decoder.algorithm;

import java.util.BitSet;
import java.util.List;
import org.tannery.decoder.graph.Graph;

/**
 * The outcome of one pass over one graph.
 *
 * @param flipped the variables found to be flipped
 * @param converged whether those flips explain the syndrome
 * @param weight their {@link Graph#weight weight}
 * @param iterations the iterations that were begun
 * @param skipped the layers of the last one that an early stop left out
 * @param others the other solutions that were found, none of which is lighter
 * @param cutShort whether a cap on its clocks stopped it before the stop rule would have
 * @param review what further legs made of its solution
 */
public record Pass(
    BitSet flipped,
    boolean converged,
    int weight,
    int iterations,
    int skipped,
    List<Solution> others,
    boolean cutShort,
    Review review) {
  /** Flips that explain the syndrome, with their weight. */
  public record Solution(BitSet flipped, int weight) {}

  /** Makes the outcome of a pass that found at most one solution. */
  public Pass(BitSet flipped, boolean converged, int weight, int iterations) {
    this(flipped, converged, weight, iterations, 0, List.of(), false, Review.NONE);
  }
}
