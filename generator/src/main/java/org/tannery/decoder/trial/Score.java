package org.tannery.decoder.trial;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.noise.Shot;

/**
 * How a design did on the first shots of a list. Work is counted in updates of an edge, and never
 * by a clock, so a score is the same on every machine.
 *
 * @param failed the shots that failed
 * @param shots how many were decoded
 * @param iterations their iterations
 * @param work all that they took
 */
record Score(BitSet failed, int shots, long iterations, long work) {
  /** What it takes to draw and to judge a shot, beside its iterations. */
  private static final int WORK_PER_SHOT = 1500;

  /** What the controller adds to an iteration. */
  private static final int WORK_PER_ITERATION = 100;

  /** A run ends at the first shot that reaches one of these. */
  record Limits(int shots, int failures, long work) {}

  /** Says which shots fail. It is asked in their order. */
  @FunctionalInterface
  interface Checker {
    boolean fails(int index, Shot shot, Answer answer);
  }

  private static final class Pending {
    final Shot shot;
    @Nullable Answer answer;

    Pending(Shot shot) {
      this.shot = shot;
    }
  }

  /** Decodes shots. An engine finishes them out of order, so they wait to be counted in turn. */
  static Score of(Blueprint design, IntFunction<Shot> list, Checker checker, Limits limits) {
    Engine engine = Engine.fastest(design.rating(false));
    long perIteration = workPerIteration(design);
    Queue<Pending> pending = new ArrayDeque<>();
    BitSet failed = new BitSet();
    int failures = 0;
    int counted = 0;
    long iterations = 0;
    long work = 0;
    while (counted < limits.shots() && failures < limits.failures() && work < limits.work()) {
      Answer answer = pending.isEmpty() ? null : pending.element().answer;
      if (answer != null) {
        if (checker.fails(counted, pending.remove().shot, answer)) {
          failed.set(counted);
          failures++;
        }
        counted++;
        iterations += answer.iterations();
        work = (long) WORK_PER_SHOT * counted + perIteration * iterations;
      } else if (counted + pending.size() < limits.shots()) {
        Pending next = new Pending(list.apply(counted + pending.size()));
        pending.add(next);
        engine.submit(next.shot.frame(), found -> next.answer = found);
      } else {
        engine.advance();
      }
    }
    return new Score(failed, counted, iterations, work);
  }

  /** The update of a bias counts as two edges. */
  static long workPerIteration(Blueprint design) {
    long work = WORK_PER_ITERATION;
    for (Graph graph : design.problem().graphs()) {
      work += graph.edges() + (design.algorithm().biases(graph) ? 2L * graph.variables() : 0);
    }
    return work;
  }

  int failures() {
    return failed.cardinality();
  }

  /**
   * Tells whether another score of the same shots has more failures by a factor, and by so many
   * standard deviations. Only the shots that just one of the two fails add to the variance.
   */
  boolean beats(Score other, double factor, double sigmas) {
    BitSet differing = (BitSet) failed.clone();
    differing.xor(other.failed);
    return shots == other.shots
        && other.failures() > factor * failures()
        && other.failures() - failures() > sigmas * Math.sqrt(differing.cardinality());
  }
}
