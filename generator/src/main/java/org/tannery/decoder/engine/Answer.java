package org.tannery.decoder.engine;

import java.util.BitSet;
import java.util.List;
import org.tannery.decoder.algorithm.Pass;

/**
 * What a decoder made of one frame. The public {@code Decoding} describes all but the passes.
 *
 * @param passes for each graph, the pass whose result is in the correction; for a stream, that of
 *     each window
 * @param confidence 0 unless the algorithm rates its answers
 */
public record Answer(
    BitSet correction,
    boolean converged,
    int iterations,
    long cycles,
    List<Pass> passes,
    int confidence) {
  /** Returns the answer of a decoder that found these flips. */
  public static Answer of(BitSet correction) {
    return new Answer(correction, true, 0, 0, List.of(), 0);
  }
}
