package org.tannery.simulation.reference;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.engine.GraphDecoder;
import org.tannery.decoder.problem.Graph;

/** Min-sum in double precision, one check after another, with a scale and an offset. */
final class FloatLayered implements GraphDecoder {
  private final Graph graph;
  private final int[][] rows;
  private final double[][] messages;
  private final double[] posteriors;
  private final Beliefs beliefs;
  private final int limit;
  private final double scale;
  private final double offset;

  /** Takes the offset in natural units. */
  FloatLayered(Graph graph, int limit, IntToDoubleFunction flip, double scale, double offset) {
    this.graph = graph;
    this.limit = limit;
    this.scale = scale;
    this.offset = offset;
    rows = graph.checks().toArrays();
    messages = Arrays.stream(rows).map(row -> new double[row.length]).toArray(double[][]::new);
    posteriors = new double[graph.variables()];
    beliefs = new Beliefs(graph.variables(), flip);
  }

  @Override
  public void add(PassJob job) {
    Arrays.setAll(posteriors, v -> beliefs.llr(job, v));
    Arrays.stream(messages).forEach(c2v -> Arrays.fill(c2v, 0));
    int iterations = 0;
    for (; iterations < limit && !satisfied(job.syndrome()); iterations++) {
      for (int check = 0; check < rows.length; check++) {
        update(rows[check], messages[check], job.syndrome().get(check));
      }
    }
    BitSet flipped = new BitSet();
    for (int v = 0; v < posteriors.length; v++) {
      flipped.set(v, posteriors[v] < 0);
    }
    job.listener()
        .accept(
            new Pass(
                flipped, graph.solves(flipped, job.syndrome()), flipped.cardinality(), iterations));
  }

  private boolean satisfied(BitSet syndrome) {
    for (int check = 0; check < rows.length; check++) {
      boolean odd = syndrome.get(check);
      for (int v : rows[check]) {
        odd ^= posteriors[v] < 0;
      }
      if (odd) {
        return false;
      }
    }
    return true;
  }

  /**
   * The bits of a double that is not negative order as a long does, and longs compare without a
   * branch.
   */
  private void update(int[] row, double[] c2v, boolean fired) {
    long signs = fired ? Long.MIN_VALUE : 0;
    long min1 = doubleToRawLongBits(FloatMinSum.CERTAIN);
    long min2 = min1;
    for (int i = 0; i < row.length; i++) {
      c2v[i] = posteriors[row[i]] - c2v[i];
      long bits = doubleToRawLongBits(c2v[i]);
      signs ^= bits;
      min2 = least(min2, -least(-min1, -(bits & Long.MAX_VALUE)));
      min1 = least(min1, bits & Long.MAX_VALUE);
    }
    long first = doubleToRawLongBits(Math.max(0, scale * longBitsToDouble(min1) - offset));
    long second = doubleToRawLongBits(Math.max(0, scale * longBitsToDouble(min2) - offset));
    for (int i = 0; i < row.length; i++) {
      long bits = doubleToRawLongBits(c2v[i]);
      long others = (min1 - (bits & Long.MAX_VALUE)) >> (Long.SIZE - 1);
      double message =
          longBitsToDouble(
              (first & others) | (second & ~others) | ((signs ^ bits) & Long.MIN_VALUE));
      posteriors[row[i]] = c2v[i] + message;
      c2v[i] = message;
    }
  }

  private static long least(long a, long b) {
    return b + ((a - b) & ((a - b) >> (Long.SIZE - 1)));
  }
}
