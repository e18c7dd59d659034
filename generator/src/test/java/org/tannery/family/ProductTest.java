package org.tannery.family;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.code.CssCode;

class ProductTest {
  @Property(seed = "1", tries = 60)
  void theChecksOfALiftedProductCommute(@ForAll long seed) {
    Random random = new Random(seed);
    int lift = 1 + random.nextInt(7);
    CssCode code =
        Codes.named(
            "lp:lift=" + lift + ",a=" + exponents(random, lift) + ",b=" + exponents(random, lift));
    assertThat(code.hx().toDense().times(code.hz().transpose().toDense()).rank()).isZero();
  }

  private static String exponents(Random random, int lift) {
    int columns = random.nextInt(3);
    return Stream.generate(
            () ->
                random
                    .ints(columns, -1, lift)
                    .mapToObj(shift -> "," + shift)
                    .collect(joining("", "0", "")))
        .limit(1 + random.nextInt(3))
        .collect(joining("/"));
  }

  @Test
  void anExponentShiftsItsOnesToTheRight() {
    assertThat(Codes.named("qc:lift=3,h=1,-1,0+2").hx().toArrays())
        .isDeepEqualTo(new int[][] {{1, 6, 8}, {2, 6, 7}, {0, 7, 8}});
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0 0\n0 1 2\n", "3 2 5\n0 0 0\n0 1 2\n"})
  void anExponentFileMayHaveAHeader(String text, @TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("base.txt"), text);
    assertThat(Codes.named("qc:lift=5,file=" + file).hx())
        .isEqualTo(Codes.named("array:p=5,w=2,columns=3").hx());
  }

  @Test
  void aSeedMayComeFromAMatrixFile(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("seed.txt"), "1 1 0\n0 1 1\n");
    assertThat(Codes.named("hgp:a=rep4,fileb=" + file).hz())
        .isEqualTo(Codes.named("hgp:a=rep4,b=rep3").hz());
  }

  @Test
  void anArrayCodeIsTheExampleOfSharmaAndGarani() {
    CssCode code = Codes.named("array:p=3,w=1,wz=1,first=1");
    assertThat(code.hx().toArrays()).isDeepEqualTo(new int[][] {{0, 4, 8}, {1, 5, 6}, {2, 3, 7}});
    assertThat(code.hz().toArrays()).isDeepEqualTo(new int[][] {{0, 5, 7}, {1, 3, 8}, {2, 4, 6}});
  }
}
