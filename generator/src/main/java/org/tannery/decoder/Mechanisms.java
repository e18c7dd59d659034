package org.tannery.decoder;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;

/**
 * Turns a detector error model into a {@link Part}.
 *
 * <p>A mechanism that is likelier than not is assumed to have happened, and its absence is decoded
 * in its place. One that is then certain, or that no detector sees, needs no variable.
 */
final class Mechanisms {
  /** A prior is held to this many times the median one, since it sets the width of a posterior. */
  private static final int SPREAD = 2;

  private Mechanisms() {}

  static Part part(DetectorErrorModel model, DecoderOptions resolved) {
    double[] p = model.priors();
    int[] degrees = model.detectors().columnWeights();
    BitSet assumed = new BitSet();
    IntStream.range(0, p.length).filter(m -> p[m] > 0.5).forEach(assumed::set);
    int[] kept =
        IntStream.range(0, p.length).filter(m -> p[m] > 0 && p[m] < 1 && degrees[m] > 0).toArray();
    double[] odds =
        Arrays.stream(kept).mapToDouble(m -> Math.abs(Math.log((1 - p[m]) / p[m]))).toArray();
    SparseMatrix checks = columns(model.detectors(), kept);
    return new Part(
        checks,
        quantize(odds, requireNonNull(resolved.prior)),
        Arrays.stream(kept).mapToObj(m -> Math.min(p[m], 1 - p[m])).toList(),
        columns(model.observables(), kept),
        model.detectors().times(assumed).stream().boxed().toList(),
        model.observables().times(assumed).stream().boxed().toList(),
        Scheduler.schedule(checks, List.of(), resolved));
  }

  private static List<Integer> quantize(double[] odds, int typical) {
    if (odds.length == 0) {
      return List.of(typical);
    }
    double[] informative = Arrays.stream(odds).filter(ratio -> ratio > 0).sorted().toArray();
    double unit = informative.length == 0 ? 1 : informative[informative.length / 2] / typical;
    return Arrays.stream(odds)
        .mapToObj(ratio -> (int) Math.round(Math.min(SPREAD * (double) typical, ratio / unit)))
        .toList();
  }

  /** Hardware cannot have no variable, so an empty choice gives one that nothing sees. */
  private static SparseMatrix columns(SparseMatrix matrix, int[] kept) {
    SparseMatrix columns = matrix.transpose();
    int[][] chosen =
        kept.length == 0
            ? new int[1][0]
            : Arrays.stream(kept).mapToObj(columns::row).toArray(int[][]::new);
    return SparseMatrix.of(matrix.rows(), chosen).transpose();
  }
}
