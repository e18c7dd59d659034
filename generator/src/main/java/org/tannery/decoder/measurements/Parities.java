package org.tannery.decoder.measurements;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.tannery.algebra.SparseMatrix;

/**
 * Multiplies dense vectors by a sparse matrix, whose last column stands for the constant 1.
 *
 * <p>Neighbouring detectors mostly read neighbouring results. So the ones of 64 rows lie on a few
 * diagonals, and each diagonal takes a shift and a mask. Each thread needs its own.
 */
final class Parities {
  private final long[] constants;
  private final long[] input;
  private final long[] product;

  /** For each diagonal: its word of the product, the bit that its first row reads, and its rows. */
  private final int[] words;

  private final int[] starts;
  private final long[] masks;

  Parities(SparseMatrix matrix) {
    int one = matrix.columns() - 1;
    // A word of zeros at either end of the input lets a diagonal overhang it.
    input = new long[one / Long.SIZE + 3];
    constants = new long[matrix.rows() / Long.SIZE + 1];
    product = constants.clone();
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

  /** Returns the product with a vector's words. Bits beyond the other columns are ignored. */
  BitSet of(long[] vector) {
    for (int i = 1; i < input.length; i++) {
      input[i] = i <= vector.length ? vector[i - 1] : 0;
    }
    for (int word = 0, i = 0; word < product.length; word++) {
      long sum = constants[word];
      for (; i < masks.length && words[i] == word; i++) {
        int start = starts[i];
        int at = start >>> 6;
        sum ^= (input[at] >>> start | input[at + 1] << 1 << ~start) & masks[i];
      }
      product[word] = sum;
    }
    return BitSet.valueOf(product);
  }
}
