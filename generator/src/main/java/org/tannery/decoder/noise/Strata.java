package org.tannery.decoder.noise;

import java.util.Arrays;
import org.tannery.Internal;

/**
 * Divides a noise's shots by their number of faults. A stronger noise of the same kind has the same
 * strata, with other weights.
 */
@Internal
public final class Strata {
  /** So many standard deviations, and so many faults, beyond the mean, the tail is below 1e-30. */
  private static final int SIGMAS = 13;

  private static final int MARGIN = 30;

  final FaultSites noise;
  final double[] odds;
  final boolean uniform;

  /** Divides a model's noise, or Pauli noise without erasures. */
  public Strata(Noise noise) {
    this.noise = (FaultSites) noise;
    odds = this.noise.odds();
    uniform = Arrays.stream(odds).allMatch(each -> each > 0 && each == odds[0]);
  }

  /** Returns the most faults that a shot can have. */
  public int most() {
    return (int) Arrays.stream(odds).filter(each -> each > 0).count();
  }

  /** Returns the probability of each number of faults, from 0 until it is negligible. */
  public double[] weights() {
    double mean = FaultCounts.mean(odds, 1);
    int last = Math.min(most(), (int) (mean + SIGMAS * Math.sqrt(mean)) + MARGIN);
    return Arrays.copyOf(FaultCounts.distribution(odds, last), last + 1);
  }

  /**
   * Returns after how many shots a stratum has run each of its errors once, or {@link
   * Long#MAX_VALUE} if it never does.
   */
  public long size(int faults) {
    int kinds = noise.equalKinds().length;
    return faults == 0 || (uniform && kinds > 0)
        ? Enumeration.size(odds.length, kinds, faults)
        : Long.MAX_VALUE;
  }

  /** Returns the shots with so many faults. */
  public Stratum get(int faults) {
    return new Stratum(this, faults);
  }
}
