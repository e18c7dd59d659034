package org.tannery.frames;

import java.util.BitSet;
import org.tannery.decoder.Design;

/**
 * One input of a decoder.
 *
 * @param kind where it came from, for messages
 * @param syndrome the syndrome
 * @param erasures the erasure mask, which is empty unless the design takes one
 */
public record Frame(String kind, BitSet syndrome, BitSet erasures) {
  /** Returns the bits of the input stream: the syndrome, then the mask. */
  public BitSet bits(Design design) {
    BitSet bits = (BitSet) syndrome.clone();
    erasures.stream().forEach(qubit -> bits.set(design.syndromeBits() + qubit));
    return bits;
  }
}
