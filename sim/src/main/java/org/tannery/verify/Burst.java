package org.tannery.verify;

import java.util.List;
import org.tannery.rtl.bench.Stimulus;

/**
 * Frames that are sent one after another, under one kind of traffic.
 *
 * @param frames the frames, which for a streaming core are rounds
 * @param answers the frames that come out for them
 * @param idleChance how often, in 256ths, the source leaves a clock empty
 * @param stallChance how often, in 256ths, the sink refuses a beat
 * @param longestHold the most clocks for which the sink leaves a whole frame waiting
 * @param resetAfter the clock at which a reset cuts the burst short, or 0 for none
 * @param sets the sets of priors that are loaded beside the frames, one after another
 * @param loadAfter the clock from which they are offered
 */
record Burst(
    List<Stimulus> frames,
    int answers,
    int idleChance,
    int stallChance,
    int longestHold,
    int resetAfter,
    List<PriorLoad> sets,
    int loadAfter) {
  /** Makes a burst of frames back to back, with no stall and no reset. */
  Burst(List<Stimulus> frames, int answers) {
    this(frames, answers, 0, 0, 0, 0, List.of(), 0);
  }
}
