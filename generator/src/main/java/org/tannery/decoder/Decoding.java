package org.tannery.decoder;

import java.util.BitSet;
import org.tannery.Internal;

/**
 * A decoder's output for one frame. With a sliding window the frame is a whole shot: it converged
 * if every window did, its iterations and clocks are the sums over its windows, and its confidence
 * is the least of theirs.
 *
 * @param correction the Z-flips then the X-flips, or the predicted observable flips
 * @param converged whether the flips that were found explain the whole syndrome
 * @param iterations the iterations of the slower matrix, plus those of any second pass
 * @param cycles the clocks from the frame's last beat in to its first beat out, on an idle core
 * @param confidence up to 1,023, and larger for a surer answer; 0 if it did not converge, or unless
 *     the design is {@linkplain DecoderOptions#withConfidence asked for it}
 */
public record Decoding(
    BitSet correction, boolean converged, int iterations, long cycles, int confidence) {
  /** Decoders make these. */
  @Internal
  public Decoding {}
}
