package org.tannery.decoder.problem;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.rounds.Round;

/**
 * One input of a decoder. Nobody may change its bit sets while it is being decoded.
 *
 * @param syndrome the syndromes of all graphs, one after another
 * @param erasures the erased qubits, or the variables that a window lacks
 * @param soft the priors of all graphs, one after another; null for the design's own
 * @param doubts those of any soft results, frame by frame
 */
public record Frame(BitSet syndrome, BitSet erasures, @Nullable SoftInput soft, BitSet doubts) {
  private static final BitSet NONE = new BitSet(0);

  /** Makes a frame of hard results. */
  public Frame(BitSet syndrome, BitSet erasures, @Nullable SoftInput soft) {
    this(syndrome, erasures, soft, NONE);
  }

  /** Makes a frame that brings no priors. */
  public Frame(BitSet syndrome, BitSet erasures) {
    this(syndrome, erasures, null);
  }

  public Frame with(@Nullable SoftInput priors) {
    return new Frame(syndrome, erasures, priors, doubts);
  }

  /** Returns a frame with no erasures. */
  public static Frame of(BitSet syndrome) {
    return new Frame(syndrome, new BitSet(0));
  }

  /** Returns this frame with other bits in place of its syndrome. */
  public Frame withSyndrome(BitSet bits) {
    return new Frame(bits, erasures, soft, doubts);
  }

  /** Returns this frame with the events and the doubts that raw results gave. */
  public Frame with(Round formed) {
    return new Frame(formed.bits(), erasures, soft, formed.doubts());
  }
}
