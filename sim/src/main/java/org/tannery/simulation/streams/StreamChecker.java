package org.tannery.simulation.streams;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;
import org.tannery.decoder.noise.Shot;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.stream.WindowResult;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Counts.Event;

/**
 * Counts what happens within one stream.
 *
 * <p>The decoder may rightly place an error a round earlier or later than it happened, so its flips
 * so far need not equal the true ones. They can be compared where both leave the same detection
 * events to later rounds. Each change in the difference from one such checkpoint to the next is a
 * failure.
 */
final class StreamChecker {
  private final Counts counts;
  private final int commit;
  private final int size;
  private final BitSet untested;

  /** The true errors of the rounds that have not been committed. */
  private final Queue<Shot> open = new ArrayDeque<>();

  private final BitSet truth = new BitSet();

  /** The events that the true errors of the committed rounds and their correction leave over. */
  private BitSet residual = new BitSet();

  private BitSet difference = new BitSet();
  private boolean converged = true;
  private long iterations;
  private long cycles;
  private int confidence = Integer.MAX_VALUE;

  StreamChecker(StreamProblem problem, Counts counts) {
    this.counts = counts;
    commit = problem.commit();
    size = problem.rounds().size();
    untested = problem.graph().untested();
  }

  /** Takes the errors of the next round. */
  void add(Shot errors) {
    open.add(errors);
  }

  void check(WindowResult result) {
    boolean last = result.window().last();
    converged &= result.pass().converged();
    counts.add(Event.WINDOWS, 1);
    counts.add(Event.UNCONVERGED_WINDOWS, result.pass().converged() ? 0 : 1);
    counts.add(Event.CUT_SHORT_WINDOWS, result.pass().cutShort() ? 1 : 0);
    iterations += result.pass().iterations();
    cycles += result.cycles();
    confidence = Math.min(confidence, result.outcome().confidence());
    residual.xor(result.outcome().carry());
    for (int round = 0; last ? !open.isEmpty() : round < commit; round++) {
      Shot errors = open.remove();
      truth.xor(errors.truth());
      residual.xor(errors.frame().syndrome());
      residual = residual.get(size, size + residual.length());
    }
    residual.andNot(untested);
    if (last || residual.isEmpty()) {
      BitSet now = (BitSet) truth.clone();
      now.xor(result.flips());
      counts.add(Event.FAILURES, now.equals(difference) ? 0 : 1);
      counts.add(Event.CHECKPOINTS, 1);
      difference = now;
    }
  }

  /** Counts a stream that has ended as one shot, by its least confidence if it is rated. */
  void finish(boolean rated) {
    counts.addShot(!difference.isEmpty(), converged, iterations);
    counts.cycles().add(cycles);
    if (rated) {
      counts.confidences().add(confidence, 1, difference.isEmpty() ? 0 : 1);
    }
  }
}
