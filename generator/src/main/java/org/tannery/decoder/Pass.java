package org.tannery.decoder;

import java.util.BitSet;
import org.tannery.Internal;

/**
 * The outcome of one pass over one part.
 *
 * @param flipped the variables found to be flipped
 * @param converged whether they explain the syndrome
 * @param weight their {@link Part#weight weight}, with erased variables free
 * @param iterations the iterations that were run
 */
@Internal
public record Pass(BitSet flipped, boolean converged, int weight, int iterations) {}
