package org.tannery.decoder.noise;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Every error of so many faults, in an order that a seed shuffles. */
final class Enumeration {
  /** More errors than this are never all run, so they need no numbers. */
  private static final BigInteger MOST = BigInteger.TEN.pow(12);

  private static final int ROUNDS = 4;

  private final int[] kinds;
  private final long size;

  /** The ways to choose k + 1 of n sites, at [k][n]. */
  private final long[][] choices;

  Enumeration(int sites, int[] kinds, int faults) {
    this.kinds = kinds;
    size = size(sites, kinds.length, faults);
    choices = new long[faults][sites];
    for (int k = 0; k < faults; k++) {
      for (int n = 1; n < sites; n++) {
        long fewer = k == 0 ? 1 : choices[k - 1][n - 1];
        choices[k][n] = Math.min(size, choices[k][n - 1] + fewer);
      }
    }
  }

  /** Returns the number of errors, or {@link Long#MAX_VALUE} if there are too many. */
  static long size(int sites, int kinds, int faults) {
    BigInteger size = BigInteger.ONE;
    for (int k = 0; k < faults && size.compareTo(MOST) <= 0; k++) {
      size = size.multiply(BigInteger.valueOf((long) kinds * (sites - k)));
      size = size.divide(BigInteger.valueOf(k + 1));
    }
    return size.compareTo(MOST) <= 0 ? size.longValue() : Long.MAX_VALUE;
  }

  /** Fills in the error at a place of the order, which starts again after its last. */
  void get(long seed, long index, int[] sites, int[] kindsAtSites) {
    long number = shuffle(seed, index % size);
    for (int k = 0; k < sites.length; k++) {
      kindsAtSites[k] = kinds[(int) (number % kinds.length)];
      number /= kinds.length;
    }
    // The combinatorial number system. Row k rises strictly from n = k until it reaches the size.
    for (int k = sites.length - 1; k >= 0; k--) {
      int found = Arrays.binarySearch(choices[k], k, choices[k].length, number);
      sites[k] = found >= 0 ? found : -found - 2;
      number -= choices[k][sites[k]];
    }
  }

  /** A Feistel network permutes the numbers of its width. It is repeated until one is in range. */
  private long shuffle(long seed, long index) {
    int half = (Long.SIZE - Long.numberOfLeadingZeros(size) + 1) / 2;
    long mask = (1L << half) - 1;
    long number = index;
    do {
      for (int round = 0; round < ROUNDS; round++) {
        long mixed = new SplitMix64(seed + ROUNDS * (number & mask) + round).nextLong();
        number = (number & mask) << half | ((number >>> half) ^ (mixed & mask));
      }
    } while (number >= size);
    return number;
  }
}
