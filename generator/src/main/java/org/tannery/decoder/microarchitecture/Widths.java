package org.tannery.decoder.microarchitecture;

import java.util.Collections;
import java.util.stream.IntStream;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.problem.Problem;

/**
 * The widths, in bits, that follow from a problem and an algorithm. None of them can overflow.
 *
 * @param posterior a posterior, including its sign
 * @param prior a prior, which has a sign only if a pass starts from one that comes at run time
 * @param change the difference between a new message or bias and the previous one
 * @param weight the weight of a solution
 * @param iterations the iteration count of a frame
 */
public record Widths(int posterior, int prior, int change, int weight, int iterations) {
  public static Widths of(Problem problem, Algorithm algorithm) {
    Relay relay = algorithm.relay();
    int posterior =
        problem.graphs().stream()
            .mapToInt(graph -> posterior(graph, algorithm, IntStream.range(0, graph.variables())))
            .max()
            .orElseThrow();

    int largestWeight =
        problem.graphs().stream()
            .mapToInt(
                graph ->
                    IntStream.range(0, graph.variables())
                        .map(v -> largestWeight(graph, algorithm, v))
                        .sum())
            .max()
            .orElseThrow();
    int prior =
        problem.graphs().stream().mapToInt(graph -> prior(graph, algorithm)).max().orElseThrow();
    return new Widths(
        posterior,
        prior,
        1 + (relay.enabled() ? relay.biasBits() : algorithm.arithmetic().messageBits()),
        // The folded shape adds whole priors to a weight, so a weight is at least as wide.
        Math.max(posterior, unsignedBits(largestWeight)),
        unsignedBits((long) algorithm.passes() * algorithm.passIterations()));
  }

  private static int prior(Graph graph, Algorithm algorithm) {
    SoftFormat soft = graph.soft();
    if (soft != null && graph.startsFromGiven()) {
      return soft.bits();
    }
    int largest =
        IntStream.range(0, graph.variables())
            .map(v -> Math.max(graph.priors().of(v), algorithm.largestPrior(graph, v)))
            .max()
            .orElseThrow();
    return unsignedBits(largest) + (graph.startsFromGiven() ? 1 : 0);
  }

  private static int largestWeight(Graph graph, Algorithm algorithm, int variable) {
    return graph.weighsLive(variable)
        ? Math.max(0, algorithm.largestPrior(graph, variable) - graph.discount(variable))
        : graph.priors().weight(variable);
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
   * Returns the width that some of a graph's posteriors need. A layered decoder later subtracts
   * each message that it adds. A posterior must therefore hold the exact sum, and may never
   * saturate.
   */
  public static int posterior(Graph graph, Algorithm algorithm, IntStream variables) {
    int message = algorithm.arithmetic().largestMessage();
    // Without Relay legs, a bias only lowers a prior.
    int bias = algorithm.relay().enabled() ? algorithm.relay().largestBias() : 0;
    int largest = Math.max(padding(algorithm.arithmetic()) + message, 2 * bias);
    if (graph.live() != null) {
      // The Verilog needs a posterior that is wider than a prior.
      largest = Math.max(largest, 1 << (prior(graph, algorithm) - 1));
    }
    int[] degrees = graph.checks().columnWeights();
    return 1
        + unsignedBits(
            variables
                .map(v -> algorithm.largestPrior(graph, v) + bias + degrees[v] * message)
                .reduce(largest, Math::max));
  }
}
