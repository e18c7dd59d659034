package org.tannery.decoder;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;

/** Small irregular matrices, often with empty, repeated and single-entry rows. */
public final class RandomMatrices {
  private RandomMatrices() {}

  public static SparseMatrix of(Random random, int columns) {
    return SparseMatrix.of(
        columns,
        IntStream.range(0, 2 + random.nextInt(9))
            .mapToObj(row -> random.ints(random.nextInt(7), 0, columns).distinct().toArray())
            .toArray(int[][]::new));
  }

  /** Returns a random permutation. */
  public static Permutation permutation(Random random, int size) {
    List<Integer> images = IntStream.range(0, size).boxed().collect(toCollection(ArrayList::new));
    Collections.shuffle(images, random);
    return Permutation.of(size, images::get);
  }

  /** Returns a matrix with its rows and columns moved. */
  public static SparseMatrix permuted(SparseMatrix matrix, Permutation rows, Permutation columns) {
    int[][] moved = new int[matrix.rows()][];
    for (int row = 0; row < moved.length; row++) {
      moved[rows.apply(row)] = Arrays.stream(matrix.row(row)).map(columns::apply).toArray();
    }
    return SparseMatrix.of(matrix.columns(), moved);
  }
}
