package org.tannery.delivery;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.StreamOptions;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.montecarlo.Span;
import org.tannery.simulation.montecarlo.StreamRun;
import org.tannery.simulation.montecarlo.Threads;
import org.tannery.simulation.streams.Load;
import org.tannery.simulation.streams.Pace;
import org.tannery.simulation.streams.StreamSampler;

/**
 * The stream on which a build measures a streaming core's queue and reaction time. Each part may be
 * left to its default.
 *
 * @param rounds its length
 * @param clockMhz the core's clock. By default it is the least at which no round is pushed back.
 * @param roundNs the time from one round to the next
 */
@Internal
public record LoadRun(@Nullable Long rounds, @Nullable Double clockMhz, double roundNs) {
  static final LoadRun USUAL = new LoadRun(null, null, Pace.USUAL_ROUND_NS);

  /** Refuses values that no design with these options could run with. */
  void requireSuits(OptionSet options) {
    if (rounds != null || roundNs != Pace.USUAL_ROUND_NS) {
      StreamOptions.requireWindow(options, rounds != null ? "--rounds" : "--round-ns");
    }
    if (options.has(Option.WINDOW)) {
      stream(clockMhz == null ? Pace.ofCycles(1, roundNs) : new Pace(clockMhz, roundNs));
    }
  }

  /** Returns the pace, if a clock was given. */
  @Nullable Pace given() {
    return clockMhz == null ? null : new Pace(clockMhz, roundNs);
  }

  /** Refuses a stream that is too short for the design's model. */
  void requireSuits(Blueprint design) {
    design.stream()
        .ifPresent(
            problem -> problem.model().lasting(requireNonNullElse(rounds, StreamRun.USUAL_ROUNDS)));
  }

  /** Simulates the stream. Without a clock, a first run finds one. */
  Load run(Experiment experiment, Progress progress) {
    if (clockMhz != null) {
      return run(experiment, new Pace(clockMhz, roundNs), progress);
    }
    Streaming streaming = experiment.design().streaming();
    if (streaming.capped()) {
      return run(experiment, Pace.ofCycles(streaming.roundCycles(), roundNs), progress);
    }
    double least =
        run(experiment, Pace.ofCycles(1, roundNs), progress).leastClockWithoutPushbackMhz();
    return run(experiment, new Pace(Math.ceil(least), roundNs), progress);
  }

  private Load run(Experiment experiment, Pace pace, Progress progress) {
    try (StreamSampler sampler = new StreamSampler(Threads.all(), progress)) {
      sampler.count(experiment.with(stream(pace)), Span.shard(1, 1, 0, 1), Long.MAX_VALUE);
      return sampler.load(pace).orElseThrow();
    }
  }

  private StreamRun stream(Pace pace) {
    return new StreamRun(requireNonNullElse(rounds, StreamRun.USUAL_ROUNDS), pace.cycles());
  }
}
