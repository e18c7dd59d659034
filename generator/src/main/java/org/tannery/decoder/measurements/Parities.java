package org.tannery.decoder.measurements;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.tannery.algebra.SparseMatrix;

/**
 * Multiplies dense vectors by a sparse matrix, whose last column stands for the constant 1.
 *
 * <p>Neighbouring detectors mostly read neighbouring results. So the ones of 64 rows lie on a few
 * diagonals, and each diagonal takes a shift and a mask.
 */
final class Parities {
  private final int inputWords;
  private final long[] constants;

  /** For each diagonal: its word of the product, the bit that its first row reads, and its rows. */
  private final int[] words;

  private final int[] starts;
  private final long[] masks;

  Parities(SparseMatrix matrix) {
    int one = matrix.columns() - 1;
    // A word of zeros at either end of the input lets a diagonal overhang it.
    inputWords = one / Long.SIZE + 3;
    constants = new long[matrix.rows() / Long.SIZE + 1];
    Map<Long, Long> diagonals = new TreeMap<>();
    for (int row = 0; row < matrix.rows(); row++) {
      long word = row / Long.SIZE;
      for (int column : matrix.row(row)) {
        if (column == one) {
          constants[(int) word] |= 1L << row;
        } else {
          int start = Long.SIZE + column - row % Long.SIZE;
          diagonals.merge(word << Integer.SIZE | start, 1L << row, Long::sum);
        }
      }
    }
    words = diagonals.keySet().stream().mapToInt(key -> (int) (key >> Integer.SIZE)).toArray();
    starts = diagonals.keySet().stream().mapToInt(Long::intValue).toArray();
    masks = diagonals.values().stream().mapToLong(mask -> mask).toArray();
  }

  /** Returns the product. Bits beyond the other columns are ignored. */
  BitSet of(BitSet vector) {
    if (masks.length == 0) {
      return BitSet.valueOf(constants);
    }
    long[] given = vector.toLongArray();
    long[] input = new long[inputWords];
    System.arraycopy(given, 0, input, 1, Math.min(given.length, inputWords - 1));
    long[] product = constants.clone();
    for (int i = 0; i < masks.length; i++) {
      int start = starts[i];
      int at = start / Long.SIZE;
      product[words[i]] ^= (input[at] >>> start | input[at + 1] << 1 << ~start) & masks[i];
    }
    return BitSet.valueOf(product);
  }
}
