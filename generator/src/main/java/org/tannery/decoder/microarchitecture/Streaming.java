package org.tannery.decoder.microarchitecture;

import org.tannery.decoder.problem.StreamProblem;

/**
 * The front end of a streaming core: a sliding window, the queue before it, and the cap on its
 * clocks.
 *
 * <p>Under the cap, a window gets {@code roundCycles} clocks for each place that is free in the
 * queue when it starts. If rounds arrive no faster than that, it therefore ends before the queue is
 * full.
 *
 * <p>That alone would let the rounds of a backlog wait ever longer once no more follow them, as at
 * the end of a stream. So a window also ends by its last round's deadline, which is {@link
 * #deadlineCycles} after that round would have come at the promised rate. While rounds come at just
 * that rate, the free places give the sooner end.
 *
 * @param queue the rounds that the queue holds
 * @param roundCycles the clocks per round that the core promises to keep up with; 0 for no cap
 * @param deadline whether the cap keeps the deadlines too
 * @param timing that of the window's data path
 */
public record Streaming(
    StreamProblem problem, int queue, int roundCycles, boolean deadline, Timing timing)
    implements FrontEnd {
  /** The clocks from a round's entry into an empty queue to its entry into the window. */
  public static final int QUEUE_CYCLES = 2;

  /**
   * The clocks from the last beat of a set of priors to the first window that can start with it.
   */
  public static final int LOAD_CYCLES = 2;

  /** Tells whether a window's clocks are capped. */
  public boolean capped() {
    return roundCycles > 0;
  }

  /** Returns the clocks that a window of so many iterations keeps the next round waiting. */
  public long cycles(int iterations) {
    return timing.passCycles(iterations) + 1;
  }

  /** Returns the clocks from a window's last round in to its answer out, on an idle core. */
  public long latency(int iterations) {
    return Microarchitecture.BUFFER_CYCLES + QUEUE_CYCLES + timing.passCycles(iterations);
  }

  /** Returns the most iterations for a window that starts with so many free places. */
  public int limit(int free) {
    return limit(free, Long.MAX_VALUE);
  }

  /** Does the same for a window that has so many clocks until its deadline. */
  public int limit(int free, long timely) {
    long clocks = Math.min((long) free * roundCycles, deadline ? timely : Long.MAX_VALUE);
    long iterations = (clocks - cycles(0)) / timing.perIteration();
    return (int) (capped() ? Math.min(Integer.MAX_VALUE, iterations) : Integer.MAX_VALUE);
  }

  /** Returns the clocks that the cap gives a window when the queue is empty. */
  public long emptyCycles() {
    return (long) queue * roundCycles;
  }

  /** Returns the bits in the cap's counts of clocks. */
  public int capBits() {
    return Widths.unsignedBits(emptyCycles());
  }

  /** Returns the clocks from a round's last beat in to the deadline of its window's answer. */
  public long deadlineCycles() {
    return 1 + emptyCycles() + roundCycles;
  }
}
