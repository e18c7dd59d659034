package org.tannery.decoder.stream;

import java.util.BitSet;
import org.tannery.decoder.algorithm.Pass;

/**
 * The outcome of decoding one window.
 *
 * @param committed the observables that its committed flips change; in the last window, all flips
 * @param carry the checks beyond its committed rounds that those flips change
 * @param confidence that of this window alone; 0 unless the algorithm rates its answers
 */
public record WindowPass(Pass pass, BitSet committed, BitSet carry, int confidence) {}
