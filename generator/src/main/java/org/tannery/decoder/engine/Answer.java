package org.tannery.decoder.engine;

import java.util.List;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.algorithm.Pass;

/**
 * A decoding, with what the decoder found on the way.
 *
 * @param decoding what a core gives
 * @param passes for each graph, the pass whose result is in the decoding; for a stream, that of
 *     each window
 */
public record Answer(Decoding decoding, List<Pass> passes) {}
