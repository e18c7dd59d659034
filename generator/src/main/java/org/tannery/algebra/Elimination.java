package org.tannery.algebra;

import java.util.Arrays;
import org.tannery.Progress;

/**
 * Gaussian elimination over GF(2), a word of 64 columns at a time. On a dense matrix it uses the
 * method of the Four Russians: every sum of eight pivot rows is tabulated, so that a row needs
 * eight additions for each word, where it would need about 32.
 */
final class Elimination {
  private static final int SUMS = 1 << Byte.SIZE;

  private final long[][] rows;
  private final int columns;

  /** The pivot row of each column of the present word. */
  private final long[][] pivotRows = new long[Long.SIZE][];

  /** For each byte of the word, the sum of the pivot rows that each value selects. */
  private long[][][] tables = new long[0][][];

  private int rank;

  /** Takes rows that it will change and reorder. */
  Elimination(long[][] rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /**
   * Brings the rows to row echelon form, and returns each one's pivot column.
   *
   * @param reduced whether to clear the columns above their pivots too
   */
  int[] run(boolean reduced, Progress progress, String step) {
    int[] pivots = new int[Math.min(rows.length, columns)];
    for (int word = 0; word * Long.SIZE < columns && rank < rows.length; word++) {
      progress.report(step, (long) word * Long.SIZE, columns);
      int first = rank;
      long mask = findPivots(word);
      int next = first;
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        int bit = Long.numberOfTrailingZeros(rest);
        rows[next] = pivotRows[bit];
        pivots[next++] = word * Long.SIZE + bit;
      }
      clear(word, mask, reduced ? first : 0);
    }
    return Arrays.copyOf(pivots, rank);
  }

  /** Moves a word's pivot rows up, reduced among themselves, and returns their columns. */
  private long findPivots(int word) {
    long mask = 0;
    for (int r = rank; r < rows.length && mask != -1; r++) {
      long[] row = rows[r];
      long left = row[word];
      for (long rest = left & mask; rest != 0; rest &= rest - 1) {
        left ^= pivotRows[Long.numberOfTrailingZeros(rest)][word];
      }
      if (left != 0) {
        addPivots(row, row[word] & mask, word);
        long bit = Long.lowestOneBit(left);
        for (long rest = mask; rest != 0; rest &= rest - 1) {
          long[] earlier = pivotRows[Long.numberOfTrailingZeros(rest)];
          if ((earlier[word] & bit) != 0) {
            add(earlier, row, word);
          }
        }
        pivotRows[Long.numberOfTrailingZeros(bit)] = row;
        mask |= bit;
        rows[r] = rows[rank];
        rows[rank++] = row;
      }
    }
    return mask;
  }

  /** Clears the pivot columns in the rows below the pivots, and in the first rows. */
  private void clear(int word, long mask, int above) {
    long[][] targets = new long[above + rows.length - rank][];
    System.arraycopy(rows, 0, targets, 0, above);
    System.arraycopy(rows, rank, targets, above, rows.length - rank);
    long additions = 0;
    for (long[] row : targets) {
      additions += Long.bitCount(row[word] & mask);
    }
    boolean dense = additions > (long) Long.BYTES * (SUMS + targets.length / 2);
    if (dense) {
      tabulate(word, mask);
    }
    for (long[] row : targets) {
      long chosen = row[word] & mask;
      if (dense && Long.bitCount(chosen) > Long.BYTES / 2) {
        addSums(row, chosen, 0, word);
        addSums(row, chosen, Long.BYTES / 2, word);
      } else {
        addPivots(row, chosen, word);
      }
    }
  }

  private void tabulate(int word, long mask) {
    int length = rows[0].length;
    tables = tables.length == 0 ? new long[Long.BYTES][SUMS][length] : tables;
    for (int b = 0; b < Long.BYTES; b++) {
      for (int value = 1; value < SUMS; value++) {
        if (((long) value << (Byte.SIZE * b) & ~mask) == 0) {
          long[] sum = tables[b][value];
          System.arraycopy(tables[b][value & (value - 1)], word, sum, word, length - word);
          add(sum, pivotRows[Byte.SIZE * b + Integer.numberOfTrailingZeros(value)], word);
        }
      }
    }
  }

  /** Adds the sums that four bytes select, in one walk along the row. */
  private void addSums(long[] row, long chosen, int firstByte, int word) {
    long[] a = sum(chosen, firstByte);
    long[] b = sum(chosen, firstByte + 1);
    long[] c = sum(chosen, firstByte + 2);
    long[] d = sum(chosen, firstByte + 3);
    for (int w = word; w < row.length; w++) {
      row[w] ^= a[w] ^ b[w] ^ c[w] ^ d[w];
    }
  }

  private long[] sum(long chosen, int b) {
    return tables[b][(int) (chosen >>> (Byte.SIZE * b)) & (SUMS - 1)];
  }

  private void addPivots(long[] row, long chosen, int word) {
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      add(row, pivotRows[Long.numberOfTrailingZeros(rest)], word);
    }
  }

  /** Adds a row that is zero before some word to another. */
  static void add(long[] to, long[] from, int firstWord) {
    for (int w = firstWord; w < to.length; w++) {
      to[w] ^= from[w];
    }
  }
}
