package org.tannery.simulation.montecarlo;

import java.io.Serializable;

/**
 * What happened within the shots of a {@link StreamRun}.
 *
 * @param failures how often the decoder's observables parted from the truth, or came back to it
 * @param checkpoints the moments at which the two could be compared
 * @param windows the windows that were decoded
 * @param unconverged those that found no solution
 * @param cutShort those that the cap stopped
 */
public record StreamCounts(
    long failures, long checkpoints, long windows, long unconverged, long cutShort)
    implements Serializable {
  /** The counts of no stream. */
  public static final StreamCounts NONE = new StreamCounts(0, 0, 0, 0, 0);

  /** Beyond this share of the checkpoints, two failures often fall between the same two. */
  private static final double CROWDED = 0.1;

  /** Returns the sum of two. */
  public StreamCounts plus(StreamCounts other) {
    return new StreamCounts(
        failures + other.failures,
        checkpoints + other.checkpoints,
        windows + other.windows,
        unconverged + other.unconverged,
        cutShort + other.cutShort);
  }

  /** Tells whether the failures are too dense to be counted well. */
  public boolean undercounts() {
    return failures > CROWDED * (double) checkpoints;
  }
}
