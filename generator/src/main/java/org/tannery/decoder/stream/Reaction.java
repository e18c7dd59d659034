package org.tannery.decoder.stream;

import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.problem.StreamProblem;

/**
 * Bounds a streaming core's reaction time, which runs from a window's last round in to its answer
 * out and includes the wait in the queue. The <em>pace</em> is the fewest clocks between the last
 * beats of two rounds, and the sink does not stall.
 *
 * <p>The bounds hold for any data, with pauses, and with streams back to back. Without a cap, each
 * stream must be at least as long as the window.
 */
public final class Reaction {
  private final Blueprint design;
  private final Streaming streaming;

  /** The clocks that the slowest window keeps the next round waiting. */
  private final long slowest;

  public Reaction(Blueprint design) {
    this.design = design;
    streaming = design.streaming();
    slowest = design.worstCycles() - streaming.latency(0) + streaming.cycles(0);
  }

  /** Returns the worst reaction time at a pace, or nothing if the queue can overrun at it. */
  public OptionalLong worstCycles(long pace) {
    if (pace < design.microarchitecture().leastInterval()) {
      return OptionalLong.empty();
    } else if (slowest <= pace) {
      return OptionalLong.of(design.worstCycles());
    } else if (streaming.capped()) {
      return pace < streaming.roundCycles() ? OptionalLong.empty() : OptionalLong.of(capped());
    }
    return keepsUp(pace)
        ? OptionalLong.of(design.worstCycles() + lag(1, pace))
        : OptionalLong.empty();
  }

  /** Returns the pace that a cap promises, or else the fastest at which the time is bounded. */
  public long safePace() {
    if (streaming.capped()) {
      return streaming.roundCycles();
    }
    long unsafe = 0;
    long safe = Math.max(slowest, design.microarchitecture().leastInterval());
    while (safe - unsafe > 1) {
      long middle = (unsafe + safe) / 2;
      if (worstCycles(middle).isPresent()) {
        safe = middle;
      } else {
        unsafe = middle;
      }
    }
    return safe;
  }

  /**
   * Without deadlines, the worst is a full queue of rounds that each end a stream. If no more
   * follow, each of their windows has one more free place than the one before.
   */
  private long capped() {
    long round = streaming.roundCycles();
    return streaming.deadline()
        ? streaming.deadlineCycles()
        : round
            + LongStream.rangeClosed(1, streaming.queue())
                .map(free -> Math.min(slowest, free * round))
                .sum();
  }

  /**
   * Tells whether the slowest windows keep up with no cap. A stream's last window may come one
   * round after the one before. The next stream's first round then waits longest, and its first
   * window must make up the time.
   */
  private boolean keepsUp(long pace) {
    StreamProblem problem = streaming.problem();
    long longestStay = Streaming.QUEUE_CYCLES + 2 * lag(1, pace);
    return lag(problem.commit(), pace) <= 0
        && lag(1, pace) + lag(problem.window(), pace) <= 0
        && longestStay < streaming.queue() * pace;
  }

  /** Returns the clocks by which a window of so many new rounds falls behind after the slowest. */
  private long lag(int rounds, long pace) {
    return slowest + rounds - 1 - rounds * pace;
  }
}
