package org.tannery.simulation.strata;

import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tannery.Progress;
import org.tannery.decoder.noise.Channel;
import org.tannery.decoder.noise.Strata;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.montecarlo.Span;
import org.tannery.simulation.results.Campaign;
import org.tannery.simulation.results.Campaign.Outcome;
import org.tannery.simulation.results.ResultFile;
import org.tannery.simulation.results.Row;
import org.tannery.simulation.results.StrataRows;
import org.tannery.simulation.results.Task;

/**
 * Runs the strata of one decoder, and weighs them for each point of its curve. Each stratum is an
 * experiment of its own, so it resumes, is sharded and runs on a cluster as any other does.
 *
 * @param whole the run as it would be without strata. Its limit on errors applies to each stratum.
 * @param shots the shots of all strata and shards together
 */
public record Stratification(Campaign whole, long shots) {
  /** The pilot runs at most this fraction of the shots again, and no more than the next. */
  private static final int PILOT_SHARE = 16;

  private static final long MOST_PILOT_SHOTS = 10_000_000;

  /** The pilot's shots are far along the seed's sequence, where no counted shot ever is. */
  private static final long PILOT_START = 2 * Span.MOST_SHOTS;

  /** Shows a stratum's progress as a part of the whole run's. */
  private record Part(Progress whole, String name, long before, long own, long all)
      implements Progress {
    @Override
    public void report(String step, long done, long total) {
      whole.report(name, before + (long) ((double) done / (double) total * (double) own), all);
    }

    @Override
    public void warn(String message) {
      whole.warn(message);
    }
  }

  /** Refuses noise that is no set of independent faults. */
  public static void requireSuits(Experiment experiment) {
    Channel channel = experiment.channel();
    require(
        experiment.stream() == null,
        "--stratify takes a model as it is; drop --rounds and --clock");
    require(
        experiment.design().problem().readout() == null,
        "--stratify counts faults, which soft readout does not give; drop it or --readout-bits");
    if (channel != null) {
      require(
          !channel.erases() && !channel.classical(),
          "--stratify counts Pauli faults, which the %s channel does not give; drop it",
          channel.kind());
      require(
          channel.p() > 0 && channel.p() < 1,
          "at %s every shot has the same number of faults; drop --stratify",
          channel.level());
    }
  }

  /**
   * Runs the strata, and returns the {@link StrataRows rows} of the points and of the strata.
   *
   * @param designed the decoder, under the noise that it was designed for
   * @param points the same decoder at each point of the curve
   */
  public List<Outcome> run(Task designed, List<Task> points) {
    Strata strata = new Strata(designed.experiment().noise());
    List<double[]> weights =
        points.stream().map(point -> new Strata(point.experiment().noise()).weights()).toList();
    Pilot pilot = pilot(designed.experiment(), weights);
    long[] planned = Allocation.of(shots, weights, strata::size, pilot::at);
    List<Outcome> rows = new ArrayList<>();
    ResultFile file = whole.file();
    for (int i = 0; i < points.size(); i++) {
      Row point = StrataRows.point(designed, points.get(i), weights.get(i));
      rows.add(new Outcome(point, 0));
      if (file != null) {
        file.appendOnce(point);
      }
    }
    String step = "Simulating the strata of " + designed.label().decoder();
    long all = Arrays.stream(planned).sum();
    Span shard = whole.span();
    for (int faults = 0; faults < planned.length; faults++) {
      Span span = Span.shard(shard.seed(), planned[faults], (int) shard.first(), shard.stride());
      if (span.shots() > 0) {
        long before = Arrays.stream(planned, 0, faults).sum();
        Progress part = new Part(whole.progress(), step, before, planned[faults], all);
        Campaign stratum = new Campaign(whole.sampler(), span, whole.maxErrors(), file, part);
        rows.add(stratum.run(StrataRows.task(designed, faults, strata.size(faults))));
      }
    }
    return rows;
  }

  private Pilot pilot(Experiment experiment, List<double[]> weights) {
    int most = weights.stream().mapToInt(each -> each.length - 1).max().orElseThrow();
    long each = Math.min(MOST_PILOT_SHOTS, shots / PILOT_SHARE) / Pilot.steps(most);
    return Pilot.run(
        most,
        faults -> {
          whole.progress().begin("Looking for the lightest failures");
          Span span = new Span(whole.span().seed(), PILOT_START, 1, each);
          return whole.sampler().count(experiment.withFaults(faults), span, Pilot.FAILURES);
        });
  }
}
