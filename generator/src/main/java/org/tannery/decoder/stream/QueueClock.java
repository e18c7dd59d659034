package org.tannery.decoder.stream;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Streaming;

/**
 * The clock at which a streaming core takes each step. Rounds are counted from the latest reset.
 *
 * <p>A round arrives with its last beat, enters the queue once there is room, and leaves it for the
 * window. The window starts when its last round has entered. Its result goes to the output buffer
 * once that is free, and only then can the next round enter the window.
 */
public final class QueueClock {
  /** The arrival of a round that never comes. */
  public static final long NEVER = Long.MAX_VALUE / 2;

  private final Streaming streaming;
  private final int inputBeats;
  private final int outputBeats;
  private final LongUnaryOperator arrivals;

  /** For the round that has each place of the queue, the clocks of its entry and its exit. */
  private final long[] entries;

  private final long[] exits;
  private long entered;
  private long taken;
  private long pushbacks;
  private long lastEntry = -NEVER;
  private long busyUntil = -NEVER;
  private long sentUntil = -NEVER;
  private long lastExit = -NEVER;

  /** The clock by which a window that ends in the latest round taken must let the next one in. */
  private long deadline;

  private Runnable onExit = () -> {};

  /**
   * Starts with an idle core. A round that would arrive while the input is blocked waits outside.
   */
  public QueueClock(Blueprint design, LongUnaryOperator arrivals) {
    streaming = design.streaming();
    inputBeats = design.microarchitecture().input().beats();
    outputBeats = design.microarchitecture().output().beats();
    this.arrivals = arrivals;
    entries = new long[streaming.queue()];
    exits = new long[streaming.queue()];
    Arrays.fill(exits, -NEVER);
  }

  /** Returns the clock of a capped core whose rounds come at its promised rate, or else null. */
  public static @Nullable QueueClock atPromisedRate(Blueprint design) {
    Streaming streaming = design.streaming();
    return streaming.capped()
        ? new QueueClock(design, round -> round * streaming.roundCycles())
        : null;
  }

  /** Sets what to do each time that a round has left the queue. */
  public void onExit(Runnable action) {
    onExit = action;
  }

  /** Moves so many rounds into the window, and returns the iterations that it may then take. */
  int take(int rounds) {
    for (int i = 0; i < rounds; i++) {
      if (entered == taken) {
        enter();
      }
      busyUntil = Math.max(entries[place(taken)] + Streaming.QUEUE_CYCLES, busyUntil + 1);
      postponeDeadline(entries[place(taken)], busyUntil);
      exits[place(taken++)] = busyUntil;
      onExit.run();
    }
    enterUntil(busyUntil);
    return streaming.limit(streaming.queue() - (int) (entered - taken), deadline - busyUntil);
  }

  /**
   * Each round's deadline is a round later than the one before, unless it found the queue empty.
   */
  private void postponeDeadline(long entry, long exit) {
    long latestExit = entry > lastExit ? entry + streaming.emptyCycles() : deadline;
    deadline =
        Math.min(
            exit + streaming.emptyCycles(), Math.max(exit, latestExit) + streaming.roundCycles());
    lastExit = exit;
  }

  /** Decodes the window, and sends its result to a sink that does not stall. */
  void decode(int iterations) {
    busyUntil = Math.max(busyUntil + streaming.timing().passCycles(iterations), sentUntil + 1);
    sentUntil = busyUntil + outputBeats;
  }

  /** Says that a sink took the last beat of the latest result only at this clock. */
  public void stalledUntil(long clock) {
    sentUntil = clock;
  }

  /**
   * Returns the clock after the latest step. After a window, that is when the first beat of its
   * result is valid.
   */
  public long now() {
    return busyUntil + 1;
  }

  /** Returns how many rounds have left the queue. */
  public long taken() {
    return taken;
  }

  /** Returns how many rounds had found the queue full before {@link #now}. */
  public long pushbacks() {
    enterUntil(busyUntil);
    boolean waiting =
        ready() <= busyUntil && (entered - taken == entries.length || entry() > ready());
    return pushbacks + (waiting ? 1 : 0);
  }

  private void enterUntil(long clock) {
    while (entered - taken < entries.length && entry() <= clock) {
      enter();
    }
  }

  private void enter() {
    long entry = entry();
    pushbacks += entry > ready() ? 1 : 0;
    entries[place(entered++)] = entry;
    lastEntry = entry;
  }

  /** Returns the clock at which the next round first tries to enter. */
  private long ready() {
    return Math.max(arrivals.applyAsLong(entered), lastEntry + inputBeats) + 1;
  }

  private long entry() {
    return Math.max(ready(), exits[place(entered)] + 1);
  }

  private int place(long round) {
    return (int) (round % entries.length);
  }
}
