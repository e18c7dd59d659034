package org.tannery.memory;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.io.Templates;

/**
 * A module with the ports clk, address and word, which follows its address by one clock.
 *
 * <p>The words stand in the Verilog itself, which then works from any directory, as wide constants
 * that a loop unpacks: a statement for each word would slow every tool. They are split into banks
 * of one 18 Kb block RAM, because Yosys 0.23 crashes in {@code -abc9} on a 36 Kb one.
 *
 * @param module the module's name
 * @param meaning a sentence on what the words are
 * @param width the bits in a word
 * @param words the content, which is not empty
 */
public record Rom(String module, String meaning, int width, List<BigInteger> words) {
  private static final int LINE_DIGITS = 80;

  record Bank(int number, int size, int addressBits, List<Line> lines) {
    /** Left to itself, Yosys builds even a full bank from LUTs. */
    boolean large() {
      return size >= 128;
    }
  }

  record Line(int bits, List<String> words) {}

  /** Returns the module's Verilog. */
  public String render() {
    return Templates.render("memory/rom", this);
  }

  /** Returns the width of an address. */
  public int addressBits() {
    return addressBits(words.size());
  }

  int bankAddressBits() {
    return width <= 9 ? 11 : width <= 18 ? 10 : 9;
  }

  /** Returns the bits that a word takes in a constant: whole hexadecimal digits. */
  int stride() {
    return (width + 3) / 4 * 4;
  }

  List<Bank> banks() {
    int digits = stride() / 4;
    List<String> hex =
        words.stream().map(word -> word.setBit(stride()).toString(16).substring(1)).toList();
    List<Bank> banks = new ArrayList<>();
    for (List<String> bank : pieces(hex, 1 << bankAddressBits())) {
      List<Line> lines =
          pieces(bank, Math.max(1, LINE_DIGITS / (digits + 1))).stream()
              .map(line -> new Line(stride() * line.size(), line))
              .toList();
      banks.add(new Bank(banks.size(), bank.size(), addressBits(bank.size()), lines));
    }
    return banks;
  }

  boolean banked() {
    return addressBits() > bankAddressBits();
  }

  private static int addressBits(int depth) {
    return Math.max(1, BigInteger.valueOf(depth - 1L).bitLength());
  }

  private static List<List<String>> pieces(List<String> words, int size) {
    return IntStream.iterate(0, first -> first < words.size(), first -> first + size)
        .mapToObj(first -> words.subList(first, Math.min(words.size(), first + size)))
        .toList();
  }
}
