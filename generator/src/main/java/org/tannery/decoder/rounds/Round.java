package org.tannery.decoder.rounds;

import java.util.BitSet;

/**
 * One round as a core receives it.
 *
 * @param bits its detection events, by their {@link Rounds places}
 * @param last whether it is the final readout, which ends its stream
 */
public record Round(BitSet bits, boolean last) {}
