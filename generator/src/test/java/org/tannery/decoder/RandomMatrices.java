package org.tannery.decoder;

import java.util.Random;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;

/** Small irregular matrices, often with empty, repeated and single-entry rows. */
final class RandomMatrices {
  private RandomMatrices() {}

  static SparseMatrix of(Random random, int columns) {
    return SparseMatrix.of(
        columns,
        IntStream.range(0, 2 + random.nextInt(9))
            .mapToObj(row -> random.ints(random.nextInt(7), 0, columns).distinct().toArray())
            .toArray(int[][]::new));
  }
}
