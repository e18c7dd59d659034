package org.tannery.decoder.algorithm;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Pass.Solution;
import org.tannery.decoder.graph.Graph;

/**
 * Steers one pass: it applies the stop rule, starts Relay legs and keeps the lightest solution. The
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
  private final BitSet erased;
  private final StopRule rule;
  private final int legs;
  private final int limit;
  private final boolean reviews;
  private @Nullable Solution best;
  private List<Solution> others = List.of();
  private int solutions;
  private int iterations;
  private int skipped;
  private int leg;
  private int legIterations;
  private boolean legSolved;
  private boolean cutShort;
  private boolean reviewing;
  private Review review = Review.NONE;

  /** Starts a pass, which is cut short after {@code limit} iterations. */
  public Controller(Algorithm algorithm, Graph graph, BitSet erased, int limit) {
    this.limit = limit;
    this.graph = graph;
    this.erased = erased;
    rule = algorithm.stopRule();
    legs = algorithm.relay().legs();
    reviews = algorithm.reviews(graph);
  }

  /**
   * Decides what follows a stop test. Call it before the first iteration and after each one.
   *
   * @param satisfied whether the hard decision explains the syndrome
   * @param decision gives the hard decision as a new set; it is called only when that is needed
   */
  public Action next(boolean satisfied, Supplier<BitSet> decision) {
    // The hardware starts an iteration while it tests the previous one. So a leg that finds a
    // solution runs for one more iteration, whose result is ignored.
    boolean legOver = legSolved || legIterations == rule.iterations();
    boolean lastLeg = leg + 1 >= legs;
    boolean solved = satisfied && !legSolved;
    boolean exhausted = legOver && lastLeg;
    if (reviewing) {
      review = solved ? review.found(agrees(decision.get())) : review;
      return exhausted || (solved && lastLeg) || review.over()
          ? Action.STOP
          : proceed(solved, legOver);
    }
    boolean expired = iterations == limit;
    if (solved || ((exhausted || expired) && solutions == 0)) {
      keepIfLighter(decision.get());
    }
    solutions += solved ? 1 : 0;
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
    keepIfLighter(solution);
    solutions++;
    skipped = layersLeft;
  }

  /** Returns the current leg, counted from 0. */
  public int leg() {
    return leg;
  }

  /** Returns the lightest solution of a pass that has stopped, or else its last hard decision. */
  public Pass outcome() {
    Solution kept = requireNonNull(best);
    return new Pass(
        kept.flipped(),
        solutions > 0,
        kept.weight(),
        iterations,
        skipped,
        others,
        cutShort,
        review);
  }

  /** Tells whether a solution flips the same observables as the one that is kept. */
  private boolean agrees(BitSet flipped) {
    flipped.xor(requireNonNull(best).flipped());
    return graph.observables().times(flipped).isEmpty();
  }

  private void keepIfLighter(BitSet flipped) {
    Solution found = new Solution(flipped, graph.weight(flipped, erased));
    if (best == null) {
      best = found;
      return;
    }
    boolean lighter = found.weight() < best.weight();
    others = Stream.concat(others.stream(), Stream.of(lighter ? best : found)).toList();
    best = lighter ? found : best;
  }
}
