package org.tannery.decoder.microarchitecture;

import java.util.Collections;
import java.util.stream.IntStream;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.problem.Graph;
import org.tannery.decoder.problem.Problem;

/**
 * The widths, in bits, that follow from a problem and an algorithm. None of them can overflow.
 *
 * @param posterior a posterior, including its sign
 * @param prior a prior, which has no sign
 * @param change the difference between a new message or bias and the previous one
 * @param weight the weight of a solution
 * @param iterations the iteration count of a frame
 */
public record Widths(int posterior, int prior, int change, int weight, int iterations) {
  /** Derives the widths. */
  public static Widths of(Problem problem, Algorithm algorithm) {
    Relay relay = algorithm.relay();
    int posterior = 1 + unsignedBits(largestPosterior(problem, algorithm));
    int largestWeight =
        problem.graphs().stream()
            .mapToInt(
                graph -> IntStream.range(0, graph.variables()).map(graph.priors()::weight).sum())
            .max()
            .orElseThrow();
    int largestPrior =
        problem.graphs().stream()
            .flatMapToInt(graph -> IntStream.range(0, graph.variables()).map(graph.priors()::of))
            .max()
            .orElseThrow();
    return new Widths(
        posterior,
        unsignedBits(largestPrior),
        1 + (relay.enabled() ? relay.biasBits() : algorithm.arithmetic().messageBits()),
        // The folded shape adds whole priors to a weight, so a weight is at least as wide.
        Math.max(posterior, unsignedBits(largestWeight)),
        unsignedBits((long) algorithm.passes() * algorithm.passIterations()));
  }

  /** Returns a posterior so large that it affects no message. It fills a check's unused inputs. */
  public static int padding(Arithmetic arithmetic) {
    return Collections.max(arithmetic.thresholds()) + arithmetic.largestMessage();
  }

  /** Returns the bits needed for the numbers from 0 to {@code largest}, and at least 1. */
  public static int unsignedBits(long largest) {
    return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(largest));
  }

  /**
   * A layered decoder later subtracts each message that it adds. A posterior must therefore hold
   * the exact sum, and may never saturate.
   */
  private static int largestPosterior(Problem problem, Algorithm algorithm) {
    int message = algorithm.arithmetic().largestMessage();
    // Without Relay legs, a bias only lowers a prior.
    int bias = algorithm.relay().enabled() ? algorithm.relay().largestBias() : 0;
    int largest = Math.max(padding(algorithm.arithmetic()) + message, 2 * bias);
    for (Graph graph : problem.graphs()) {
      int[] degrees = graph.checks().columnWeights();
      for (int v = 0; v < degrees.length; v++) {
        largest = Math.max(largest, graph.priors().of(v) + bias + degrees[v] * message);
      }
    }
    return largest;
  }
}
