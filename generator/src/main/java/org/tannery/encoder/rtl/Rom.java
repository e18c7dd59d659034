package org.tannery.encoder.rtl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One lane's gate words. They stand in the Verilog itself, which then works from any directory, as
 * wide constants that a loop unpacks: a statement for each word would slow every tool.
 *
 * @param stride the bits that a word takes in a constant: whole hexadecimal digits
 */
record Rom(Sequencer core, int lane, int depth, int width, int stride, List<Page> pages) {
  private static final int PAGE_WORDS = 1024;
  private static final int LINE_DIGITS = 80;

  /** One constant, with the address of its first word. */
  record Page(int number, int first, int size, List<Line> lines) {}

  /** One literal. */
  record Line(int bits, List<String> words) {}

  static Rom of(Sequencer core, Program program, int lane) {
    long[] words = program.words(lane);
    // A lane steps past its last word as it finishes, and must not read an unknown there.
    long[] padded = Arrays.copyOf(words, words.length + 1);
    int digits = (program.wordBits() + 3) / 4;
    List<String> hex =
        Arrays.stream(padded).mapToObj(word -> HexFormat.of().toHexDigits(word, digits)).toList();
    List<Page> pages = new ArrayList<>();
    for (List<String> page : pieces(hex, PAGE_WORDS)) {
      List<Line> lines =
          pieces(page, LINE_DIGITS / (digits + 1)).stream()
              .map(line -> new Line(4 * digits * line.size(), line))
              .toList();
      pages.add(new Page(pages.size(), pages.size() * PAGE_WORDS, page.size(), lines));
    }
    return new Rom(core, lane, padded.length, program.wordBits(), 4 * digits, pages);
  }

  private static List<List<String>> pieces(List<String> words, int size) {
    return IntStream.iterate(0, first -> first < words.size(), first -> first + size)
        .mapToObj(first -> words.subList(first, Math.min(words.size(), first + size)))
        .toList();
  }

  int addressBits() {
    return Program.bitsFor(depth);
  }
}
