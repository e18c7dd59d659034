package org.tannery.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.tannery.Progress;

/** Progress on standard error: one line redrawn on a terminal, and a line now and then in a log. */
final class ConsoleProgress implements Progress {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int BAR = 24;

  private final PrintWriter err;
  private final boolean terminal;
  private final long interval;
  private final Set<String> warned = new HashSet<>();
  private String step = "";
  private long startedAt;
  private long doneAtStart;
  private long shownAt;
  private boolean counted;
  private boolean drawn;

  ConsoleProgress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
    this.interval = (terminal ? Duration.ofMillis(200) : Duration.ofSeconds(15)).toNanos();
  }

  @Override
  public synchronized void report(String step, long done, long total) {
    long now = System.nanoTime();
    if (!step.equals(this.step)) {
      this.step = step;
      startedAt = now;
      doneAtStart = done;
      counted = total > 0;
      show(step + " ...", now);
      tickLater(now);
    } else if (total > 0 && done > doneAtStart && now - shownAt >= interval) {
      double fraction = Math.min(1, (double) done / total);
      long left =
          (long) ((now - startedAt) / 1e9 * Math.max(0, total - done) / (done - doneAtStart));
      String bar = "#".repeat((int) (fraction * BAR));
      show(
          String.format(
              Locale.ROOT,
              "%s [%-" + BAR + "s] %3.0f%%  %s left",
              step,
              bar,
              100 * fraction,
              minutes(left)),
          now);
    }
  }

  /** Several designs of one run may have the same warning, so each is shown once. */
  @Override
  public synchronized void warn(String message) {
    if (warned.add(message)) {
      clear();
      err.println("warning: " + message);
    }
  }

  private void tickLater(long stepStart) {
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> tick(stepStart));
  }

  /** A step of unknown length shows the time so far, so that a long one is not taken for a hang. */
  private synchronized void tick(long stepStart) {
    long now = System.nanoTime();
    if (stepStart == startedAt && !counted && !step.isEmpty()) {
      if (now - shownAt >= interval) {
        show(step + " ... " + minutes(TimeUnit.NANOSECONDS.toSeconds(now - startedAt)), now);
      }
      tickLater(stepStart);
    }
  }

  private static String minutes(long seconds) {
    return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
  }

  /** Ends the step, and makes way for other output. */
  synchronized void clear() {
    step = "";
    if (drawn) {
      err.print(ERASE_LINE);
      err.flush();
      drawn = false;
    }
  }

  private void show(String line, long now) {
    shownAt = now;
    drawn = terminal;
    err.print(terminal ? ERASE_LINE + line : line + "\n");
    err.flush();
  }
}
