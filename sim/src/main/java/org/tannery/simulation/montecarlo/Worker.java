package org.tannery.simulation.montecarlo;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.noise.FailureRule;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.noise.Shot;
import org.tannery.simulation.montecarlo.Counts.Event;
import org.tannery.simulation.reference.SimulatedDecoder;

/** One thread's sampling. It starts a block while the hard frames of earlier ones still run. */
final class Worker {
  /**
   * After this long, an unfinished block's frames may be waiting for the lanes to fill, so they are
   * pushed on.
   */
  private static final long PATIENCE = Duration.ofSeconds(2).toNanos();

  /**
   * After this long they are finished alone. That leaves most lanes idle, but it bounds memory and
   * the work that a killed run loses.
   */
  private static final long LONGEST = Duration.ofSeconds(30).toNanos();

  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private record Block(Span span, Counts counts, long startedAt) {}

  private final Noise noise;
  private final FailureRule rule;
  private final Blocks blocks;
  private final Engine engine;
  private final boolean clocked;
  private final boolean rates;
  private final boolean remembers;
  private final Queue<Block> open = new ArrayDeque<>();
  private long charged = CLOCK.getCurrentThreadCpuTime();

  Worker(Experiment experiment, Noise noise, FailureRule rule, Blocks blocks) {
    this.noise = noise;
    this.rule = rule;
    this.blocks = blocks;
    engine = experiment.engine();
    clocked = experiment.decoder() == SimulatedDecoder.HARDWARE;
    rates = clocked && experiment.design().algorithm().rates();
    remembers = experiment.faults() != null;
  }

  void run() {
    for (Span span = blocks.claim(); span != null; span = blocks.claim()) {
      Block block = new Block(span, new Counts(), System.nanoTime());
      open.add(block);
      submit(span, block.counts());
      long age = block.startedAt() - open.element().startedAt();
      if (age > LONGEST) {
        engine.flush();
      } else if (age > PATIENCE) {
        engine.advance();
      }
      handIn();
    }
    if (!blocks.stopped()) {
      engine.flush();
      handIn();
    }
  }

  private void submit(Span span, Counts counts) {
    for (int i = 0; i < span.shots(); i++) {
      long index = span.index(i);
      Shot shot = noise.draw(span.seed(), index);
      engine.submit(
          shot.frame(),
          answer -> {
            if (count(shot, answer, counts) && remembers) {
              counts.remember(new FailedShot(span.seed(), index));
            }
          });
    }
  }

  /** Counts a shot, and tells whether it failed. Only the hardware has a latency to record. */
  private boolean count(Shot shot, Answer answer, Counts counts) {
    boolean failed = rule.fails(shot, answer);
    counts.addShot(failed, answer.converged(), answer.iterations());
    counts.add(Event.INFORMATION_BITS, rule.bits());
    counts.add(Event.WRONG_BITS, failed ? rule.wrongBits(shot, answer) : 0);
    if (clocked) {
      counts.cycles().add(answer.cycles());
    }
    if (rates) {
      counts.confidences().add(answer.confidence(), 1, failed ? 1 : 0);
    }
    return failed;
  }

  private void handIn() {
    while (!open.isEmpty() && open.element().counts().shots() == open.element().span().shots()) {
      Block block = open.remove();
      long now = CLOCK.getCurrentThreadCpuTime();
      block.counts().spend((now - charged) / 1e9);
      charged = now;
      blocks.finish(block.span(), block.counts());
    }
  }
}
