package org.tannery.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tannery.Internal;

/** What the JDK's {@link BitSet} lacks. */
@Internal
public final class BitSets {
  private BitSets() {}

  public static BitSet of(IntStream indices) {
    return indices.collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** Returns the sum of two vectors, as a new one. */
  public static BitSet sum(BitSet one, BitSet other) {
    BitSet sum = (BitSet) one.clone();
    sum.xor(other);
    return sum;
  }

  /** Returns one set with another above it, from some bit on. The first must end below that. */
  public static BitSet joined(BitSet low, int from, BitSet high) {
    long[] upper = high.toLongArray();
    int first = from / Long.SIZE;
    long[] words = Arrays.copyOf(low.toLongArray(), first + upper.length + 1);
    for (int i = 0; i < upper.length; i++) {
      words[first + i] |= upper[i] << from;
      words[first + i + 1] = upper[i] >>> 1 >>> ~from;
    }
    return BitSet.valueOf(words);
  }

  /** Returns the number that has ones at some indices. */
  public static BigInteger number(IntStream ones) {
    return ones.mapToObj(BigInteger.ZERO::setBit).reduce(BigInteger.ZERO, BigInteger::or);
  }

  /**
   * Packs so many numbers, from the first up. Each gives its lowest bits, of which there are up to
   * 31.
   */
  public static BitSet ofFields(int count, int bits, IntUnaryOperator value) {
    long[] words = new long[count * bits / Long.SIZE + 2];
    for (int i = 0, low = 0; i < count; i++, low += bits) {
      long field = value.applyAsInt(i) & ((1L << bits) - 1);
      words[low / Long.SIZE] |= field << low;
      words[low / Long.SIZE + 1] |= field >>> 1 >>> ~low;
    }
    return BitSet.valueOf(words);
  }

  /** Returns such numbers, without a sign. */
  public static int[] fields(BitSet packed, int count, int bits) {
    long[] words = Arrays.copyOf(packed.toLongArray(), count * bits / Long.SIZE + 2);
    int[] fields = new int[count];
    for (int i = 0, low = 0; i < count; i++, low += bits) {
      long both = words[low / Long.SIZE] >>> low | words[low / Long.SIZE + 1] << 1 << ~low;
      fields[i] = (int) (both & ((1L << bits) - 1));
    }
    return fields;
  }
}
