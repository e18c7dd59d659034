package org.tannery.decoder.algorithm;

import java.util.BitSet;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.problem.Problem;

/**
 * How sure a decoder is of an answer, as the Verilog module of the same name computes it. Long
 * searches, large errors and a poor {@link Review} each take something off. The first two enter by
 * their logarithms, so that one rule suits codes of every size.
 */
public final class Confidence {
  /** The width of a confidence. */
  public static final int BITS = 10;

  /** That of an answer to an empty syndrome. No answer that converged is as low as 0. */
  public static final int FULL = (1 << BITS) - 1;

  /** What each solution that a review lacks takes off: as much as 16 times the iterations. */
  public static final int MISSING = 32;

  /** What a dispute takes off, which is more than finding nothing does. */
  public static final int DISPUTE = 128;

  private static final int FRACTION_BITS = 3;

  private Confidence() {}

  /**
   * Returns the confidence of an answer.
   *
   * @param size the {@link #size} of its error
   */
  public static int of(boolean converged, int iterations, int size, Review review) {
    int doubt =
        logarithm(iterations)
            + 2 * logarithm(size)
            + MISSING * review.missing()
            + (review.disputed() ? DISPUTE : 0);
    return converged ? FULL - doubt : 0;
  }

  /**
   * Returns the qubits that a correction acts on. A model's core keeps no flips, so there it is the
   * lit detectors that the stop test covers. A codeword says nothing of its errors.
   */
  public static int size(Problem problem, BitSet syndrome, BitSet correction) {
    Graph graph = problem.graphs().get(0);
    return problem.match(
        css -> qubits(correction, graph.variables()),
        classical -> 0,
        model -> lit(syndrome, graph),
        stream -> lit(syndrome, graph));
  }

  private static int qubits(BitSet correction, int qubits) {
    BitSet either = correction.get(0, qubits);
    either.or(correction.get(qubits, 2 * qubits));
    return either.cardinality();
  }

  private static int lit(BitSet syndrome, Graph graph) {
    BitSet tested = syndrome.get(0, graph.syndromeBits());
    tested.andNot(graph.untested());
    return tested.cardinality();
  }

  /** Returns 8 × log2(1 + value), on straight lines between the powers of two and rounded down. */
  private static int logarithm(int value) {
    long next = value + 1L;
    int octave = Long.SIZE - 1 - Long.numberOfLeadingZeros(next);
    return ((octave - 1) << FRACTION_BITS) + (int) ((next << FRACTION_BITS) >> octave);
  }
}
