package org.tannery.decoder.calibration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.Heap;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.mechanisms.Mechanisms;

/**
 * Counts how often each pattern of events occurs on the detectors of each mechanism. Its memory
 * depends on the model alone.
 *
 * <p>An error of probability p has the <em>attenuation</em> −ln(1 − 2p). Minus the logarithm of the
 * mean sign of some detectors' parity is the sum of the attenuations of the errors that flip that
 * parity. An alternating sum over the subsets of a set leaves just the errors that light it all.
 */
public final class Correlations {
  /** A mechanism with more detectors has too many patterns, and is not counted. */
  static final int MOST_DETECTORS = 12;

  /** The sum of the attenuations of all errors that light a set, and the variance of that. */
  record Attenuation(double sum, double variance) {}

  private final Mechanisms mechanisms;
  private final BitSet assumed;
  private final int[][] sets;
  private final long[][] histograms;
  private final long[] lit;

  /** For each detector, the mechanisms that are counted, each times 16 plus its place in them. */
  private final int[][] readers;

  private final int[] patterns;
  private final int[] touched;
  private long shots;

  /** Refuses a model whose counts would not fit the memory. */
  public Correlations(DetectorErrorModel model) {
    mechanisms = new Mechanisms(model);
    assumed = model.detectors().times(mechanisms.assumed());
    sets = mechanisms.effects().stream().map(Effect::detectors).toArray(int[][]::new);
    Heap.requireRoom(
        Stream.of(sets).mapToDouble(set -> Long.SIZE * patterns(set)).sum(),
        () -> "fitting " + model.name());
    histograms = Stream.of(sets).map(set -> new long[patterns(set)]).toArray(long[][]::new);
    lit = new long[mechanisms.detectors()];
    SparseMatrix byDetector = SparseMatrix.of(lit.length, sets).transpose();
    readers = new int[lit.length][];
    Arrays.setAll(
        readers,
        d ->
            Arrays.stream(byDetector.row(d))
                .filter(m -> patterns(sets[m]) > 0)
                .map(m -> m << 4 | Arrays.binarySearch(sets[m], d))
                .toArray());
    patterns = new int[sets.length];
    touched = new int[sets.length + 1];
  }

  private static int patterns(int[] set) {
    return set.length > MOST_DETECTORS ? 0 : 1 << set.length;
  }

  /** Counts a shot. The pattern with no event is left to be the rest. */
  public void add(BitSet events) {
    BitSet own = assumed.isEmpty() ? events : BitSets.sum(events, assumed);
    int count = 0;
    for (int d = own.nextSetBit(0); d >= 0 && d < lit.length; d = own.nextSetBit(d + 1)) {
      lit[d]++;
      for (int reader : readers[d]) {
        int m = reader >> 4;
        touched[count] = m;
        count += patterns[m] == 0 ? 1 : 0;
        patterns[m] |= 1 << (reader & 15);
      }
    }
    for (int i = 0; i < count; i++) {
      histograms[touched[i]][patterns[touched[i]]]++;
      patterns[touched[i]] = 0;
    }
    shots++;
  }

  public long shots() {
    return shots;
  }

  Mechanisms mechanisms() {
    return mechanisms;
  }

  /** Returns the shots in which a detector was lit. */
  long lit(int detector) {
    return lit[detector];
  }

  /** Estimates the errors that light those of a mechanism's detectors that are not dead. */
  Attenuation attenuation(int mechanism, BitSet dead) {
    int[] set = sets[mechanism];
    int[] places = IntStream.range(0, set.length).filter(i -> !dead.get(set[i])).toArray();
    double[] shares = new double[1 << places.length];
    shares[0] = 1;
    for (int pattern = 1; pattern < histograms[mechanism].length; pattern++) {
      int seen = 0;
      for (int i = 0; i < places.length; i++) {
        seen |= (pattern >> places[i] & 1) << i;
      }
      double share = (double) histograms[mechanism][pattern] / (double) shots;
      shares[seen] += share;
      shares[0] -= share;
    }
    double[] signs = hadamard(shares);
    double[] slopes = new double[signs.length];
    double sum = 0;
    for (int subset = 1; subset < signs.length; subset++) {
      double factor = (Integer.bitCount(subset) % 2 == 0 ? 2.0 : -2.0) / signs.length;
      // A mean that is lost in its noise has no logarithm.
      double mean = Math.max(signs[subset], 1 / Math.sqrt((double) shots));
      sum += factor * StrictMath.log(mean);
      slopes[subset] = factor / mean;
    }
    return new Attenuation(sum, variance(shares, hadamard(slopes)) / (double) shots);
  }

  private static double variance(double[] shares, double[] values) {
    double mean = IntStream.range(0, shares.length).mapToDouble(i -> shares[i] * values[i]).sum();
    return IntStream.range(0, shares.length)
        .mapToDouble(i -> shares[i] * (values[i] - mean) * (values[i] - mean))
        .sum();
  }

  /**
   * The Walsh-Hadamard transform, which takes the shares of patterns to the mean signs of parities.
   */
  private static double[] hadamard(double[] values) {
    double[] result = values.clone();
    for (int half = 1; half < result.length; half *= 2) {
      for (int i = 0; i < result.length; i++) {
        if ((i & half) == 0) {
          double low = result[i];
          result[i] = low + result[i + half];
          result[i + half] = low - result[i + half];
        }
      }
    }
    return result;
  }
}
