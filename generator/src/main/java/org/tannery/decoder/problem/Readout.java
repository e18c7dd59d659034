package org.tannery.decoder.problem;

import java.util.BitSet;
import java.util.List;
import org.tannery.algebra.SparseMatrix;

/** What a decoder reports for one graph. */
public sealed interface Readout {
  /** Returns the length of a result. */
  int bits();

  /** Returns the result for the variables that were found flipped. It may be that same set. */
  BitSet of(BitSet flipped);

  /** Returns the result bits that errors assumed in advance flip; see {@link Mechanisms}. */
  List<Integer> assumedFlips();

  /** The flips themselves, one bit for each variable. */
  record Correction(int bits) implements Readout {
    @Override
    public BitSet of(BitSet flipped) {
      return flipped;
    }

    @Override
    public List<Integer> assumedFlips() {
      return List.of();
    }
  }

  /** The logical observables that the flips change. The matrix has a row for each observable. */
  record Observables(SparseMatrix matrix, List<Integer> assumedFlips) implements Readout {
    @Override
    public int bits() {
      return matrix.rows();
    }

    @Override
    public BitSet of(BitSet flipped) {
      BitSet result = matrix.times(flipped);
      assumedFlips.forEach(result::flip);
      return result;
    }
  }
}
