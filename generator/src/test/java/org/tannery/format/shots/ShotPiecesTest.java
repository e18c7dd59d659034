package org.tannery.format.shots;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.InputException;

class ShotPiecesTest {
  private static ShotPieces pieces(byte[] content, ShotFormat format, int width) {
    return ShotPieces.of(
        "shots",
        new ByteArrayInputStream(content),
        format,
        0,
        taken -> false,
        width,
        true,
        ShotContent.DETECTORS);
  }

  private static List<BitSet> whole(byte[] content, ShotFormat format, int width) {
    List<BitSet> shots = new ArrayList<>();
    try (ShotPieces pieces = pieces(content, format, width)) {
      while (pieces.advance()) {
        shots.add(pieces.take(width));
      }
    }
    return shots;
  }

  @Property(seed = "2", tries = 100)
  void thePiecesOfEveryFormatMakeUpItsShots(@ForAll ShotFormat format, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(40);
    List<BitSet> shots =
        Stream.generate(() -> BitSet.valueOf(new long[] {random.nextLong()}).get(0, width))
            .limit(64)
            .toList();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ShotWriter writer = new ShotWriter(file, format, width)) {
      for (BitSet shot : shots) {
        writer.write(shot);
      }
      writer.finish();
    }
    try (ShotPieces pieces = pieces(file.toByteArray(), format, width)) {
      for (BitSet shot : shots) {
        int cut = random.nextInt(width + 1);
        assertThat(pieces.advance()).isTrue();
        assertThat(pieces.take(cut)).isEqualTo(shot.get(0, cut));
        assertThat(pieces.take(width - cut)).isEqualTo(shot.get(cut, width));
      }
      assertThat(pieces.advance()).isFalse();
    }
  }

  @Test
  void textMayComeFromASpreadsheet() {
    assertThat(whole("\ufeff1,0,1\r\n\r\n0;1;0".getBytes(UTF_8), ShotFormat.BITS, 3))
        .hasToString("[{0, 2}, {1}]");
    assertThat(whole("101\r010\r".getBytes(UTF_16), ShotFormat.BITS, 3))
        .hasToString("[{0, 2}, {1}]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# run 5~~101 # first~% second~010~// end~",
        "Run 5~D0,D1,D2~1,0,1~0,1,0",
        "0,1,2~1,0,1~0,1,0",
        ",0,1,2~0,1,0,1~1,0,1,0",
        "1.000e+00 0.000e+00 1.000e+00~0.000e+00 1.000e+00 0.000e+00~",
        "True,False,True~False,True,False",
        "101~0.0,1.0,0.0",
        "1,0,1~False,True,False",
        "1\u00a00\u00a01~010~\u001a"
      })
  void textIsReadAsItIsWithoutPieces(String text) {
    byte[] content = text.replace('~', '\n').getBytes(UTF_8);
    ShotLayout layout = ShotLayout.ofDetectors(3);
    try (ShotReader plain =
        new ShotReader("shots", new ByteArrayInputStream(content), ShotFormat.BITS, layout)) {
      assertThat(whole(content, ShotFormat.BITS, 3))
          .hasToString("[{0, 2}, {1}]")
          .containsExactly(plain.next(), plain.next());
    }
  }

  /** Reads shots with rounds of 2, 3 and 2 detectors, and then one observable. */
  private static List<BitSet> inRounds(String text) {
    InputStream in = new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8));
    List<BitSet> shots = new ArrayList<>();
    try (ShotPieces pieces =
        ShotPieces.of(
            "shots",
            in,
            ShotFormat.BITS,
            7,
            taken -> taken == 2 || taken == 5,
            1,
            true,
            ShotContent.DETECTORS)) {
      while (pieces.advance()) {
        shots.add(pieces.take(8));
      }
    }
    return shots;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10~010~01~1~~01~000~10~0~",
        "10~010~011~01000100",
        "The fifth run~1.0 0.0~0.0 1.0 0.0~0.0 1.0 1.0~01~000~100"
      })
  void eachRoundMayHaveALine(String text) {
    assertThat(inRounds(text)).hasToString("[{0, 3, 6, 7}, {1, 5}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10010~011   | line 1, shot 1: the shot has 5 bits where the code needs 8
          1001001~1   | the shot has 7 bits where the code needs 8
          10~01~0011  | line 2: the line ends inside a round, after 4 bits of shot 1
          10~010011   | line 2: the line goes on beyond its round, which ends after 5 bits
          10~010~     | the shot has 5 bits where the code needs 8
          """)
  void linesThatAreNeitherRoundsNorShotsAreNotJoined(String text, String message) {
    assertThatThrownBy(() -> inRounds(text)).hasMessageContaining(message);
  }

  @Test
  void aPlainLineHasNoLimit() {
    int width = 17_000_000;
    byte[] content = ("# endless\n" + "0".repeat(width - 1) + "1").getBytes(UTF_8);
    assertThat(whole(content, ShotFormat.BITS, width)).hasToString("[{" + (width - 1) + "}]");
  }

  @ParameterizedTest
  @CsvSource({
    "BITS, 101/10/101, shot 2: the shot has 2 bits where the code needs 3",
    "BITS, 1011/, shot 1: the shot goes on beyond the code's 3 bits",
    "BITS, 1x1/, '1x1' is not a number",
    "BITS, 101/10x/, line 2: '0x' is not a number",
    "BITS, 101/1 0 0.5/, line 2: '0.5' is not a bit",
    "BITS, 101/1 0 2/, line 2: 2 is not a bit",
    "BYTES, /, shot 1: the shot goes on beyond"
  })
  void aShotOfTheWrongWidthIsRefused(ShotFormat format, String content, String message) {
    assertThatThrownBy(() -> whole(content.replace('/', '\n').getBytes(UTF_8), format, 3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
