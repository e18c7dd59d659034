package org.tannery.analysis;

import java.util.BitSet;
import org.tannery.algebra.RowSpace;
import org.tannery.algebra.SparseMatrix;

/**
 * The errors of one Pauli type. Those that {@code checks} does not see are harmless if they lie in
 * {@code stabilizers}, the span of the other matrix, and logical otherwise. With ebits, only that
 * part of the span which commutes with every check is unseen, so the same test holds.
 *
 * @param span the row space of {@code checks}
 */
record Sector(SparseMatrix checks, TannerGraph graph, RowSpace span, RowSpace stabilizers) {
  /** Returns the errors of a classical code, which has no stabilizers. */
  static Sector classical(SparseMatrix checks) {
    return new Sector(
        checks,
        TannerGraph.of(checks),
        new RowSpace(checks),
        new RowSpace(SparseMatrix.of(checks.columns())));
  }

  int qubits() {
    return checks.columns();
  }

  /** Returns the dimension of the unseen errors. */
  int nullity() {
    return qubits() - span.rank();
  }

  boolean isLogical(BitSet error) {
    return checks.times(error).isEmpty() && !stabilizers.contains(error);
  }

  /** Says whether every unseen error has even weight. */
  boolean isEven() {
    BitSet all = new BitSet();
    all.set(0, qubits());
    return span.contains(all);
  }
}
