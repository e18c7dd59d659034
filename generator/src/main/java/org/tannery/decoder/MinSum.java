package org.tannery.decoder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Layered min-sum on a syndrome. A variable's posterior is always its prior, plus its bias, plus
 * the last message from each of its checks; a negative one means a flip.
 */
final class MinSum {
  private final Part part;
  private final Arithmetic arithmetic;
  private final Relay relay;
  private final int[][] rows;
  private final int[] priors;
  private final int[] posteriors;
  private final int[] biases;
  private final int[][] messages;

  /** What the current layer adds to the posteriors, along each edge. */
  private final int[][] changes;

  private BitSet syndrome = new BitSet();
  private boolean firstLeg;
  private int legSeed;
  private int dice;

  MinSum(Part part, Arithmetic arithmetic, Relay relay) {
    this.part = part;
    this.arithmetic = arithmetic;
    this.relay = relay;
    this.rows = part.checks().toArrays();
    this.priors = new int[part.variables()];
    this.posteriors = new int[part.variables()];
    this.biases = new int[part.variables()];
    this.messages = Arrays.stream(rows).map(row -> new int[row.length]).toArray(int[][]::new);
    this.changes = Arrays.stream(rows).map(row -> new int[row.length]).toArray(int[][]::new);
  }

  /** Forgets the last frame. An erased variable starts with no opinion. */
  void load(BitSet syndrome, BitSet erased) {
    this.syndrome = syndrome;
    Arrays.setAll(priors, v -> erased.get(v) ? 0 : part.priors().get(v));
    Arrays.setAll(posteriors, v -> priors[v]);
    Arrays.fill(biases, 0);
    Arrays.stream(messages).forEach(sent -> Arrays.fill(sent, 0));
    firstLeg = true;
    legSeed = Relay.SEED;
  }

  /** Returns the hard decision. */
  BitSet flipped() {
    BitSet flipped = new BitSet();
    for (int v = 0; v < posteriors.length; v++) {
      flipped.set(v, posteriors[v] < 0);
    }
    return flipped;
  }

  /** Runs every layer once. */
  void iterate() {
    sweep(false);
  }

  /** Draws new γs and runs a quiet iteration, whose messages are zero: only the biases carry on. */
  void startLeg() {
    firstLeg = false;
    legSeed = dice;
    sweep(true);
  }

  private void sweep(boolean quiet) {
    dice = legSeed;
    for (Layer layer : part.schedule().layers()) {
      for (int check : layer.checks()) {
        send(check, quiet);
      }
      refresh(layer.refreshed());
      for (int check : layer.checks()) {
        for (int i = 0; i < rows[check].length; i++) {
          posteriors[rows[check][i]] += changes[check][i];
        }
      }
      dice = Relay.step(dice);
    }
  }

  /** Tells each variable the sign that would satisfy the check, as surely as the others allow. */
  private void send(int check, boolean quiet) {
    int[] row = rows[check];
    int[] sent = messages[check];
    boolean parity = syndrome.get(check);
    int least = Integer.MAX_VALUE;
    int second = Integer.MAX_VALUE;
    for (int i = 0; i < row.length; i++) {
      int heard = posteriors[row[i]] - sent[i];
      parity ^= heard < 0;
      second = Math.min(second, Math.max(least, Math.abs(heard)));
      least = Math.min(least, Math.abs(heard));
    }
    int toOthers = quiet ? 0 : arithmetic.magnitude(least);
    int toLeast = quiet ? 0 : arithmetic.magnitude(second);
    for (int i = 0; i < row.length; i++) {
      int heard = posteriors[row[i]] - sent[i];
      int magnitude = Math.abs(heard) == least ? toLeast : toOthers;
      int message = parity ^ (heard < 0) ? -magnitude : magnitude;
      changes[check][i] = message - sent[i];
      sent[i] = message;
    }
  }

  private void refresh(List<Integer> variables) {
    for (int place = 0; place < variables.size(); place++) {
      int v = variables.get(place);
      int gamma = firstLeg ? Relay.FIRST_GAMMA : Relay.gamma(dice, place);
      int bias = relay.bias(gamma, posteriors[v] - priors[v]);
      posteriors[v] += bias - biases[v];
      biases[v] = bias;
    }
  }
}
