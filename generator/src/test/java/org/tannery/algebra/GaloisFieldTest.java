package org.tannery.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaloisFieldTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 16, 25, 27, 49})
  void obeysTheFieldAxioms(int order) {
    GaloisField field = new GaloisField(order);
    for (int a = 0; a < order; a++) {
      int x = a;
      assertThat(IntStream.range(0, order).map(b -> field.add(x, b)).distinct().count())
          .isEqualTo(order);
      assertThat(IntStream.range(0, order).map(b -> field.multiply(x, b)).distinct().count())
          .isEqualTo(a == 0 ? 1 : order);
      assertThat(
              IntStream.range(0, order * order)
                  .filter(bc -> !distributes(field, x, bc / order, bc % order)))
          .isEmpty();
    }
  }

  private static boolean distributes(GaloisField field, int a, int b, int c) {
    return field.multiply(a, field.add(b, c))
        == field.add(field.multiply(a, b), field.multiply(a, c));
  }

  @Test
  void sixteenElementsUseTheTextbookPolynomial() {
    assertThat(new GaloisField(16).power(4)).isEqualTo(0b0011);
  }

  @Property(seed = "1", tries = 100)
  void theLogarithmUndoesThePower(@ForAll int exponent) {
    GaloisField field = new GaloisField(81);
    assertThat(field.log(field.power(exponent))).isEqualTo(Math.floorMod(exponent, 80));
  }

  @ParameterizedTest
  @CsvSource({"64,2", "64,4", "64,8", "81,9", "125,5"})
  void aSubfieldIsClosed(int order, int size) {
    GaloisField field = new GaloisField(order);
    int[] subfield = field.subfield(size);
    assertThat(subfield).hasSize(size).doesNotHaveDuplicates();
    for (int a : subfield) {
      for (int b : subfield) {
        assertThat(subfield).contains(field.add(a, b), field.multiply(a, b));
      }
    }
  }

  @Test
  void onlyPrimePowersAreOrders() {
    assertThat(IntStream.rangeClosed(-1, 17).filter(Primes::isPrimePower))
        .containsExactly(2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 17);
    assertThat(Primes.isPrime(Integer.MAX_VALUE)).isTrue();
    assertThatThrownBy(() -> new GaloisField(6)).isInstanceOf(IllegalArgumentException.class);
  }
}
