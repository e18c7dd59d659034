package org.tannery.decoder;

import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The software model of a decoder: plain integer code that the Verilog matches bit for bit and
 * clock for clock. A frame's outcome depends on that frame alone. One model serves one thread.
 */
public final class Model {
  private final Design design;
  private final List<Search> searches;

  /** Makes the model of a design. */
  public Model(Design design) {
    this.design = design;
    this.searches = design.parts().stream().map(part -> new Search(design, part)).toList();
  }

  /** Decodes a syndrome: Hx's checks then Hz's, or the detectors. */
  public Decoding decode(BitSet syndrome) {
    return decode(syndrome, new BitSet());
  }

  /** Decodes a syndrome, given the qubits that were erased. */
  public Decoding decode(BitSet syndrome, BitSet erasures) {
    require(
        syndrome.length() <= design.syndromeBits(),
        "the syndrome has bit %d set; give %d bits",
        syndrome.length() - 1,
        design.syndromeBits());
    require(
        erasures.length() <= design.erasureBits(),
        "the erasure mask has bit %d set; turn erasures on and give one bit a qubit",
        erasures.length() - 1);
    List<BitSet> syndromes = new ArrayList<>();
    List<Pass> first = new ArrayList<>();
    int offset = 0;
    for (int i = 0; i < searches.size(); i++) {
      Part part = design.parts().get(i);
      BitSet own = syndrome.get(offset, offset + part.syndromeBits());
      part.syndromeFlips().forEach(own::flip);
      syndromes.add(own);
      first.add(searches.get(i).run(own, erasures));
      offset += part.syndromeBits();
    }
    Passes passes = new Passes(design, first);
    passes
        .retry()
        .ifPresent(
            i ->
                passes.retried(
                    i, searches.get(i).run(syndromes.get(i), passes.erasedInRetry(i, erasures))));
    return passes.decoding();
  }
}
