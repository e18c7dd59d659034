package org.tannery.decoder.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.algorithm.Controller;
import org.tannery.decoder.algorithm.Controller.Action;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.graph.Coupling;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Layer;
import org.tannery.decoder.priors.SoftInput;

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
  private final int[][] rows;

  /** For each layer, its checks and the variables whose biases it updates. */
  private final int[][] layerChecks;

  private final int[][] layerBiases;

  /** The magnitude of a message for each minimum. Past the end, it is the largest. */
  private final int[] magnitudes;

  private final int[] ownPriors;
  private final int[] priors;

  /** How far each variable starts above its prior, in a graph that catches up. */
  private final int[] lags;

  /** What a load adds to the priors that partners give each variable. */
  private final int[] raises;

  private final int[] posteriors;
  private final int[] biases;

  /** Each variable's γ in the current leg. */
  private final int[] gammas;

  /** Each variable's prior after its flipped partners have lowered it. */
  private final int[] presentPriors;

  /** The latest check-to-variable message on each edge. */
  private final int[][] messages;

  /** What the current layer adds to the posteriors, on each edge. */
  private final int[][] changes;

  /** The γ source steps once per layer in the first leg too, although nothing is drawn there. */
  private final int secondLegSeed;

  private BitSet syndrome = new BitSet();
  private BitSet kept = new BitSet();
  private BitSet off = new BitSet();
  private int randomBits;

  /** Whether this is the first iteration of the pass. */
  private boolean opening;

  MinSum(Algorithm algorithm, Datapath datapath) {
    this.algorithm = algorithm;
    graph = datapath.graph();
    rows = graph.checks().toArrays();
    layerChecks = byLayer(datapath, Layer::checks);
    layerBiases = byLayer(datapath, Layer::biased);
    secondLegSeed =
        IntStream.iterate(Relay.SEED, Relay::step)
            .skip(layerBiases.length)
            .findFirst()
            .orElseThrow();
    Arithmetic arithmetic = algorithm.arithmetic();
    magnitudes =
        IntStream.rangeClosed(0, Collections.max(arithmetic.thresholds()))
            .map(arithmetic::magnitude)
            .toArray();
    ownPriors = IntStream.range(0, graph.variables()).map(graph.priors()::of).toArray();
    priors = new int[ownPriors.length];
    lags = new int[ownPriors.length];
    raises = new int[ownPriors.length];
    posteriors = new int[ownPriors.length];
    biases = new int[ownPriors.length];
    gammas = new int[ownPriors.length];
    presentPriors = new int[ownPriors.length];
    messages = Arrays.stream(rows).map(row -> new int[row.length]).toArray(int[][]::new);
    changes = Arrays.stream(rows).map(row -> new int[row.length]).toArray(int[][]::new);
  }

  private static int[][] byLayer(Datapath datapath, Function<Layer, List<Integer>> part) {
    return datapath.schedule().layers().stream()
        .map(layer -> part.apply(layer).stream().mapToInt(index -> index).toArray())
        .toArray(int[][]::new);
  }

  @Override
  public void add(PassJob job) {
    load(job);
    Controller controller = new Controller(algorithm, graph, job.soft(), job.masked(), job.limit());
    Action action = controller.next(unmet(job.whole()), this::decision);
    while (action != Action.STOP) {
      int layersLeft = iterate(action == Action.START_LEG, controller.stopsEarly());
      opening = false;
      if (layersLeft > 0) {
        controller.stopEarly(decision(), layersLeft);
        break;
      }
      action = controller.next(unmet(job.whole()), this::decision);
    }
    job.listener().accept(controller.outcome());
  }

  private void load(PassJob job) {
    syndrome = job.syndrome();
    SoftInput soft = job.soft();
    Arrays.setAll(priors, v -> soft == null ? ownPriors[v] : soft.prior(v));
    job.masked().stream().forEach(v -> priors[v] = algorithm.maskedPrior(graph));
    if (soft != null && graph.live() != null) {
      off = soft.off();
      Arrays.setAll(raises, soft::raise);
    }
    if (graph.catchesUp()) {
      Arrays.setAll(
          lags, v -> job.masked().get(v) ? 0 : algorithm.startPrior(graph, v) - priors[v]);
    }
    System.arraycopy(lags, 0, biases, 0, lags.length);
    kept = job.kept();
    for (int v = kept.nextSetBit(0); v >= 0; v = kept.nextSetBit(v + 1)) {
      biases[v] += algorithm.keptBias(graph, v);
    }
    Arrays.setAll(posteriors, v -> priors[v] + biases[v]);
    opening = true;
    Arrays.fill(gammas, Relay.FIRST_GAMMA);
    Arrays.stream(messages).forEach(c2v -> Arrays.fill(c2v, 0));
    randomBits = secondLegSeed;
  }

  /**
   * The stop test: counts the checks that the hard decision leaves unmet, as far as that matters.
   */
  private int unmet(boolean whole) {
    int enough = graph.deferral() == null ? 1 : Integer.MAX_VALUE;
    int unmet = 0;
    for (int check = 0; check < graph.covered(whole) && unmet < enough; check++) {
      int signs = syndrome.get(check) ? -1 : 0;
      for (int v : rows[check]) {
        signs ^= posteriors[v];
      }
      unmet += signs < 0 && !graph.untested().get(check) && !off.get(check) ? 1 : 0;
    }
    return unmet;
  }

  private BitSet decision() {
    BitSet flipped = new BitSet();
    for (int v = 0; v < posteriors.length; v++) {
      if (posteriors[v] < 0) {
        flipped.set(v);
      }
    }
    return flipped;
  }

  /**
   * Runs every layer once. An iteration that starts a Relay leg draws new γs and sets all messages
   * to zero, so only the biases carry over from the previous leg.
   *
   * @param early whether to stop after the first layer that gives a solution
   * @return the layers that were left out
   */
  private int iterate(boolean startsLeg, boolean early) {
    if (startsLeg) {
      drawGammas();
    }
    for (int layer = 0; layer < layerChecks.length; layer++) {
      for (int check : layerChecks[layer]) {
        updateCheck(check, startsLeg || off.get(check));
      }
      updateBiases(layerBiases[layer]);
      for (int check : layerChecks[layer]) {
        for (int i = 0; i < rows[check].length; i++) {
          posteriors[rows[check][i]] += changes[check][i];
        }
      }
      if (early && unmet(true) == 0) {
        return layerChecks.length - 1 - layer;
      }
    }
    return 0;
  }

  private void drawGammas() {
    for (int[] variables : layerBiases) {
      for (int place = 0; place < variables.length; place++) {
        gammas[variables[place]] = Relay.gamma(randomBits, place);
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
    int[] change = changes[check];
    // The sign bit of an XOR is the parity of the signs.
    int signs = syndrome.get(check) ? -1 : 0;
    int min1 = Integer.MAX_VALUE;
    int min2 = Integer.MAX_VALUE;
    for (int i = 0; i < row.length; i++) {
      int v2c = posteriors[row[i]] - c2v[i];
      signs ^= v2c;
      min2 = Math.min(min2, Math.max(min1, Math.abs(v2c)));
      min1 = Math.min(min1, Math.abs(v2c));
    }
    int scaledMin1 = zero ? 0 : magnitudes[Math.min(min1, magnitudes.length - 1)];
    int scaledMin2 = zero ? 0 : magnitudes[Math.min(min2, magnitudes.length - 1)];
    for (int i = 0; i < row.length; i++) {
      int v2c = posteriors[row[i]] - c2v[i];
      int magnitude = Math.abs(v2c) == min1 ? scaledMin2 : scaledMin1;
      int message = magnitude * Integer.signum((signs ^ v2c) | 1);
      change[i] = message - c2v[i];
      c2v[i] = message;
    }
  }

  /** A bias is a variable's Relay memory, minus what its flipped partners take off its prior. */
  private void updateBiases(int[] variables) {
    for (int v : variables) {
      presentPriors[v] = graph.coupling().exists() ? presentPrior(v) : priors[v];
    }
    for (int v : variables) {
      int present = presentPriors[v];
      int gamma = opening ? algorithm.openingGamma(graph) : gammas[v];
      int bias =
          opening && kept.get(v)
              ? biases[v] - lags[v]
              : algorithm.relay().bias(gamma, posteriors[v] - present, priors[v] - present);
      posteriors[v] += bias - biases[v];
      biases[v] = bias;
    }
  }

  private int presentPrior(int variable) {
    int prior = priors[variable];
    for (Coupling.Partner partner : graph.coupling().of(variable)) {
      prior =
          posteriors[partner.variable()] < 0
              ? Math.min(prior, partner.prior() + raises[variable])
              : prior;
    }
    return prior;
  }
}
