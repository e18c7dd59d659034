package org.tannery.tune;

import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.montecarlo.Tally;

/**
 * One measured choice of arithmetic.
 *
 * @param options the user's options with that choice
 * @param design the decoder that they give
 * @param tally how it did
 */
public record Trial(DecoderOptions options, Design design, Tally tally) {}
