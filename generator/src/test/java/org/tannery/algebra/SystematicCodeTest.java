package org.tannery.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SystematicCodeTest {
  @Property(seed = "3", tries = 200)
  void everyChoiceOfInformationBitsGivesItsCodeword(@ForAll long seed) {
    Random random = new Random(seed);
    int columns = 1 + random.nextInt(150);
    SparseMatrix checks =
        SparseMatrix.of(
            columns,
            Stream.generate(() -> random.ints(random.nextInt(8), 0, columns).distinct().toArray())
                .limit(random.nextInt(100))
                .toArray(int[][]::new));
    SystematicCode code = new SystematicCode(checks);
    long[] words = random.longs(3).toArray();
    BitSet codeword = code.encode(Arrays.stream(words).iterator()::nextLong);
    assertThat(code.dimension())
        .isEqualTo(columns - checks.rank())
        .isEqualTo(code.information().cardinality());
    assertThat(checks.times(codeword).isEmpty()).isTrue();
    assertThat(code.information().stream())
        .allMatch(bit -> codeword.get(bit) == BitSet.valueOf(words).get(bit));
  }

  @Test
  void theInformationIsInTheEarliestColumnsThatCanCarryIt() {
    SparseMatrix checks = SparseMatrix.of(5, new int[] {0, 1}, new int[] {1, 2, 3, 4});
    assertThat(new SystematicCode(checks).information()).hasToString("{0, 2, 3}");
  }
}
