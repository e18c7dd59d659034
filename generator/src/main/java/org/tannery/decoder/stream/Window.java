package org.tannery.decoder.stream;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.priors.SoftInput;

/**
 * A window that is ready to be decoded.
 *
 * @param syndrome its detection events, with the carry of earlier windows applied
 * @param side the words of its side information
 * @param loaded the set of priors that serves it; null for the core's own
 * @param kept the variables of its warm start
 * @param first whether it is the first of its stream
 * @param last whether it ends in the final readout
 * @param forgets whether it forgets its past, after a run of unsolved windows
 * @param rounds how many of its rounds are new
 * @param limit the most iterations that the cap allows it
 */
public record Window(
    BitSet syndrome,
    BitSet side,
    @Nullable SoftInput loaded,
    BitSet kept,
    boolean first,
    boolean last,
    boolean forgets,
    int rounds,
    int limit) {
  public Window with(@Nullable SoftInput priors) {
    return new Window(syndrome, side, priors, kept, first, last, forgets, rounds, limit);
  }
}
