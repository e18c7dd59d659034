package org.tannery.decoder.stream;

import java.util.BitSet;
import org.tannery.decoder.algorithm.Pass;

/**
 * The outcome of decoding one window.
 *
 * @param pass has only the flips that are sound, if the window defers
 * @param committed the observables that its committed flips change; in the last window, all flips
 * @param carry the checks beyond its committed rounds that change, by those flips and by the events
 *     that it defers
 * @param kept the variables of the next window from which that may start warm
 * @param confidence that of this window alone; 0 unless the algorithm rates its answers
 */
public record WindowPass(Pass pass, BitSet committed, BitSet carry, BitSet kept, int confidence) {}
