package org.tannery.decoder.priors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.algebra.BitSets;

class ReadoutFormatTest {
  @Test
  void aRatioIsRoundedDownAndKeepsItsSign() {
    ReadoutFormat format = ReadoutFormat.upTo(8, 3);
    assertThat(
            DoubleStream.of(-99, -2.1, -0.01, 0, 1.9, 2, Double.POSITIVE_INFINITY)
                .mapToInt(format::quantise))
        .containsExactly(-4, -2, -1, 0, 0, 1, 3);
    assertThat(IntStream.of(-4, -2, -1, 0, 1, 3).map(format::doubt))
        .containsExactly(0, 2, 3, 3, 2, 0);
    assertThat(format.llr(3)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 7, 8})
  void signsAndDoubtsGiveThePackedResultsBack(int bits) {
    ReadoutFormat format = ReadoutFormat.upTo(6, bits);
    double[] llrs = new Random(bits).doubles(200, -8, 8).toArray();
    BitSet packed = format.pack(llrs);
    BitSet signs = format.signs(packed, llrs.length);
    BitSet doubts = format.doubts(packed, llrs.length);
    assertThat(signs)
        .isEqualTo(BitSets.of(IntStream.range(0, llrs.length).filter(i -> llrs[i] < 0)));
    assertThat(BitSets.fields(doubts, llrs.length, bits - 1))
        .containsExactly(
            DoubleStream.of(llrs).mapToInt(format::quantise).map(format::doubt).toArray());
    assertThat(format.pack(signs, doubts, llrs.length)).isEqualTo(packed);
  }
}
