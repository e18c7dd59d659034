package org.tannery.simulation.montecarlo;

import java.io.Serializable;

/**
 * The information bits in some frames of a classical code. Both counts are 0 for a quantum code.
 *
 * @param bits those that were sent
 * @param wrong those that were decoded wrongly
 */
public record BitCounts(long bits, long wrong) implements Serializable {
  /** The counts of no frame. */
  public static final BitCounts NONE = new BitCounts(0, 0);

  BitCounts plus(long moreBits, long moreWrong) {
    return moreBits == 0 ? this : new BitCounts(bits + moreBits, wrong + moreWrong);
  }

  /** Returns the bit error rate. It has no interval, since wrong bits come in bursts. */
  public double rate() {
    return (double) wrong / (double) Math.max(1, bits);
  }
}
