package org.tannery.format.shots;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tannery.format.Samples.array;
import static org.tannery.format.Samples.refusal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.format.numpy.NpyArray;

class ShotFormatTest {
  private static BitSet ones(int... places) {
    BitSet bits = new BitSet();
    IntStream.of(places).forEach(bits::set);
    return bits;
  }

  private static byte[] write(ShotFormat format, int width, List<BitSet> shots) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ShotWriter writer = new ShotWriter(out, format, width)) {
      for (BitSet shot : shots) {
        writer.write(shot);
      }
      writer.finish();
    }
    return out.toByteArray();
  }

  private static List<BitSet> read(ShotFormat format, int width, byte[] content) {
    ShotLayout layout = ShotLayout.ofObservables(width);
    try (ShotReader reader =
        new ShotReader("s", new ByteArrayInputStream(content), format, layout)) {
      return Stream.generate(reader::next).takeWhile(shot -> shot != null).toList();
    }
  }

  private static void assertSpelt(ShotFormat format, int width, List<BitSet> shots, byte[] bytes)
      throws IOException {
    assertThat(write(format, width, shots)).isEqualTo(bytes);
    assertThat(read(format, width, bytes)).isEqualTo(shots);
  }

  /** The shot and its bytes are the example on Stim's page "Result formats". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BITS      | 00001111001101~
          HITS      | 4,5,6,7,10,11,13~
          DETECTORS | shot L4 L5 L6 L7 L10 L11 L13~
          BYTES     | 0xf02c
          RUNS      | 0x0400000002000100
          """)
  void agreesWithStimsExample(ShotFormat format, String text) throws IOException {
    byte[] bytes =
        text.startsWith("0x")
            ? HexFormat.of().parseHex(text.substring(2))
            : text.replace('~', '\n').getBytes(ISO_8859_1);
    assertSpelt(format, 14, List.of(ones(4, 5, 6, 7, 10, 11, 13)), bytes);
  }

  @Test
  void aRunOf255ZerosTakesASecondByte() throws IOException {
    assertSpelt(ShotFormat.RUNS, 255, List.of(ones()), new byte[] {-1, 0});
    assertSpelt(ShotFormat.RUNS, 300, List.of(ones(255)), new byte[] {-1, 0, 44});
    assertSpelt(ShotFormat.RUNS, 255, List.of(ones(254)), new byte[] {-2, 0});
  }

  @Test
  void sixtyFourShotsShareEachWord() throws IOException {
    List<BitSet> shots =
        IntStream.range(0, 64).mapToObj(i -> i == 9 ? ones(0, 1) : ones(1)).toList();
    assertSpelt(
        ShotFormat.TRANSPOSED,
        2,
        shots,
        HexFormat.of().parseHex("0002000000000000" + "ff".repeat(8)));
    assertThat(refusal(() -> write(ShotFormat.TRANSPOSED, 2, shots.subList(0, 63))))
        .contains("multiple of 64");
  }

  @Test
  void anEmptyLineOfHitsIsAShot() throws IOException {
    assertSpelt(
        ShotFormat.HITS, 3, List.of(ones(), ones(2), ones()), "\n2\n\n".getBytes(ISO_8859_1));
    assertThat(read(ShotFormat.HITS, 3, "\"0\";\"2\"\r\n;\r\n".getBytes(ISO_8859_1)))
        .containsExactly(ones(0, 2), ones());
  }

  @Test
  void anArrayMayBePackedOrByColumnsOrOneShot() {
    List<BitSet> shots = List.of(ones(0, 9), ones(1));
    assertThat(
            read(ShotFormat.NUMPY, 10, NpyArray.encode("|u1", "(2, 2)", new byte[] {1, 2, 2, 0})))
        .isEqualTo(shots);
    String byRows = new String(array("(2, 3)", 1, 0, 0, 1, 1, 0), ISO_8859_1);
    assertThat(read(ShotFormat.NUMPY, 3, byRows.replace("False", "True ").getBytes(ISO_8859_1)))
        .containsExactly(ones(0, 2), ones(1));
    assertThat(read(ShotFormat.NUMPY, 3, array("(3,)", 0, 1, 1))).containsExactly(ones(1, 2));
    assertThat(read(ShotFormat.NUMPY, 1, array("(2,)", 0, 1))).containsExactly(ones(), ones(0));
    assertThat(refusal(() -> read(ShotFormat.NUMPY, 3, array("(1, 3)", 0, 2, 0))))
        .contains("shot 1: 2 is not a bit");
    assertThat(refusal(() -> read(ShotFormat.NUMPY, 3, array("(3, 2)", new int[6]))))
        .contains("a row has 2 elements where the code needs 3 bits");
    assertThat(refusal(() -> read(ShotFormat.NUMPY, 3, array("(2, 3)", new int[5]))))
        .contains("cut off");
  }

  @Property(seed = "6", tries = 200)
  void shotsOfAnyWidthAreReadBack(
      @ForAll @IntRange(min = 1, max = 600) int width, @ForAll long seed, @ForAll ShotFormat format)
      throws IOException {
    Random random = new Random(seed);
    List<BitSet> some =
        Stream.generate(() -> ones(random.ints(random.nextInt(4), 0, width).toArray()))
            .limit(32)
            .toList();
    List<BitSet> shots = Collections.nCopies(4, some).stream().flatMap(List::stream).toList();
    assertThat(read(format, width, write(format, width, shots))).isEqualTo(shots);
  }
}
