package org.tannery.verify;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.rtl.bench.Stimulus;
import org.tannery.rtl.shell.Reply;

/**
 * Predicts the clocks at which a front end takes frames and gives answers, from one reset to the
 * next.
 */
sealed interface Monitor permits FrameMonitor, QueueMonitor {
  static Monitor of(Blueprint design) {
    return design.streams() ? new QueueMonitor(design) : new FrameMonitor(design);
  }

  /** Takes the clocks at which the frames of a burst arrived. */
  default void arrived(List<Long> clocks) {}

  /** Returns the clock of the queue, if there is one. Under a cap, even the bits depend on it. */
  default @Nullable QueueClock queue() {
    return null;
  }

  /** Returns the latest clock at which a set of priors can end, and still serve the next answer. */
  long loadedBy(Log.Output output);

  /** Moves on by one answer, whose last frame is given, and returns how its clocks were wrong. */
  Optional<String> follow(Stimulus sent, Reply expected, Log.Output output);
}
