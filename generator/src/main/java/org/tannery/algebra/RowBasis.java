package org.tannery.algebra;

import java.util.Arrays;
import java.util.Comparator;
import org.tannery.Internal;

/** Picks independent rows of a check matrix. Unlike row reduction, this keeps the rows sparse. */
@Internal
public final class RowBasis {
  private RowBasis() {}

  /** Returns the basis of least weight among the matrix's own rows, lightest row first. */
  public static SparseMatrix of(SparseMatrix checks) {
    int[][] rows = checks.toArrays();
    Arrays.sort(rows, Comparator.comparingInt(row -> row.length));
    int[] independent = SparseMatrix.of(checks.columns(), rows).transpose().toDense().reduce();
    return SparseMatrix.of(
        checks.columns(), Arrays.stream(independent).mapToObj(r -> rows[r]).toArray(int[][]::new));
  }
}
