package org.tannery.decoder;

import org.tannery.Internal;

/**
 * Memory and legs, after Müller et al., "Improved belief propagation is sufficient for real-time
 * decoding of quantum memory" (arXiv:2506.01779), on a layered schedule and in integers.
 *
 * <p>Once an iteration, each variable's prior gains the bias γ·(posterior − prior). γ is 1/8 in the
 * first leg. In later legs each variable draws it from −2/8 to 5/8, out of a xorshift generator
 * that steps at every layer and repeats itself in every iteration of a leg.
 *
 * @param legs the most legs; 0 is plain min-sum
 * @param solutions how many valid answers are compared once the first leg has failed
 * @param biasBits the width of a bias with its sign, which is no less than that of a message
 */
@Internal
public record Relay(int legs, int solutions, int biasBits) {
  /** The generator's state at the start of every pass. */
  public static final int SEED = 0x2545f491;

  /** γ in the first leg, in eighths. */
  public static final int FIRST_GAMMA = 1;

  /** Tells whether variables have memory at all. */
  public boolean enabled() {
    return legs > 0;
  }

  /** Tells whether answers are weighed against each other. */
  public boolean compares() {
    return legs > 1 && solutions > 1;
  }

  /** Returns the largest bias; the least is one further from zero. */
  public int largestBias() {
    return enabled() ? (1 << (biasBits - 1)) - 1 : 0;
  }

  /** Returns the bias, rounded down, for a γ in eighths and a posterior less its prior. */
  public int bias(int gamma, int excess) {
    return Math.max(-largestBias() - 1, Math.min(largestBias(), (gamma * excess) >> 3));
  }

  /** Returns the generator's next state (Marsaglia's xorshift32). */
  public static int step(int state) {
    state ^= state << 13;
    state ^= state >>> 17;
    return state ^ (state << 5);
  }

  /** Returns the γ, in eighths, that the variable at a place in its layer draws from a state. */
  public static int gamma(int state, int place) {
    return 4 * draw(state, 3 * place + 2) - 2 * draw(state, 3 * place + 1) + draw(state, 3 * place);
  }

  /** Each index has its own three taps, so that 32 bits of state serve thousands of variables. */
  private static int draw(int state, int index) {
    int first = index % 32;
    int second = (first + 1 + index / 32 % 15) % 32;
    int third = (first + 16 + index / 480 % 15) % 32;
    return ((state >>> first) ^ (state >>> second) ^ (state >>> third)) & 1;
  }
}
