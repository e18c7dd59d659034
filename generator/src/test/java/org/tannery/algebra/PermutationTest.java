package org.tannery.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tannery.InputException;

class PermutationTest {
  private static final Permutation SHIFT = Orbits.circulantShift(6, 6);

  @Property(seed = "1", tries = 100)
  void powersAdd(@ForAll long seed, @ForAll short first, @ForAll short second) {
    List<Integer> images = new ArrayList<>(IntStream.range(0, 20).boxed().toList());
    Collections.shuffle(images, new Random(seed));
    Permutation map = Permutation.of(20, images::get);
    assertThat(map.power(1)).isEqualTo(map);
    assertThat(map.power(first + second))
        .isEqualTo(Permutation.of(20, i -> map.power(first).apply(map.power(second).apply(i))));
  }

  @Test
  void cyclesStartAtTheirLeastPoints() {
    assertThat(Permutation.of(3, 1, 0, 2).cycles())
        .containsExactly(new int[] {0, 3, 2}, new int[] {1});
  }

  @Test
  void aRepeatedImageIsRefused() {
    assertThatThrownBy(() -> Permutation.of(0, 0)).isInstanceOf(InputException.class);
  }

  @Test
  void aShortOrbitIsDevelopedOnce() {
    assertThat(Orbits.develop(List.of(new int[] {3, 0}, new int[] {1, 4}), SHIFT).toArrays())
        .isDeepEqualTo(new int[][] {{0, 3}, {1, 4}, {2, 5}});
  }

  @Test
  void repeatedRowsAreMatchedOneToOne() {
    Permutation swap = Permutation.of(1, 0);
    assertThat(Orbits.onRows(SparseMatrix.of(2, new int[][] {{0}, {0}, {1}, {1}}), swap))
        .contains(Permutation.of(2, 3, 0, 1));
    assertThat(Orbits.onRows(SparseMatrix.of(2, new int[][] {{0}, {0}, {1}}), swap)).isEmpty();
  }

  @Test
  void onlySomePowersMayPreserveAMatrix() {
    assertThat(
            Orbits.leastPreservingPower(
                SparseMatrix.of(6, new int[][] {{0, 1}, {2, 3}, {4, 5}}), SHIFT))
        .contains(SHIFT.power(2));
    assertThat(Orbits.leastPreservingPower(SparseMatrix.of(6, new int[] {0}), SHIFT)).isEmpty();
  }
}
