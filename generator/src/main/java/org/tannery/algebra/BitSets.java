package org.tannery.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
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
}
