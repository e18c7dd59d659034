package org.tannery.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BitMatrixInverseTest {
  @Property(seed = "1", tries = 100)
  void invertsExactlyTheMatricesOfFullRank(
      @ForAll @IntRange(max = 140) int size, @ForAll long seed) {
    Random random = new Random(seed);
    BitMatrix matrix = new BitMatrix(size, size);
    for (int i = 0; i < size * size; i++) {
      matrix.flip(random.nextInt(size), random.nextInt(size));
    }
    assertThat(matrix.transpose().toSparse()).isEqualTo(matrix.toSparse().transpose());
    assertThat(matrix.ones()).isEqualTo(matrix.toSparse().ones());
    if (matrix.rank() == size) {
      assertThat(matrix.times(matrix.inverse()).toSparse())
          .isEqualTo(BitMatrix.identity(size).toSparse());
    } else {
      assertThatThrownBy(matrix::inverse).isInstanceOf(ArithmeticException.class);
    }
  }
}
