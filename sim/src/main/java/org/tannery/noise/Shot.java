package org.tannery.noise;

import java.util.BitSet;

/**
 * One draw of the noise.
 *
 * @param syndrome what the decoder is given
 * @param erasures the qubits that it is told were erased
 * @param truth what really happened, laid out like a correction
 */
public record Shot(BitSet syndrome, BitSet erasures, BitSet truth) {}
