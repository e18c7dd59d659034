package org.tannery.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.simulation.Simulation;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.results.Campaign;
import org.tannery.simulation.streams.Load;
import org.tannery.simulation.streams.Pace;
import org.tannery.simulation.streams.Traffic;
import picocli.CommandLine.Option;

/** The flags with which {@code simulate} runs a model as a long stream. */
final class StreamFlags {
  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Count.class,
      description =
          "With --window, extend the model to N rounds, such as 1e7. The shots are then 100000 rounds in all by default, or one stream.")
  private @Nullable Long rounds;

  @Option(
      names = "--clock",
      paramLabel = "MHZ",
      description =
          "With --window, also report the queue's depth and the reaction time at this clock.")
  private @Nullable Double clock;

  @Option(
      names = "--round-ns",
      paramLabel = "NS",
      description = "The time from one round to the next, for --clock (default: 1000).")
  private @Nullable Double roundNs;

  Simulation extend(Simulation simulation, Main main) {
    main.warnIfIdle(roundNs != null && clock == null, "--round-ns", "without --clock");
    Simulation extended = rounds == null ? simulation : simulation.withRounds(rounds);
    return clock == null ? extended : extended.withPace(new Pace(clock, roundNs()).cycles());
  }

  /** Returns what there is to say of an outcome's windows, or null if it had none. */
  @Nullable StreamReport report(Campaign.Outcome outcome, Optional<Traffic> traffic, Main main) {
    Experiment experiment = outcome.task().experiment();
    if (experiment.rounds().isEmpty()) {
      return null;
    }
    if (outcome.counts().stream().undercounts()) {
      main.progress()
          .warn(
              "the failures are too dense to tell apart, so their rate per round is too low; lower the noise");
    }
    main.warnIfIdle(clock != null && traffic.isEmpty(), "--clock", "where no new shot is run");
    Load load =
        clock == null || traffic.isEmpty()
            ? null
            : new Load(traffic.get(), new Pace(clock, roundNs()));
    return StreamReport.of(experiment.rounds().getAsLong(), outcome.counts(), load);
  }

  private double roundNs() {
    return requireNonNullElse(roundNs, Pace.USUAL_ROUND_NS);
  }
}
