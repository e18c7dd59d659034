package org.tannery.simulation.montecarlo;

import java.io.Serializable;
import java.util.Comparator;

/** Names a shot that failed, so that it can be drawn again. */
public record FailedShot(long seed, long index) implements Serializable, Comparable<FailedShot> {
  /** How many are remembered. */
  public static final int KEPT = 100;

  private static final Comparator<FailedShot> ORDER =
      Comparator.comparingLong(FailedShot::seed).thenComparingLong(FailedShot::index);

  @Override
  public int compareTo(FailedShot other) {
    return ORDER.compare(this, other);
  }
}
