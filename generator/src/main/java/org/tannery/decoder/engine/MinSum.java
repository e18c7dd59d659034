package org.tannery.decoder.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Controller;
import org.tannery.decoder.algorithm.Controller.Action;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Layer;
import org.tannery.decoder.problem.Coupling;
import org.tannery.decoder.problem.Graph;

/**
 * Layered min-sum on one graph, written plainly. This is the definition that the batch engine and
 * the Verilog must match.
 *
 * <p>A variable's posterior is always its prior, plus its bias, plus the latest message from each
 * of its checks. A negative posterior means that the variable is flipped.
 */
final class MinSum implements GraphDecoder {
  private final Algorithm algorithm;
  private final Graph graph;
  private final List<Layer> layers;
  private final int[][] rows;
  private final int[] priors;
  private final int[] posteriors;
  private final int[] biases;

  /** The latest check-to-variable message on each edge. */
  private final int[][] messages;

  /** What the current layer adds to the posteriors, on each edge. */
  private final int[][] changes;

  private BitSet syndrome = new BitSet();
  private boolean firstLeg;
  private int legSeed;
  private int randomBits;

  MinSum(Algorithm algorithm, Datapath datapath) {
    this.algorithm = algorithm;
    graph = datapath.graph();
    layers = datapath.schedule().layers();
    rows = graph.checks().toArrays();
    priors = new int[graph.variables()];
    posteriors = new int[graph.variables()];
    biases = new int[graph.variables()];
    messages = Arrays.stream(rows).map(row -> new int[row.length]).toArray(int[][]::new);
    changes = Arrays.stream(rows).map(row -> new int[row.length]).toArray(int[][]::new);
  }

  @Override
  public void add(PassJob job) {
    load(job);
    Controller controller = new Controller(algorithm, graph, job.erased());
    for (Action action = test(controller); action != Action.STOP; action = test(controller)) {
      iterate(action == Action.START_LEG);
    }
    job.listener().accept(controller.outcome());
  }

  private void load(PassJob job) {
    syndrome = job.syndrome();
    Arrays.setAll(priors, v -> job.erased().get(v) ? 0 : graph.priors().of(v));
    Arrays.setAll(posteriors, v -> priors[v]);
    Arrays.fill(biases, 0);
    Arrays.stream(messages).forEach(c2v -> Arrays.fill(c2v, 0));
    firstLeg = true;
    legSeed = Relay.SEED;
  }

  /** Runs the stop test on the hard decision. */
  private Action test(Controller controller) {
    BitSet flipped = new BitSet();
    for (int v = 0; v < posteriors.length; v++) {
      flipped.set(v, posteriors[v] < 0);
    }
    BitSet unsatisfied = graph.checks().times(flipped);
    unsatisfied.xor(syndrome);
    return controller.next(graph.tolerates(unsatisfied), () -> flipped);
  }

  /**
   * Runs every layer once. An iteration that starts a Relay leg draws new γs and sets all messages
   * to zero, so only the biases carry over from the previous leg.
   */
  private void iterate(boolean startsLeg) {
    if (startsLeg) {
      firstLeg = false;
      legSeed = randomBits;
    }
    randomBits = legSeed;
    for (Layer layer : layers) {
      for (int check : layer.checks()) {
        updateCheck(check, startsLeg);
      }
      updateBiases(layer.biased());
      for (int check : layer.checks()) {
        for (int i = 0; i < rows[check].length; i++) {
          posteriors[rows[check][i]] += changes[check][i];
        }
      }
      randomBits = Relay.step(randomBits);
    }
  }

  /**
   * Each input (v2c) is a posterior minus this check's previous message to it. Each output (c2v)
   * has the parity of the syndrome bit and the other inputs' signs as its sign, and the scaled
   * minimum of their magnitudes as its magnitude.
   */
  private void updateCheck(int check, boolean zero) {
    int[] row = rows[check];
    int[] c2v = messages[check];
    boolean parity = syndrome.get(check);
    int min1 = Integer.MAX_VALUE;
    int min2 = Integer.MAX_VALUE;
    for (int i = 0; i < row.length; i++) {
      int v2c = posteriors[row[i]] - c2v[i];
      parity ^= v2c < 0;
      min2 = Math.min(min2, Math.max(min1, Math.abs(v2c)));
      min1 = Math.min(min1, Math.abs(v2c));
    }
    int scaledMin1 = zero ? 0 : algorithm.arithmetic().magnitude(min1);
    int scaledMin2 = zero ? 0 : algorithm.arithmetic().magnitude(min2);
    for (int i = 0; i < row.length; i++) {
      int v2c = posteriors[row[i]] - c2v[i];
      int magnitude = Math.abs(v2c) == min1 ? scaledMin2 : scaledMin1;
      int message = parity ^ (v2c < 0) ? -magnitude : magnitude;
      changes[check][i] = message - c2v[i];
      c2v[i] = message;
    }
  }

  /** A bias is a variable's Relay memory, minus what its flipped partners take off its prior. */
  private void updateBiases(List<Integer> variables) {
    int[] present = variables.stream().mapToInt(this::presentPrior).toArray();
    for (int place = 0; place < variables.size(); place++) {
      int v = variables.get(place);
      int gamma = firstLeg ? Relay.FIRST_GAMMA : Relay.gamma(randomBits, place);
      int bias =
          algorithm.relay().bias(gamma, posteriors[v] - present[place], priors[v] - present[place]);
      posteriors[v] += bias - biases[v];
      biases[v] = bias;
    }
  }

  private int presentPrior(int variable) {
    int prior = priors[variable];
    for (Coupling.Partner partner : graph.coupling().of(variable)) {
      prior = posteriors[partner.variable()] < 0 ? Math.min(prior, partner.prior()) : prior;
    }
    return prior;
  }
}
