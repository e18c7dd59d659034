package org.tannery.decoder.noise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.tannery.algebra.BitSets;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.side.QuietModel;
import org.tannery.decoder.side.ReadoutErrors.Misread;

/**
 * A model's noise with Gaussian readout. The sign of each result is wrong as often as its circuit
 * says, and its size is the true log-likelihood ratio.
 */
final class ReadoutNoise extends Noise {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private final MechanismNoise rest;
  private final ReadoutFormat format;
  private final List<Misread> misreads;
  private final int results;

  /** The mean of each result's ratio, whose variance is twice that. */
  private final double[] means;

  /** Draws every error with a factor on its odds. */
  ReadoutNoise(DetectorErrorModel model, List<Misread> soft, ReadoutFormat format, double factor) {
    QuietModel quiet = new QuietModel(model, new BitSet(), soft);
    DetectorErrorModel others = quiet.others();
    rest = new MechanismNoise(others.detectors(), others.observables(), others.priors(), factor);
    this.format = format;
    misreads = quiet.misreads().stream().filter(each -> each.probability() > 0).toList();
    results = misreads.stream().mapToInt(each -> each.result() + 1).max().orElse(0);
    means = misreads.stream().mapToDouble(each -> mean(each.probability(), factor)).toArray();
  }

  private static double mean(double p, double factor) {
    double sigmas =
        NORMAL.inverseSurvivalProbability(Math.min(0.5, factor * p / (1 - p + factor * p)));
    return 2 * sigmas * sigmas;
  }

  @Override
  public Shot draw(long seed, long index) {
    Shot shot = rest.draw(seed, index);
    BitSet syndrome = shot.frame().syndrome();
    ContinuousSampler gaussian = ZigguratSampler.NormalizedGaussian.of(source(~seed, index));
    int[] doubts = new int[results];
    for (int i = 0; i < means.length; i++) {
      Misread each = misreads.get(i);
      int result = format.quantise(means[i] + Math.sqrt(2 * means[i]) * gaussian.sample());
      doubts[each.result()] = format.doubt(result);
      if (result < 0) {
        Arrays.stream(each.effect().detectors()).forEach(syndrome::flip);
        Arrays.stream(each.effect().observables()).forEach(shot.truth()::flip);
      }
    }
    BitSet packed = BitSets.ofFields(results, format.doubtBits(), i -> doubts[i]);
    return new Shot(shot.frame().with(new Round(syndrome, true, packed)), shot.truth());
  }
}
