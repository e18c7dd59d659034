package org.tannery.algebra;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded random matrices and vectors for property tests. */
public final class RandomMatrices {
  private RandomMatrices() {}

  /** Returns a matrix with up to the given sizes, at least one column and a random density. */
  public static SparseMatrix upTo(Random random, int rows, int columns) {
    return of(
        random, random.nextInt(rows + 1), 1 + random.nextInt(columns), random.nextDouble() / 2);
  }

  /** Returns a matrix whose entries are ones with a probability. */
  public static SparseMatrix of(Random random, int rows, int columns, double density) {
    return SparseMatrix.of(
        columns,
        Stream.generate(
                () ->
                    IntStream.range(0, columns)
                        .filter(c -> random.nextDouble() < density)
                        .toArray())
            .limit(rows)
            .toArray(int[][]::new));
  }

  static BitSet vector(Random random, int size) {
    BitSet vector = new BitSet();
    IntStream.range(0, size).filter(i -> random.nextBoolean()).forEach(vector::set);
    return vector;
  }
}
