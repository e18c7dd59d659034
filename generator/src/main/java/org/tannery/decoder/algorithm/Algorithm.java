package org.tannery.decoder.algorithm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.graph.WarmStart;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.problem.Problem;

/**
 * How a problem is decoded. With the order of the layers, this decides every output bit.
 *
 * <p>One run of min-sum on one graph is a pass. A pass is made of Relay legs, and a leg of
 * iterations.
 *
 * @param arithmetic how a check computes its messages
 * @param relay the Relay legs
 * @param stopRule when a leg and a pass end
 * @param jointRule when a graph gets a second pass; null without joint decoding
 * @param erasedPrior the prior of a variable that a pass is told is erased
 * @param rates whether each answer gets a {@link Confidence}
 */
public record Algorithm(
    Arithmetic arithmetic,
    Relay relay,
    StopRule stopRule,
    @Nullable JointRule jointRule,
    int erasedPrior,
    boolean rates) {
  /** Stands for the infinite posterior of an absent variable. No messages can add up to it. */
  private static final int ABSENT = 1 << 14;

  /** Returns this algorithm with or without confidences, which change no answer. */
  public Algorithm rating(boolean on) {
    return new Algorithm(arithmetic, relay, stopRule, jointRule, erasedPrior, on);
  }

  /**
   * Tells whether hard answers on a graph get a {@link Review}. A CSS code has no observables to
   * compare, and a window has no time to spare.
   */
  public boolean reviews(Graph graph) {
    return rates && relay.legs() > 1 && graph.observes() && !graph.slides();
  }

  /** Tells whether a second pass may follow the first. */
  public boolean joint() {
    return jointRule != null;
  }

  /** Tells whether a pass can find several solutions and must choose the lightest. */
  public boolean compares() {
    return chooses() && !stopRule.votes();
  }

  /** Tells whether a pass can find several solutions and lets them vote. */
  public boolean votes() {
    return chooses() && stopRule.votes();
  }

  /** Tells whether it does either. */
  public boolean chooses() {
    return relay.legs() > 1 && stopRule.solutions() > 1;
  }

  /** Tells whether the weight of a solution is ever needed. */
  public boolean weighs() {
    return joint() || compares();
  }

  /** Tells whether a graph's variables get a bias, from Relay legs or partners, or to catch up. */
  public boolean biases(Graph graph) {
    return relay.enabled() || graph.coupling().exists() || graph.catchesUp();
  }

  /** Tells whether a graph must take a mask of erased variables. */
  public boolean erases(Problem problem) {
    return joint() || problem.erasureBits() > 0;
  }

  /** Returns the most by which a posterior can differ from its prior. */
  public int swing(Graph graph) {
    int degree = Arrays.stream(graph.checks().columnWeights()).max().orElse(0);
    return relay.largestBias() + 1 + degree * arithmetic.largestMessage();
  }

  /**
   * Returns a prior that does the work of an infinite one: whatever is added to it, the variable
   * keeps its sign and gives each check the largest magnitude.
   */
  public int certainPrior(Graph graph) {
    return swing(graph) + arithmetic.thresholds().stream().reduce(1, Math::max);
  }

  /**
   * Returns the prior of a variable that a pass masks: an erased one, or one absent from a window.
   */
  public int maskedPrior(Graph graph) {
    return graph.slides() ? ABSENT : erasedPrior;
  }

  /**
   * Returns the constant that a variable starts from. If it {@linkplain Graph#catchesUp catches
   * up}, that lies within a bias of the least prior.
   */
  public int startPrior(Graph graph, int variable) {
    LivePriors live = graph.live();
    int own = graph.priors().of(variable);
    return live != null && graph.catchesUp() && live.reaches(variable)
        ? Math.min(own, live.least() + relay.largestBias())
        : own;
  }

  /** Returns the largest magnitude that a variable's prior can have. */
  public int largestPrior(Graph graph, int variable) {
    SoftFormat soft = graph.soft();
    LivePriors live = graph.live();
    int own = graph.priors().of(variable);
    if (live == null || !graph.catchesUp()) {
      return soft == null ? own : soft.largest() + 1;
    }
    return Math.min(
        live.slot(variable) < 0 ? own : Math.max(own, live.largest()),
        startPrior(graph, variable) + relay.largestBias() + 1);
  }

  /** Returns the prior of a window's variable, given what its slot has loaded. */
  public int loadedPrior(Graph graph, int variable, int loaded) {
    LivePriors live = requireNonNull(graph.live());
    int reference = requireNonNull(live.slots()).variables().get(live.slot(variable));
    int own = graph.priors().of(variable);
    int moved = own + loaded - graph.priors().of(reference);
    return Math.min(largestPrior(graph, variable), Math.max(Math.min(own, live.least()), moved));
  }

  /** Returns the bias with which a {@link WarmStart kept} variable starts. */
  public int keptBias(Graph graph, int variable) {
    int lowering = startPrior(graph, variable) - requireNonNull(graph.warmStart()).prior();
    return relay.bias(0, 0, Math.max(0, lowering));
  }

  /**
   * Returns γ, in eighths, for the first iteration of a pass. Memory would only slow down the flips
   * of a window, whose first iteration is often its last.
   */
  public int openingGamma(Graph graph) {
    return relay.enabled() && graph.warmStart() == null ? Relay.FIRST_GAMMA : 0;
  }

  /** Tells whether the next window may start from a pass's flips: a solution of the first leg. */
  public boolean keeps(Pass pass) {
    return pass.converged() && pass.iterations() <= stopRule.iterations();
  }

  /** Tells whether the sum of the two syndromes may get a pass. */
  public boolean sums() {
    return jointRule != null && jointRule.sums();
  }

  /**
   * Returns the most passes whose iterations add up to a frame's count. That on the sum is left
   * out, so that it widens no port.
   */
  public int passes() {
    return joint() ? 2 : 1;
  }

  /** Returns the most iterations in a pass, counting the one that starts each later leg. */
  public int passIterations() {
    return Math.max(1, relay.legs()) * (stopRule.iterations() + 1) - 1;
  }
}
