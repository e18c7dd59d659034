package org.tannery.decoder.measurements;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.tannery.algebra.SparseMatrix;

/**
 * Multiplies dense vectors by a sparse matrix, whose last column stands for the constant 1.
 *
 * <p>The matrix is cut into blocks of 64 rows and 4 columns. Each block that has a one gets a table
 * of its 16 products, so it takes one look-up. Each thread needs its own.
 */
final class Parities {
  private static final int COLUMNS = 4;
  private static final int PRODUCTS = 1 << COLUMNS;

  private final long[] constants;
  private final long[] product;

  /** For each block, in order of the first: its word of the product, and its first column. */
  private final int[] words;

  private final int[] starts;
  private final long[] tables;

  Parities(SparseMatrix matrix) {
    int one = matrix.columns() - 1;
    constants = new long[matrix.rows() / Long.SIZE + 1];
    product = constants.clone();
    Map<Long, long[]> blocks = new TreeMap<>();
    for (int row = 0; row < matrix.rows(); row++) {
      long word = row / Long.SIZE;
      for (int column : matrix.row(row)) {
        if (column == one) {
          constants[(int) word] |= 1L << row;
        } else {
          long key = (word << Integer.SIZE) + column - column % COLUMNS;
          blocks.computeIfAbsent(key, absent -> new long[COLUMNS])[column % COLUMNS] |= 1L << row;
        }
      }
    }
    words = blocks.keySet().stream().mapToInt(key -> (int) (key >> Integer.SIZE)).toArray();
    starts = blocks.keySet().stream().mapToInt(Long::intValue).toArray();
    tables = new long[PRODUCTS * blocks.size()];
    int table = 0;
    for (long[] columns : blocks.values()) {
      for (int bits = 1; bits < PRODUCTS; bits++) {
        tables[table + bits] =
            tables[table + (bits & (bits - 1))] ^ columns[Integer.numberOfTrailingZeros(bits)];
      }
      table += PRODUCTS;
    }
  }

  /** Returns the product with a vector's words. Bits beyond the other columns are ignored. */
  BitSet of(long[] vector) {
    for (int word = 0, block = 0; word < product.length; word++) {
      long sum = constants[word];
      for (; block < words.length && words[block] == word; block++) {
        int at = starts[block] / Long.SIZE;
        int bits = at < vector.length ? (int) (vector[at] >>> starts[block]) & (PRODUCTS - 1) : 0;
        sum ^= tables[PRODUCTS * block + bits];
      }
      product[word] = sum;
    }
    return BitSet.valueOf(product);
  }
}
