package org.tannery.decoder.graph;

import org.jspecify.annotations.Nullable;

/**
 * Says that a model's priors follow the device, and how. A variable's prior is the least of what
 * its sources say: the design or the latest load, and any side information. Its weight and the
 * priors that its partners give it follow.
 *
 * @param least the least prior that a load can give a window's variable
 * @param largest the largest
 * @param slots null unless the graph is a window that loads priors
 * @param side null if nothing lowers the priors of a single shot or round
 */
public record LivePriors(
    int least, int largest, @Nullable PriorSlots slots, @Nullable SideInformation side) {
  /** Tells whether a load of one round's priors or any side information reaches a variable. */
  public boolean reaches(int variable) {
    return slot(variable) >= 0 || (side != null && !side.links().get(variable).isEmpty());
  }

  /** Returns the slot whose prior a variable follows, or -1. */
  public int slot(int variable) {
    return slots == null ? -1 : slots.followed().get(variable);
  }
}
