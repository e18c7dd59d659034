package org.tannery.decoder.algorithm;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Pass.Solution;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.priors.SoftInput;

/**
 * Steers one pass: it applies the stop rule, starts Relay legs and keeps the best solution. The
 * plain model and the batch engine share it, and the Verilog module of the same name matches it.
 */
public final class Controller {
  /** What the graph must do next. */
  public enum Action {
    /** Run an ordinary iteration. */
    ITERATE,
    /** Run the iteration that starts a new leg, in which all messages are zero. */
    START_LEG,
    /** Nothing: the outcome is ready. */
    STOP
  }

  private final Graph graph;
  private final @Nullable SoftInput given;
  private final BitSet erased;
  private final StopRule rule;
  private final int legs;
  private final int limit;
  private final boolean defers;
  private @Nullable BitSet guess;
  private int fewestUnmet = Integer.MAX_VALUE;
  private final boolean reviews;
  private @Nullable Solution best;
  private List<Solution> others = List.of();

  /** The solutions so far, or in a vote the lead of the one that is kept. */
  private int solutions;

  private int iterations;
  private int skipped;
  private int leg;
  private int legIterations;
  private boolean legSolved;
  private boolean cutShort;
  private boolean reviewing;
  private Review review = Review.NONE;

  /**
   * Starts a pass, which is cut short after {@code limit} iterations.
   *
   * @param given its priors, if they come at run time
   */
  public Controller(
      Algorithm algorithm, Graph graph, @Nullable SoftInput given, BitSet erased, int limit) {
    this.given = given;
    this.limit = limit;
    this.graph = graph;
    this.erased = erased;
    defers = graph.deferral() != null;
    rule = algorithm.stopRule();
    legs = algorithm.relay().legs();
    reviews = algorithm.reviews(graph);
  }

  /**
   * Decides what follows a stop test. Call it before the first iteration and after each one.
   *
   * @param unmet the tested checks that the hard decision leaves unmet. Unless the graph has a
   *     deferral, it matters only whether that is 0.
   * @param decision gives the hard decision as a new set; it is called only when that is needed
   */
  public Action next(int unmet, Supplier<BitSet> decision) {
    // The hardware starts an iteration while it tests the previous one. So a leg that finds a
    // solution runs for one more iteration, whose result is ignored.
    boolean legOver = legSolved || legIterations == rule.iterations();
    boolean lastLeg = leg + 1 >= legs;
    boolean solved = unmet == 0 && !legSolved;
    boolean exhausted = legOver && lastLeg;
    if (reviewing) {
      review = solved ? review.found(agrees(decision.get())) : review;
      return exhausted || (solved && lastLeg) || review.over()
          ? Action.STOP
          : proceed(solved, legOver);
    }
    boolean expired = iterations == limit;
    if (solved) {
      count(decision.get());
    } else if (best == null && (defers ? unmet < fewestUnmet : exhausted || expired)) {
      guess = decision.get();
      fewestUnmet = unmet;
    }
    boolean done = exhausted || (solved && (leg == 0 || lastLeg || solutions == rule.solutions()));
    if (done && reviews && leg > 0) {
      review = Review.DUE;
      reviewing = !lastLeg;
    }
    if ((done && !reviewing) || expired) {
      cutShort = !done;
      return Action.STOP;
    }
    return proceed(solved, legOver);
  }

  private Action proceed(boolean solved, boolean legOver) {
    iterations += reviewing ? 0 : 1;
    review = reviewing ? review.iterated() : review;
    leg += legOver ? 1 : 0;
    legIterations = legOver ? 0 : legIterations + 1;
    legSolved = solved && !legOver;
    return legOver ? Action.START_LEG : Action.ITERATE;
  }

  /** Tells whether a solution after any layer of this iteration would end the pass. */
  public boolean stopsEarly() {
    return rule.early() && leg == 0;
  }

  /** Ends the pass on such a solution, with so many layers of the iteration left out. */
  public void stopEarly(BitSet solution, int layersLeft) {
    count(solution);
    skipped = layersLeft;
  }

  /** Returns the current leg, counted from 0. */
  public int leg() {
    return leg;
  }

  /**
   * Returns the best solution of a pass that has stopped. With none, it is the last hard decision,
   * or for a graph that defers the first that left the fewest checks unmet.
   */
  public Pass outcome() {
    Solution kept = best != null ? best : weighed(requireNonNull(guess));
    return new Pass(
        kept.flipped(), best != null, kept.weight(), iterations, skipped, others, cutShort, review);
  }

  /** Tells whether a solution flips the same observables as the one that is kept. */
  private boolean agrees(BitSet flipped) {
    BitSet difference = (BitSet) flipped.clone();
    difference.xor(requireNonNull(best).flipped());
    return graph.observables().times(difference).isEmpty();
  }

  private Solution weighed(BitSet flipped) {
    return new Solution(flipped, graph.weight(flipped, erased, given));
  }

  /**
   * A vote is Boyer and Moore's: a solution adds to the lead if it agrees with the one that is
   * kept, and otherwise takes from it. If there is no lead, it is kept instead.
   */
  private void count(BitSet flipped) {
    Solution found = weighed(flipped);
    if (best == null) {
      best = found;
      solutions = 1;
      return;
    }
    boolean replaces = rule.votes() ? solutions == 0 : found.weight() < best.weight();
    solutions += !rule.votes() || replaces || agrees(flipped) ? 1 : -1;
    others = Stream.concat(others.stream(), Stream.of(replaces ? best : found)).toList();
    best = replaces ? found : best;
  }
}
