package org.tannery.algebra;

import org.tannery.Internal;

/** A hash function that is the same on every machine. */
@Internal
public final class Hashing {
  private Hashing() {}

  /** Scrambles a number, by one step of Steele, Lea and Flood's SplitMix64. */
  public static long mix(long value) {
    long x = value + 0x9e3779b97f4a7c15L;
    x = (x ^ (x >>> 30)) * 0xbf58476d1ce4e5b9L;
    x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
    return x ^ (x >>> 31);
  }
}
