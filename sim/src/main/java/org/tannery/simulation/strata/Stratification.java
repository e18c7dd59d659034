package org.tannery.simulation.strata;

import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tannery.Progress;
import org.tannery.decoder.noise.Channel;
import org.tannery.decoder.noise.Strata;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.montecarlo.Sampler;
import org.tannery.simulation.montecarlo.Span;
import org.tannery.simulation.montecarlo.Tally;
import org.tannery.simulation.results.Campaign;
import org.tannery.simulation.results.ResultFile;
import org.tannery.simulation.results.StrataRows;
import org.tannery.simulation.results.Task;
import org.tannery.simulation.results.WeightedPoint;

/**
 * Runs the strata of one decoder, and weighs them for each point of its curve. Each stratum is an
 * experiment of its own, so it resumes, is sharded and runs on a cluster as any other does.
 *
 * @param shots the shots of all strata and shards together
 * @param maxErrors the failures at which a stratum stops
 */
public record Stratification(
    Sampler sampler,
    long seed,
    long shots,
    int shard,
    int shards,
    long maxErrors,
    @Nullable ResultFile file,
    Progress progress) {
  /** The pilot runs at most this fraction of the shots again, and no more than the next. */
  private static final int PILOT_SHARE = 16;

  private static final long MOST_PILOT_SHOTS = 10_000_000;

  /** The pilot's shots are far along the seed's sequence, where no counted shot ever is. */
  private static final long PILOT_START = 2 * Span.MOST_SHOTS;

  /**
   * What a run found.
   *
   * @param experiment the decoder, under the noise that it was designed for
   * @param strata the counts for each number of faults
   * @param resumed how many of their shots were already in the file
   */
  public record Curve(
      Experiment experiment,
      List<WeightedPoint> points,
      SortedMap<Integer, Counts> strata,
      long resumed) {}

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
   * Runs the strata.
   *
   * @param designed the decoder, under the noise that it was designed for
   * @param points the same decoder at each point of the curve
   */
  public Curve run(Task designed, List<Task> points) {
    Strata strata = new Strata(designed.experiment().noise());
    List<double[]> weights =
        points.stream().map(point -> new Strata(point.experiment().noise()).weights()).toList();
    Pilot pilot = pilot(designed.experiment(), weights);
    long[] planned = Allocation.of(shots, weights, strata::size, pilot::at);
    for (int i = 0; file != null && i < points.size(); i++) {
      StrataRows.note(file, designed, points.get(i), weights.get(i));
    }
    SortedMap<Integer, Counts> counts = new TreeMap<>();
    BitSet exhausted = new BitSet();
    long resumed = 0;
    String step = "Simulating the strata of " + designed.label().decoder();
    for (int faults = 0; faults < planned.length; faults++) {
      Span span = Span.shard(seed, planned[faults], shard, shards);
      if (span.shots() > 0) {
        Progress part =
            new Part(
                progress,
                step,
                Arrays.stream(planned, 0, faults).sum(),
                planned[faults],
                Arrays.stream(planned).sum());
        Campaign.Outcome outcome =
            new Campaign(sampler, span, maxErrors, file, part)
                .run(StrataRows.task(designed, faults, strata.size(faults)));
        counts.put(faults, outcome.counts());
        exhausted.set(faults, StrataRows.exhausts(outcome));
        resumed += outcome.resumed();
      }
    }
    List<WeightedPoint> curve = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      curve.add(new WeightedPoint(points.get(i).label(), weigh(weights.get(i), counts, exhausted)));
    }
    return new Curve(designed.experiment(), curve, counts, resumed);
  }

  private Pilot pilot(Experiment experiment, List<double[]> weights) {
    int most = weights.stream().mapToInt(each -> each.length - 1).max().orElseThrow();
    long each = Math.min(MOST_PILOT_SHOTS, shots / PILOT_SHARE) / Pilot.steps(most);
    return Pilot.run(
        most,
        faults -> {
          progress.begin("Looking for the lightest failures");
          Span span = new Span(seed, PILOT_START, 1, each);
          return sampler.count(experiment.withFaults(faults), span, Pilot.FAILURES);
        });
  }

  private static List<Tally> weigh(
      double[] weights, SortedMap<Integer, Counts> counts, BitSet exhausted) {
    List<Tally> tallies = new ArrayList<>();
    for (int faults = 0; faults < weights.length; faults++) {
      Counts own = counts.getOrDefault(faults, new Counts());
      tallies.add(
          new Tally(faults, weights[faults], own.shots(), own.errors(), exhausted.get(faults)));
    }
    return tallies;
  }
}
