package org.tannery.simulation.streams;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.StreamEngine;
import org.tannery.decoder.noise.RoundNoise;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.decoder.stream.SlidingWindow;
import org.tannery.decoder.stream.Window;
import org.tannery.decoder.stream.WindowResult;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Counts.Event;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.montecarlo.Sampler;
import org.tannery.simulation.montecarlo.Span;
import org.tannery.simulation.montecarlo.StreamRun;
import org.tannery.simulation.montecarlo.Threads;

/** Runs the shots of an experiment that has a {@link StreamRun}, on this machine. */
@Internal
public final class StreamSampler implements Sampler {
  /** With more shots than this, counting them is progress enough. */
  private static final int FEW_SHOTS = 100;

  /** The counts are handed on after so many windows, or at the end of the shot that passes it. */
  private static final int BATCH = 4096;

  private final int threads;
  private final Progress progress;
  private @Nullable Traffic traffic;

  /** Makes a sampler, which tells {@code progress} how far it is within a long stream. */
  public StreamSampler(Threads threads, Progress progress) {
    this.threads = threads.threads();
    this.progress = progress;
  }

  /** Returns the load in the latest run, if its rounds had a pace. */
  public Optional<Load> load(Pace pace) {
    return Optional.ofNullable(traffic).map(measured -> measured.load(pace));
  }

  /** Stops at the end of the shot in which the failures within the streams reach the limit. */
  @Override
  public void sample(Experiment experiment, Span span, long maxErrors, Consumer<Counts> listener) {
    Blueprint design = experiment.design();
    StreamRun run = requireNonNull(experiment.stream());
    StreamProblem problem = design.streaming().problem();
    Rounds length = problem.model().lasting(run.rounds());
    RoundNoise noise = new RoundNoise(design, 1);
    Double pace = run.paceFor(design);
    traffic = pace == null ? null : new Traffic(design, pace);
    StreamEngine engine = StreamEngine.plain(design);
    String step = "Simulating " + experiment.decoder();
    double windows = (double) span.shots() * (double) problem.windows(length);
    try (Forecast forecast =
        new Forecast(
            design, noise, length, design.streaming().capped() ? pace : null, span, threads)) {
      Counts counts = new Counts();
      long failures = 0;
      long decoded = 0;
      double charged = cpuSeconds();
      for (long i = 0; i < span.shots() && failures < maxErrors; i++) {
        StreamChecker checker = new StreamChecker(problem, counts);
        QueueClock clock = traffic == null ? null : traffic.start(length);
        SlidingWindow stream =
            new SlidingWindow(
                design, noise.stream(length, span.seed(), span.index(i), 0, checker::add), clock);
        for (Window window = stream.next(); window != null; window = stream.next()) {
          Forecast.Guess guess = forecast.next();
          WindowResult result =
              stream.commit(window, guess.serves(window) ? guess.outcome() : engine.decode(window));
          checker.check(result);
          if (traffic != null && clock != null) {
            traffic.add(clock, result);
          }
          if (++decoded % BATCH == 0 && span.shots() <= FEW_SHOTS) {
            progress.report(step, decoded, (long) windows);
          }
        }
        checker.finish(design.algorithm().rates());
        if (counts.of(Event.WINDOWS) >= BATCH
            || i == span.shots() - 1
            || failures + counts.of(Event.FAILURES) >= maxErrors) {
          failures += counts.of(Event.FAILURES);
          double now = cpuSeconds();
          counts.spend(now - charged);
          charged = now;
          listener.accept(counts);
          counts = new Counts();
        }
      }
    }
  }

  private static double cpuSeconds() {
    return (double)
            ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis()
        / 1000;
  }
}
