package org.tannery.family;

import java.util.List;
import org.tannery.algebra.Orbits;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;

/**
 * Points and blocks.
 *
 * @param blocks a row for each block and a column for each point
 * @param automorphisms permutations of the points that map blocks to blocks
 */
record Design(SparseMatrix blocks, List<Permutation> automorphisms) {
  /** Returns the code of type 1 (blocks are checks) or type 2 (points are checks). */
  CssCode code(String name, int type) {
    if (type == 1) {
      return CssCode.of(name, blocks, blocks).withSymmetries(automorphisms);
    }
    SparseMatrix checks = blocks.transpose();
    return CssCode.of(name, checks, checks)
        .withSymmetries(
            automorphisms.stream().map(map -> Orbits.onRows(blocks, map).orElseThrow()).toList());
  }
}
