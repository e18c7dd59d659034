package org.tannery.rtl.top;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.BitSets;

/** Small pieces of Verilog that join the parts. */
final class Expressions {
  private static final int PER_LINE = 6;

  private Expressions() {}

  static String slice(String net, int low, int bits) {
    return net + "[" + (low + bits - 1) + ":" + low + "]";
  }

  /** Joins values that are listed from the lowest bits up. */
  static String joined(List<String> values) {
    return IntStream.range(0, values.size())
        .mapToObj(
            i -> (i % PER_LINE == 0 && i > 0 ? "\n    " : "") + values.get(values.size() - 1 - i))
        .collect(joining(", ", "{", "}"));
  }

  static String constant(int bits, IntStream ones) {
    return bits + "'h" + BitSets.number(ones).toString(16);
  }

  /** Inverts some bits of a value. */
  static String flipped(String value, int bits, List<Integer> flips) {
    return flips.isEmpty()
        ? value
        : value + " ^ " + constant(bits, flips.stream().mapToInt(bit -> bit));
  }

  /**
   * Spreads consecutive words of a net, from some bit on, over the filled places. The others get
   * zeros. The pieces are listed from the lowest up.
   */
  static List<String> spread(String net, int low, int wordBits, BitSet filled, int places) {
    List<String> pieces = new ArrayList<>();
    for (int from = 0, bit = low; from < places; ) {
      int next = filled.get(from) ? filled.nextClearBit(from) : filled.nextSetBit(from);
      int to = next < 0 ? places : next;
      int bits = (to - from) * wordBits;
      pieces.add(filled.get(from) ? slice(net, bit, bits) : bits + "'d0");
      bit += filled.get(from) ? bits : 0;
      from = to;
    }
    return pieces;
  }
}
