package org.tannery.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Holds the elimination to the textbook's, on matrices that are large enough for its tables. */
class EliminationTest {
  private static List<BitSet> rows(BitMatrix matrix) {
    return new ArrayList<>(IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList());
  }

  private static int[] textbook(List<BitSet> rows, int columns) {
    List<Integer> pivots = new ArrayList<>();
    for (int c = 0; c < columns; c++) {
      int column = c;
      int rank = pivots.size();
      int found =
          IntStream.range(rank, rows.size())
              .filter(r -> rows.get(r).get(column))
              .findFirst()
              .orElse(-1);
      if (found >= 0) {
        Collections.swap(rows, rank, found);
        BitSet pivot = rows.get(rank);
        IntStream.range(0, rows.size())
            .filter(r -> r != rank && rows.get(r).get(column))
            .forEach(r -> rows.get(r).xor(pivot));
        pivots.add(column);
      }
    }
    return pivots.stream().mapToInt(column -> column).toArray();
  }

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void anyMatrixGetsTheTextbookForm(@ForAll long seed) {
    Random random = new Random(seed);
    int inner = 1 + random.nextInt(400);
    double density = random.nextBoolean() ? 0.5 : 0.03 * random.nextDouble();
    BitMatrix matrix =
        RandomMatrices.of(random, 1 + random.nextInt(500), inner, density)
            .toDense()
            .times(RandomMatrices.of(random, inner, 1 + random.nextInt(400), 0.02).toDense());
    List<BitSet> expected = rows(matrix);
    int[] pivots = textbook(expected, matrix.columns());

    assertThat(matrix.rank()).isEqualTo(pivots.length);
    assertThat(matrix.reduce()).isEqualTo(pivots);
    assertThat(rows(matrix)).isEqualTo(expected);
  }

  @Test
  void progressIsReportedForEachWordOfColumns() {
    List<String> reports = new ArrayList<>();
    BitMatrix.identity(130).rank((step, done, all) -> reports.add(step + done + "/" + all), "at ");
    assertThat(reports).containsExactly("at 0/130", "at 64/130", "at 128/130");
  }
}
