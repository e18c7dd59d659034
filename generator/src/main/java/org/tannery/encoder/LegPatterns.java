package org.tannery.encoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.BitMatrix;

/**
 * One invertible matrix W for each block, with a given sum and sparse inverses. Row i of W is the
 * pattern of Z generator i on the block's legs.
 *
 * <p>Every W starts as the identity. Where the diagonal then has the wrong sum, indices are joined
 * into cells of two or three, since any such square is a sum of two invertible ones. The other
 * entries go to even blocks if they lie above the cells and to odd blocks if below, so that each W
 * is block-triangular. An entry of W⁻¹ counts paths in the graph of W, so the order of the cells
 * and the choice of block both keep paths short.
 */
final class LegPatterns {
  /** More blocks than this would hardly thin the inverses; the rest keep the identity. */
  private static final int MAX_SHARING = 16;

  private final int size;
  private final List<BitMatrix> patterns;
  private final List<BitMatrix> inverseColumns;

  private LegPatterns(int size, List<BitMatrix> patterns) {
    this.size = size;
    this.patterns = patterns;
    this.inverseColumns = patterns.stream().map(w -> w.transpose().inverse()).toList();
  }

  /** Finds square patterns whose sum starts with the given matrix, for two blocks or more. */
  static LegPatterns summingTo(BitMatrix sum, int blocks) {
    BitMatrix excess = excess(sum, blocks, Math.max(sum.rows(), sum.columns()));
    if (excess.rows() == 1 && excess.get(0, 0)) {
      // The only invertible 1 x 1 matrix is 1, so nothing can be changed without a spare state.
      excess = excess(sum, blocks, 2);
    }
    List<BitMatrix> patterns = new ArrayList<>();
    while (patterns.size() < Math.min(blocks, MAX_SHARING)) {
      patterns.add(BitMatrix.identity(excess.rows()));
    }
    List<int[]> cells = cells(excess);
    for (int[] cell : cells) {
      splitCell(cell, excess, patterns.get(0), patterns.get(1));
    }
    shareOut(excess, levels(cells, excess), patterns);
    return new LegPatterns(excess.rows(), patterns);
  }

  /** Returns the number of GHZ states. */
  int size() {
    return size;
  }

  /** Returns the ones of a row of a block's W. */
  int[] row(int block, int row) {
    return block < patterns.size()
        ? patterns.get(block).row(row).stream().toArray()
        : new int[] {row};
  }

  /** Returns the ones of the x with W·x = b in a block, given the ones of b. */
  int[] solve(int block, int[] ones) {
    if (block >= patterns.size()) {
      return ones;
    }
    BitSet solution = new BitSet();
    Arrays.stream(ones).forEach(one -> solution.xor(inverseColumns.get(block).row(one)));
    return solution.stream().toArray();
  }

  /** Returns what the identities leave of the sum. Rows beyond the sum's are free, and get none. */
  private static BitMatrix excess(BitMatrix sum, int blocks, int size) {
    BitMatrix excess = new BitMatrix(size, size);
    for (int r = 0; r < sum.rows(); r++) {
      for (int column : sum.row(r).stream().toArray()) {
        excess.flip(r, column);
      }
      if (blocks % 2 == 1) {
        excess.flip(r, r);
      }
    }
    return excess;
  }

  private static List<int[]> cells(BitMatrix excess) {
    BitSet joined = new BitSet();
    IntStream.range(0, excess.rows()).filter(i -> excess.get(i, i)).forEach(joined::set);
    if (joined.cardinality() == 1) {
      joined.set(joined.nextClearBit(0));
    }
    List<int[]> cells = new ArrayList<>();
    int[] waiting = joined.stream().toArray();
    for (int i = 0; i + 1 < waiting.length; i += 2) {
      cells.add(Arrays.copyOfRange(waiting, i, i + 3 == waiting.length ? i + 3 : i + 2));
    }
    IntStream.range(0, excess.rows())
        .filter(i -> !joined.get(i))
        .forEach(i -> cells.add(new int[] {i}));
    return cells;
  }

  /** Moves a cell of the excess into two patterns, by the split with the lightest inverses. */
  private static void splitCell(int[] cell, BitMatrix excess, BitMatrix first, BitMatrix second) {
    int side = cell.length;
    int wanted = 0;
    for (int entry = 0; entry < side * side; entry++) {
      wanted |= excess.get(cell[entry / side], cell[entry % side]) ? 1 << entry : 0;
    }
    int best = 0;
    long least = Long.MAX_VALUE;
    for (int part = 0; part < 1 << (side * side); part++) {
      long weight = inverseWeight(part, side) + inverseWeight(part ^ wanted, side);
      if (weight < least) {
        least = weight;
        best = part;
      }
    }
    flip(first, cell, best);
    flip(second, cell, best ^ wanted);
    flip(excess, cell, wanted);
  }

  /** Weighs the inverse of the identity plus some entries; a singular one weighs more than any. */
  private static long inverseWeight(int entries, int side) {
    BitMatrix square = BitMatrix.identity(side);
    flip(square, IntStream.range(0, side).toArray(), entries);
    return square.rank() == side ? square.inverse().ones() : Integer.MAX_VALUE;
  }

  /** Flips the entries of a cell that a mask names, row by row. */
  private static void flip(BitMatrix matrix, int[] cell, int entries) {
    for (int entry = 0; entry < cell.length * cell.length; entry++) {
      if ((entries >> entry & 1) != 0) {
        matrix.flip(cell[entry / cell.length], cell[entry % cell.length]);
      }
    }
  }

  /** Colours the cells greedily, so that no entry joins two of a level and levels are few. */
  private static int[] levels(List<int[]> cells, BitMatrix excess) {
    BitMatrix transposed = excess.transpose();
    int[] levels = new int[excess.rows()];
    for (int[] cell : cells) {
      BitSet near = new BitSet();
      for (int i : cell) {
        excess.row(i).stream().forEach(j -> near.set(levels[j]));
        transposed.row(i).stream().forEach(j -> near.set(levels[j]));
      }
      int level = near.nextClearBit(1);
      Arrays.stream(cell).forEach(i -> levels[i] = level);
    }
    return levels;
  }

  /** Gives each entry to the block, among those that may take it, where it joins fewest paths. */
  private static void shareOut(BitMatrix excess, int[] levels, List<BitMatrix> patterns) {
    double[][] into = new double[patterns.size()][excess.rows()];
    double[][] outOf = new double[patterns.size()][excess.rows()];
    for (int i = 0; i < excess.rows(); i++) {
      for (int j : excess.row(i).stream().toArray()) {
        int best = levels[i] < levels[j] ? 0 : 1;
        double fewest = Double.POSITIVE_INFINITY;
        for (int block = best; block < patterns.size(); block += 2) {
          double paths = (1 + into[block][i]) * (1 + outOf[block][j]);
          if (paths < fewest) {
            fewest = paths;
            best = block;
          }
        }
        patterns.get(best).flip(i, j);
        outOf[best][i] += 1 + outOf[best][j];
        into[best][j] += 1 + into[best][i];
      }
    }
  }
}
