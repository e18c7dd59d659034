package org.tannery.decoder.problem;

import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tannery.algebra.SparseMatrix;

/** What a decoder reports for one graph. */
public sealed interface Readout {
  /** Returns the length of a result. */
  int bits();

  /** Returns the result for the variables that were found flipped. It may be that same set. */
  BitSet of(BitSet flipped);

  /** Returns a function that does the same, and is quicker over many shots. */
  default UnaryOperator<BitSet> prepared() {
    return this::of;
  }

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

    /** Few variables are flipped, so it adds their columns and does not walk the rows. */
    @Override
    public UnaryOperator<BitSet> prepared() {
      int[][] columns = matrix.transpose().toArrays();
      return flipped -> {
        BitSet result = new BitSet(bits());
        assumedFlips.forEach(result::flip);
        for (int v = flipped.nextSetBit(0); v >= 0; v = flipped.nextSetBit(v + 1)) {
          for (int bit : columns[v]) {
            result.flip(bit);
          }
        }
        return result;
      };
    }
  }
}
