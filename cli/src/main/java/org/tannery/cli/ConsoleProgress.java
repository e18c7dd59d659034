package org.tannery.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.tannery.Progress;

/** Progress on standard error: one line redrawn on a terminal, and a line now and then in a log. */
final class ConsoleProgress implements Progress {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int BAR = 24;

  private final PrintWriter err;
  private final boolean terminal;
  private final long interval;
  private String step = "";
  private long startedAt;
  private long doneAtStart;
  private long shownAt;
  private boolean drawn;

  ConsoleProgress(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
    this.interval = (terminal ? Duration.ofMillis(200) : Duration.ofSeconds(10)).toNanos();
  }

  @Override
  public synchronized void report(String step, long done, long total) {
    long now = System.nanoTime();
    if (!step.equals(this.step)) {
      this.step = step;
      startedAt = now;
      doneAtStart = done;
      show(step + " ...", now);
    } else if (total > 0 && done > doneAtStart && now - shownAt >= interval) {
      double fraction = Math.min(1, (double) done / total);
      long left =
          (long) ((now - startedAt) / 1e9 * Math.max(0, total - done) / (done - doneAtStart));
      String bar = "#".repeat((int) (fraction * BAR));
      show(
          String.format(
              Locale.ROOT,
              "%s [%-" + BAR + "s] %3.0f%%  %d:%02d left",
              step,
              bar,
              100 * fraction,
              left / 60,
              left % 60),
          now);
    }
  }

  /** Makes way for other output. */
  synchronized void clear() {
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
