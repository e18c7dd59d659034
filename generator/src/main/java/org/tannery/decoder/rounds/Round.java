package org.tannery.decoder.rounds;

import java.util.BitSet;

/**
 * One round as a core receives it.
 *
 * @param bits its detection events, by their {@link Rounds places}
 * @param last whether it is the final readout, which ends its stream
 * @param doubts those of its results, if they are soft
 */
public record Round(BitSet bits, boolean last, BitSet doubts) {
  private static final BitSet NONE = new BitSet(0);

  /** Makes a round of hard results. */
  public Round(BitSet bits, boolean last) {
    this(bits, last, NONE);
  }
}
