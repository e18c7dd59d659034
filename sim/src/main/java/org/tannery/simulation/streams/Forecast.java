package org.tannery.simulation.streams;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.CheckException;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.StreamEngine;
import org.tannery.decoder.noise.RoundNoise;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.stream.SlidingWindow;
import org.tannery.decoder.stream.Window;
import org.tannery.decoder.stream.WindowPass;
import org.tannery.simulation.montecarlo.Span;

/**
 * Decodes the windows of long streams ahead of time, on several threads and in the batch engine.
 *
 * <p>A window depends on the one before it, but only through the carry, the kept flips and the
 * queue, and these soon forget their past. So each stream is cut into segments, and each segment is
 * decoded on its own from a little before its start. A forecast counts only if its window turns out
 * to be exactly the real one. The results are therefore those of decoding every window in turn.
 */
final class Forecast implements AutoCloseable {
  private static final int SEGMENT = 128;

  /** The windows before a segment that are decoded only to settle its carry and its kept flips. */
  private static final int RUN_UP = 5;

  /**
   * How many windows each thread may run ahead. A hard one holds up only its own lane meanwhile.
   */
  private static final int AHEAD = 128 * SEGMENT;

  /** A window as a segment saw it, with its outcome. */
  record Guess(Window window, WindowPass outcome) {
    /** Tells whether the real window must have the same outcome. */
    boolean serves(Window real) {
      Pass pass = outcome.pass();
      return real.syndrome().equals(window.syndrome())
          && real.side().equals(window.side())
          && real.kept().equals(window.kept())
          && real.forgets() == window.forgets()
          && (pass.cutShort()
              ? pass.iterations() == real.limit()
              : pass.iterations() <= real.limit());
    }
  }

  private record Segment(long shot, long start, long end, CompletableFuture<List<Guess>> guesses) {}

  private final Blueprint design;
  private final StreamProblem problem;
  private final RoundNoise noise;
  private final Rounds length;
  private final @Nullable Double pace;
  private final Span span;
  private final long windows;
  private final int segmentLength;
  private final Semaphore room;
  private final BlockingQueue<CompletableFuture<List<Guess>>> claimed = new LinkedBlockingQueue<>();
  private final List<Thread> workers;
  private Iterator<Guess> ready = Collections.emptyIterator();
  private long nextShot;
  private long nextWindow;

  /** Starts the threads. {@code pace} is that of a capped core's rounds. */
  Forecast(
      Blueprint design,
      RoundNoise noise,
      Rounds length,
      @Nullable Double pace,
      Span span,
      int threads) {
    this.design = design;
    this.noise = noise;
    this.length = length;
    this.pace = pace;
    this.span = span;
    problem = design.streaming().problem();
    windows = problem.windows(length);
    segmentLength = (int) Math.min(SEGMENT, windows);
    room = new Semaphore(threads * (AHEAD / segmentLength));
    workers =
        Stream.generate(() -> new Thread(this::work, "tannery-forecast")).limit(threads).toList();
    workers.forEach(worker -> worker.setDaemon(true));
    workers.forEach(Thread::start);
  }

  /** Returns the guess for the next window of the span's streams. */
  Guess next() {
    try {
      if (!ready.hasNext()) {
        ready = claimed.take().get().iterator();
        room.release();
      }
      return ready.next();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CheckException("the simulation was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  @Override
  public void close() {
    workers.forEach(Thread::interrupt);
  }

  private void work() {
    List<Segment> open = new ArrayList<>();
    try {
      StreamEngine engine = StreamEngine.fastest(design);
      while (!Thread.currentThread().isInterrupted()) {
        if (!room.tryAcquire()) {
          if (engine.advance()) {
            continue;
          }
          room.acquire();
        }
        Segment segment = claim();
        if (segment == null) {
          engine.flush();
          return;
        }
        open.add(segment);
        submit(segment, engine);
        open.removeIf(each -> each.guesses().isDone());
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error e) {
      open.forEach(segment -> segment.guesses().completeExceptionally(e));
      claimed.add(CompletableFuture.failedFuture(e));
    }
  }

  private synchronized @Nullable Segment claim() {
    if (nextShot == span.shots()) {
      return null;
    }
    long end = Math.min(windows, nextWindow + segmentLength);
    Segment segment = new Segment(span.index(nextShot), nextWindow, end, new CompletableFuture<>());
    claimed.add(segment.guesses());
    nextWindow = end % windows;
    nextShot += end / windows;
    return segment;
  }

  private void submit(Segment segment, StreamEngine engine) {
    long from = Math.max(0, segment.start() - RUN_UP);
    Supplier<Round> rounds =
        noise.stream(length, span.seed(), segment.shot(), from * problem.commit(), errors -> {});
    List<Guess> guesses = new ArrayList<>();
    SlidingWindow stream =
        new SlidingWindow(
            design,
            () -> segment.guesses().isDone() ? null : rounds.get(),
            pace == null ? null : Traffic.clock(design, pace, length));
    engine.submit(
        from == 0 ? stream : stream.joinedLate(),
        result -> {
          guesses.add(new Guess(result.window(), result.outcome()));
          if (from + guesses.size() == segment.end()) {
            segment
                .guesses()
                .complete(guesses.subList((int) (segment.start() - from), guesses.size()));
          }
        });
  }
}
