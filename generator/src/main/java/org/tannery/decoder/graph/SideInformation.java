package org.tannery.decoder.graph;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.priors.ReadoutFormat;

/**
 * The heralds and the soft results that lower priors for one shot or round.
 *
 * <p>Each frame gives a <em>word</em>: a bit for each herald, and then the doubt of each result. A
 * window reads the words of its own rounds and of a few before, with the oldest at the low end.
 *
 * @param heralds the bits of a frame's detectors that are heralds
 * @param readout null if the results are hard
 * @param results the doubts in a word
 * @param resultPriors the prior that each doubt from 1 up gives
 * @param rounds the words that are read
 * @param links what lowers the prior of each variable
 */
public record SideInformation(
    List<Integer> heralds,
    @Nullable ReadoutFormat readout,
    int results,
    List<Integer> resultPriors,
    int rounds,
    List<List<Link>> links) {
  /**
   * A herald or a result that lowers a variable's prior.
   *
   * @param round its word
   * @param source its place among the heralds and then the results
   * @param prior the prior that it gives, if it is a herald
   * @param presence the windows in which it has this meaning
   */
  public record Link(int round, int source, int prior, Presence presence) {}

  public boolean isHerald(Link link) {
    return link.source() < heralds.size();
  }

  /** Returns the bits of a frame's doubts. */
  public int doubtBits() {
    return readout == null ? 0 : results * readout.doubtBits();
  }

  public int wordBits() {
    return heralds.size() + doubtBits();
  }

  /** Returns the bits of all the words. */
  public int bits() {
    return rounds * wordBits();
  }

  /** Returns the width of a link's herald or doubt. */
  public int bits(Link link) {
    return isHerald(link) ? 1 : requireNonNull(readout).doubtBits();
  }

  /** Returns where that starts among all the words. */
  public int low(Link link) {
    return link.round() * wordBits()
        + heralds.size()
        + (link.source() - heralds.size()) * bits(link);
  }

  /** Returns the words once a frame has entered, and the oldest has left. */
  public BitSet shifted(BitSet words, BitSet events, BitSet doubts) {
    BitSet lit = BitSets.ofFields(heralds.size(), 1, i -> events.get(heralds.get(i)) ? 1 : 0);
    return BitSets.joined(
        words.get(wordBits(), bits()),
        bits() - wordBits(),
        BitSets.joined(lit, heralds.size(), doubts));
  }
}
