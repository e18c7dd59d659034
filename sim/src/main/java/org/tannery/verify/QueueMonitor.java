package org.tannery.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.rtl.bench.Stimulus;
import org.tannery.rtl.shell.Reply;

/** Follows a streaming core's queue. */
final class QueueMonitor implements Monitor {
  private final List<Long> arrivals = new ArrayList<>();
  private final QueueClock clock;

  QueueMonitor(Blueprint design) {
    clock =
        new QueueClock(
            design,
            round -> round < arrivals.size() ? arrivals.get((int) round) : QueueClock.NEVER);
  }

  @Override
  public void arrived(List<Long> clocks) {
    arrivals.addAll(clocks);
  }

  @Override
  public QueueClock queue() {
    return clock;
  }

  /** The window has just started. */
  @Override
  public long loadedBy(Log.Output output) {
    return clock.now() - 1 - Streaming.LOAD_CYCLES;
  }

  @Override
  public Optional<String> follow(Stimulus sent, Reply expected, Log.Output output) {
    Optional<String> wrong =
        Mismatch.in("the clock of the answer", output.offered(), clock.now())
            .or(() -> Mismatch.in("the count of pushbacks", output.pushbacks(), clock.pushbacks()));
    clock.stalledUntil(output.left());
    return wrong;
  }
}
