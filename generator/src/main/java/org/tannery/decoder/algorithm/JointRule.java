package org.tannery.decoder.algorithm;

import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Joint decoding of the two graphs of a CSS code.
 *
 * <p>A Y error is a flip in both graphs. So where one graph has found a flip, the same qubit has
 * probability 1/2 of a flip in the other. The graph that failed, or else the one with the heavier
 * solution, gets a second pass in which those qubits are erased.
 *
 * <p>If Hx equals Hz, the sum of the two syndromes is that of the X and Z errors alone. When Y
 * errors make both graphs hard, this third syndrome is easy. If its solution is the lightest, it
 * guides a second pass on both graphs.
 *
 * @param lightWeight two solutions of at most this weight need no further pass
 * @param sums whether the sum of the syndromes is decoded too
 */
public record JointRule(int lightWeight, boolean sums) {
  /** Tells whether the first passes are followed by one on the sum. */
  public boolean needsSum(Pass x, Pass z) {
    return sums && (retry(x, z).isPresent() || !x.converged());
  }

  /** Tells whether the sum's solution is lighter than any that the first passes found. */
  public boolean followsSum(Pass x, Pass z, Pass sum) {
    return sum.converged()
        && Stream.of(x, z).allMatch(pass -> !pass.converged() || sum.weight() < pass.weight());
  }

  /** Returns the graph that needs a second pass, if any: 0 for Hx and 1 for Hz. */
  public OptionalInt retry(Pass x, Pass z) {
    if (x.converged() != z.converged()) {
      return OptionalInt.of(x.converged() ? 1 : 0);
    }
    return x.converged() && Math.max(x.weight(), z.weight()) > lightWeight
        ? OptionalInt.of(z.weight() > x.weight() ? 1 : 0)
        : OptionalInt.empty();
  }
}
