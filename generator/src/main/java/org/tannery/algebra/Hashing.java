package org.tannery.algebra;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.tannery.Internal;

/** A hash function that is the same on every machine. */
@Internal
public final class Hashing {
  private Hashing() {}

  /** Scrambles a number, by one step of Steele, Lea and Flood's SplitMix64. */
  public static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }
}
