package org.tannery.family;

import java.util.List;
import java.util.stream.Stream;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;

/** EG(m, q): the affine space without its origin and the lines through it. */
final class EuclideanGeometry extends Family {
  EuclideanGeometry() {
    super("eg", "Euclidean geometry EG(m,q)", "m q type", "m=2,q=16");
  }

  @Override
  Construction construct(Keys keys) {
    int m = keys.integer("m", 2);
    int q = keys.primePower("q");
    int type = keys.optional("type", 1, 1, 2);
    double v = Math.pow(q, m) - 1;
    Size.regular(v, v * (v + 1 - q) / (q * (q - 1.0)), q).check(keys);
    AffineSpace space = new AffineSpace(m, q);
    int points = space.origin();
    int[][] lines =
        Stream.of(space.lines().toArrays())
            .filter(line -> line[q - 1] != points)
            .toArray(int[][]::new);
    Permutation shift = Permutation.of(points, i -> (i + 1) % points);
    return new Construction(
        new Design(SparseMatrix.of(points, lines), List.of(shift)).code(keys.name(), type));
  }
}
