package org.tannery.decoder.graph;

import java.util.List;

/**
 * How one round's priors serve a whole window. A load has a <em>slot</em> for each variable that
 * starts in the first round of a middle window. The like variables of the other rounds, and those
 * at the ends of a stream, move from their own priors by as much as that one does.
 *
 * <p>If the bases are coupled, each slot also has a <em>raise</em> for the priors that partners
 * give. A quiet variable learns little from the flip of a noisy partner.
 *
 * @param variables the variable of each slot
 * @param followed for each variable, the slot that it follows, or -1
 */
public record PriorSlots(List<Integer> variables, List<Integer> followed) {
  /** The width of a raise. */
  public static final int RAISE_BITS = 2;

  /** The raise with which partners give nothing. */
  public static final int IGNORED = (1 << RAISE_BITS) - 1;
}
