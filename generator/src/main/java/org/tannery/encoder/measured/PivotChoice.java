package org.tannery.encoder.measured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.BitMatrix;
import org.tannery.algebra.SparseMatrix;

/**
 * A basis among a matrix's rows, and as many pivot columns, which together make an invertible
 * square. Each row of the basis has a <em>destabilizer</em>: the set of pivots that has odd parity
 * with that row and even parity with the others. It is the correction for that row's outcome.
 */
final class PivotChoice {
  private final List<BitSet> candidates = new ArrayList<>();
  private final int[] basis;
  private final BitSet pivots = new BitSet();
  private final List<BitSet> destabilizers = new ArrayList<>();

  /** Takes the first independent rows and the first independent columns, in the given orders. */
  PivotChoice(SparseMatrix matrix, int[] rowOrder, int[] columnOrder) {
    BitMatrix dense = matrix.toDense();
    IntStream.range(0, matrix.rows()).forEach(row -> candidates.add(dense.row(row)));
    basis = pick(dense.selectRows(rowOrder).transpose(), rowOrder);
    BitMatrix byColumn = dense.selectRows(basis).transpose();
    int[] columns = pick(byColumn.selectRows(columnOrder).transpose(), columnOrder);
    Arrays.stream(columns).forEach(pivots::set);
    BitMatrix inverse = byColumn.selectRows(columns).inverse();
    for (int place = 0; place < basis.length; place++) {
      BitSet destabilizer = new BitSet();
      inverse.row(place).stream().forEach(i -> destabilizer.set(columns[i]));
      destabilizers.add(destabilizer);
    }
  }

  private static int[] pick(BitMatrix matrix, int[] names) {
    return Arrays.stream(matrix.reduce()).map(place -> names[place]).toArray();
  }

  int rank() {
    return basis.length;
  }

  int candidates() {
    return candidates.size();
  }

  /** Returns which of the matrix's rows has a place in the basis. */
  int rowAt(int place) {
    return basis[place];
  }

  /** Returns the pivots, which the caller must not change. */
  BitSet pivots() {
    return pivots;
  }

  /** Returns a destabilizer, which the caller must not change. */
  BitSet destabilizer(int place) {
    return destabilizers.get(place);
  }

  /** Returns the places of the rows that sum to a row. It can take any of those places. */
  BitSet summands(int row) {
    BitSet places = new BitSet();
    int[] ones = candidates.get(row).stream().filter(pivots::get).toArray();
    for (int place = 0; place < basis.length; place++) {
      boolean odd = false;
      for (int column : ones) {
        odd ^= destabilizers.get(place).get(column);
      }
      places.set(place, odd);
    }
    return places;
  }

  /** Puts a row in the place of one of its {@link #summands}. */
  void exchangeRow(int place, int row) {
    summands(row).stream()
        .filter(other -> other != place)
        .forEach(other -> destabilizers.get(other).xor(destabilizers.get(place)));
    basis[place] = row;
  }

  /** Returns the pivots that sum to a column. It can replace any of them. */
  BitSet dependence(int column) {
    BitSet sum = new BitSet();
    for (int place = 0; place < basis.length; place++) {
      if (candidates.get(basis[place]).get(column)) {
        sum.xor(destabilizers.get(place));
      }
    }
    return sum;
  }

  /** Replaces a pivot by a column that has it in its {@link #dependence}. */
  void exchangePivot(int pivot, int column) {
    BitSet cycle = dependence(column);
    cycle.set(column);
    for (BitSet destabilizer : destabilizers) {
      if (destabilizer.get(pivot)) {
        destabilizer.xor(cycle);
      }
    }
    pivots.clear(pivot);
    pivots.set(column);
  }
}
