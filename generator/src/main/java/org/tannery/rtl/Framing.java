package org.tannery.rtl;

import org.tannery.Internal;
import org.tannery.decoder.Design;

/**
 * How frames cross one of a core's AXI4-Stream ports. Bit k is bit k % width of beat k / width.
 *
 * @param bits the bits in a frame
 * @param width the bits in a beat
 * @param beats the beats in a frame
 */
@Internal
public record Framing(int bits, int width, int beats) {
  /** Returns the stream of syndromes, each followed by its erasure mask if there is one. */
  public static Framing input(Design design) {
    return of(design, design.syndromeBits() + design.erasureBits());
  }

  /** Returns the stream of corrections. */
  public static Framing output(Design design) {
    return of(design, design.correctionBits());
  }

  private static Framing of(Design design, int bits) {
    int width = design.dataWidth(bits);
    return new Framing(bits, width, (bits + width - 1) / width);
  }
}
