package org.tannery.encoder.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;

/**
 * The checks of one type while a search undoes gates. Adding one row to another costs no gate, so
 * that is done whenever it removes ones. A row that is down to one qubit <em>settles</em> it: the
 * qubit leaves every row.
 *
 * <p>Each one in a row has a price, which falls with the row's weight. The search lowers the sum of
 * all prices, and so it prefers to finish light rows.
 */
final class CheckSpace {
  private final Incidence rows;
  private final Incidence columns;
  private final boolean[] settled;

  /** The price of adding a one to a row of each weight. */
  private final long[] prices;

  /** The price of adding a one to every row of each column. */
  private final long[] loads;

  private final SparseSums overlaps;
  private final WorkBudget budget;
  private final BitSet unchecked = new BitSet();
  private final BitSet changed = new BitSet();
  private int ones;

  /** Starts from independent rows. */
  CheckSpace(SparseMatrix basis, long[] prices, WorkBudget budget) {
    this.prices = prices;
    this.budget = budget;
    rows = new Incidence(basis.rows());
    columns = new Incidence(basis.columns());
    settled = new boolean[basis.columns()];
    loads = new long[basis.columns()];
    overlaps = new SparseSums(basis.rows());
    for (int row = 0; row < basis.rows(); row++) {
      flip(row, basis.row(row));
    }
    simplify();
  }

  int ones() {
    return ones;
  }

  boolean settled(int qubit) {
    return settled[qubit];
  }

  /** Tells whether no check has a qubit. */
  boolean ignores(int qubit) {
    return !settled[qubit] && columns.size(qubit) == 0;
  }

  int weight(int row) {
    return rows.size(row);
  }

  int[] row(int row) {
    return rows.copy(row);
  }

  /** Returns the rows that still have ones. */
  IntStream open() {
    return IntStream.range(0, rows.lists()).filter(row -> rows.size(row) > 0);
  }

  /** Returns the rows that have changed since the last call. */
  int[] takeChanged() {
    int[] taken = changed.stream().toArray();
    changed.clear();
    return taken;
  }

  /** Returns what adding one column to another would cost if they shared no row. */
  long load(int from, int to) {
    return settled[to] ? 0 : loads[from];
  }

  /** Adds, for each qubit that shares rows with this one, what those rows take off that cost. */
  void addShared(int qubit, SparseSums savings) {
    for (int i = 0; i < columns.size(qubit); i++) {
      int row = columns.raw(qubit)[i];
      int weight = rows.size(row);
      savings.add(rows.raw(row), weight, prices[weight] + prices[weight - 1]);
      budget.spend(weight);
    }
  }

  /** Adds one column to another, as a CNOT does. */
  void addColumn(int from, int to) {
    if (!settled[to]) {
      for (int row : columns.copy(from)) {
        flip(row, to);
      }
      simplify();
    }
  }

  /** Returns the checks, with a row for each settled qubit. */
  SparseMatrix toMatrix() {
    List<int[]> all = new ArrayList<>();
    IntStream.range(0, settled.length).filter(this::settled).forEach(q -> all.add(new int[] {q}));
    open().forEach(row -> all.add(row(row)));
    return SparseMatrix.of(settled.length, all.toArray(int[][]::new));
  }

  private void flip(int row, int... qubits) {
    charge(row, -1);
    for (int qubit : qubits) {
      rows.toggle(row, qubit);
      columns.toggle(qubit, row);
      budget.spend(rows.size(row) + columns.size(qubit));
    }
    charge(row, 1);
    unchecked.set(row);
    changed.set(row);
  }

  private void charge(int row, int sign) {
    int weight = rows.size(row);
    for (int i = 0; i < weight; i++) {
      loads[rows.raw(row)[i]] += sign * prices[weight];
    }
    ones += sign * weight;
    budget.spend(weight);
  }

  private void simplify() {
    for (int row = unchecked.nextSetBit(0); row >= 0; row = unchecked.nextSetBit(0)) {
      unchecked.clear(row);
      if (rows.size(row) == 1) {
        int qubit = rows.raw(row)[0];
        settled[qubit] = true;
        Arrays.stream(columns.copy(qubit)).forEach(other -> flip(other, qubit));
      } else {
        combine(row);
      }
    }
  }

  /** Adds a row to another that it mostly lies in, or the other way round. */
  private void combine(int row) {
    int weight = rows.size(row);
    overlaps.clear();
    for (int i = 0; i < weight; i++) {
      int qubit = rows.raw(row)[i];
      overlaps.add(columns.raw(qubit), columns.size(qubit), 1);
      budget.spend(columns.size(qubit));
    }
    for (int place = 0; place < overlaps.count(); place++) {
      int other = overlaps.index(place);
      if (other != row && 2 * overlaps.at(other) > Math.min(weight, rows.size(other))) {
        if (rows.size(other) <= weight) {
          flip(row, row(other));
          return;
        }
        flip(other, row(row));
      }
    }
  }
}
