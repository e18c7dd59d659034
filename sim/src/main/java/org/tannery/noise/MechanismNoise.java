package org.tannery.noise;

import java.util.BitSet;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Decoding;

/**
 * The independent mechanisms of a detector error model, those that no detector sees included.
 *
 * <p>The mechanisms lie end to end on a line, each as long as -ln(1 - p), and an exponential step
 * lands in the next one that happens. So a shot costs one draw for each error, not each mechanism.
 * One that is likelier than not starts as having happened, and its absence is drawn.
 */
final class MechanismNoise extends Noise {
  private final Columns detectors;
  private final Columns observables;
  private final long[] likelySyndrome;
  private final long[] likelyFlips;
  private final double[] starts;

  MechanismNoise(DetectorErrorModel model) {
    detectors = new Columns(model.detectors(), 0);
    observables = new Columns(model.observables(), 0);
    likelySyndrome = Columns.zero(model.detectors().rows());
    likelyFlips = Columns.zero(model.observables().rows());
    double[] p = model.priors();
    starts = new double[p.length + 1];
    for (int m = 0; m < p.length; m++) {
      starts[m + 1] = starts[m] - StrictMath.log1p(-Math.min(p[m], 1 - p[m]));
      if (p[m] > 0.5) {
        detectors.add(m, likelySyndrome);
        observables.add(m, likelyFlips);
      }
    }
  }

  @Override
  Shot draw(UniformRandomProvider random) {
    long[] syndrome = likelySyndrome.clone();
    long[] flips = likelyFlips.clone();
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    double place = exponential.sample();
    while (place < starts[starts.length - 1]) {
      int mechanism = mechanismAt(place);
      detectors.add(mechanism, syndrome);
      observables.add(mechanism, flips);
      place = starts[mechanism + 1] + exponential.sample();
    }
    return new Shot(BitSet.valueOf(syndrome), new BitSet(0), BitSet.valueOf(flips));
  }

  /** Returns the last mechanism that starts at or before a place, so never one of length zero. */
  private int mechanismAt(double place) {
    int low = 0;
    int high = starts.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (starts[middle] <= place) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** As in sinter, only the prediction counts, whether or not the decoder converged. */
  @Override
  public boolean fails(Shot shot, Decoding decoding) {
    return !decoding.correction().equals(shot.truth());
  }
}
