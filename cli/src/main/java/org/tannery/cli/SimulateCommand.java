package org.tannery.cli;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.DecoderOptions;
import org.tannery.format.Destination;
import org.tannery.simulation.Batch;
import org.tannery.simulation.DecoderKind;
import org.tannery.simulation.FailureRate;
import org.tannery.simulation.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = {
      "Measures the failure rate of the exact hardware arithmetic by Monte Carlo.",
      "A shot fails when the residual error is not a stabilizer, or, for a detector error model,"
          + " when an observable is predicted wrongly. A classical frame fails when an information bit is wrong. The priors are set for each --p in turn."
    })
final class SimulateCommand extends Subcommand implements Runnable {

  private static final Pattern SHARD = Pattern.compile("(\\d{1,6})/([1-9]\\d{0,5})");

  @Mixin private CodeArgument code;

  @Mixin private CoreFlag core;

  @Option(
      names = "--p",
      split = ",",
      paramLabel = "P",
      description =
          "The channel's total probability at each point (default: 0.02, or 0 around a burst)."
              + " A detector error model takes none.")
  private List<Double> probabilities = new ArrayList<>();

  @Option(
      names = "--ebn0",
      split = ",",
      paramLabel = "DB",
      description = "The Eb/N0 of the awgn channel at each point, in dB (default: by code).")
  private List<Double> ebn0s = new ArrayList<>();

  @Option(
      names = "--shots",
      paramLabel = "N",
      converter = Count.class,
      description =
          "The most shots at each point, over all shards, such as 1e6 (default: 100000, or no"
              + " limit with --max-errors).")
  private @Nullable Long shots;

  @Option(
      names = "--max-errors",
      paramLabel = "E",
      converter = Count.class,
      description = "Stop a point, or a shard of it, once it has this many failures.")
  private @Nullable Long maxErrors;

  @Option(
      names = "--decoder",
      split = ",",
      defaultValue = "hardware",
      paramLabel = "DECODER",
      description =
          "hardware (the default), or the floating-point reference decoders sum-product, min-sum and layered-min-sum."
              + " Several see the same shots.")
  private List<DecoderKind> decoders;

  @Option(
      names = "--design-p",
      paramLabel = "P",
      description = "Design one decoder for this p, and run it at every --p.")
  private @Nullable Double designP;

  @Option(
      names = "--noise-scale",
      split = ",",
      paramLabel = "F",
      description =
          "For a detector error model: the factor on its mechanisms' odds at each point. The decoder stays the same.")
  private List<Double> scales = new ArrayList<>();

  @Option(
      names = "--stratify",
      description =
          "Sample each number of faults apart and weigh the results, which reaches lower rates."
              + " Points with one design share their --shots, and --max-errors applies to each stratum.")
  private boolean stratify;

  @Option(
      names = "--failures",
      paramLabel = "FILE",
      description =
          "With --stratify, write the 100 failed shots with the fewest faults, for decode and verify"
              + " to read with --appended-observables. The extension gives the format: 01, b8, r8, hits or npy.")
  private @Nullable Path failures;

  @Option(names = "--force", description = "Replace that file even if Tannery did not write it.")
  private boolean force;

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
          "With --window, also report the queue's depth and the reaction time at this clock. Without --rounds, each shot then has 100000 rounds.")
  private @Nullable Double clock;

  @Option(
      names = "--round-ns",
      paramLabel = "NS",
      description = "The time from one round to the next, for --clock (default: 1000).")
  private @Nullable Double roundNs;

  @Mixin private SamplingFlags sampling;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Append the counts in sinter's format, and resume from what the file has.")
  private @Nullable Path csv;

  @Option(
      names = "--shard",
      defaultValue = "0/1",
      paramLabel = "I/N",
      description = "Run only every Nth shot, for a job array. I counts from 0 or from 1.")
  private String shard;

  @Option(
      names = "--metadata",
      paramLabel = "KEY=VALUE",
      description = "Add to the CSV's metadata, such as the p that a detector error model is for.")
  private Map<String, String> metadata = new HashMap<>();

  @Option(
      names = "--histograms",
      description = "Also print the iteration and cycle histograms, or with --stratify the strata.")
  private boolean histograms;

  @Option(names = "--json", description = "Print JSON, histograms included, in place of a table.")
  private boolean json;

  @Mixin private DecoderFlags decoder;

  private boolean headed;

  @Override
  public void run() {
    Simulation simulation = simulation();
    warnOfIdleFlags();
    List<FailureRate> points = simulation.sweep(this::report);
    if (json) {
      main.out().print(simulation.json(points));
    } else {
      points.forEach(point -> main.out().print(point.report().windows()));
      points.forEach(point -> main.out().print(point.report().postselection()));
      points.stream()
          .filter(point -> histograms)
          .forEach(point -> main.out().print(point.report().histograms()));
    }
    main.out().flush();
  }

  private Simulation simulation() {
    DecoderOptions options = decoder.options();
    Simulation subject =
        core.design(options)
            .map(design -> Simulation.of(design).withModel(code.load()))
            .or(() -> code.core(options).map(Simulation::of))
            .orElseGet(() -> Simulation.of(code.load(), options));
    Matcher parts = SHARD.matcher(shard);
    require(
        parts.matches(),
        "--shard %s names no shard; give I/N with I from 0 to N-1, or from 1 to N",
        shard);
    Simulation simulation =
        sampling
            .apply(subject, shots, maxErrors, main)
            .withDecoders(decoders)
            .withP(probabilities)
            .withEbn0(ebn0s)
            .withNoiseScale(scales)
            .withStratify(stratify)
            .withShard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            .withMetadata(metadata);
    simulation = designP == null ? simulation : simulation.withDesignP(designP);
    simulation = rounds == null ? simulation : simulation.withRounds(rounds);
    if (clock != null) {
      simulation =
          roundNs == null ? simulation.withClock(clock) : simulation.withClock(clock, roundNs);
    }
    simulation = csv == null ? simulation : simulation.withCsv(csv);
    return failures == null
        ? simulation
        : simulation.withFailures(new Destination(failures, force));
  }

  private void warnOfIdleFlags() {
    if (decoders.contains(DecoderKind.HARDWARE)) {
      decoder.warnOfPorts(main);
      if (clock == null) {
        decoder.warnOfQueue("without --clock or --round-cycles", main);
      }
    } else {
      decoder.warnOfAllBut(
          flag -> decoders.stream().anyMatch(kind -> kind.takes(flag)),
          "on this reference decoder",
          main);
    }
    // The table has a column for p.
    main.warnIfIdle(
        csv == null && !Set.of("p").containsAll(metadata.keySet()), "--metadata", "without --csv");
    main.warnIfIdle(roundNs != null && clock == null, "--round-ns", "without --clock");
    main.warnIfIdle(
        stratify && Boolean.TRUE.equals(decoder.options().asMap().get("confidence")),
        "--confidence",
        "with --stratify");
    main.warnIfIdle(force && failures == null, "--force", "without --failures");
  }

  /** Timings go to standard error, so that the same command prints the same results. */
  private void report(Batch batch) {
    String resumed = batch.resumed() == 0 ? "" : ", and " + batch.resumed() + " from " + csv;
    main.err()
        .printf(
            Locale.ROOT,
            "%d %s in %.1f s of CPU time%s%n",
            batch.shots(),
            batch.shots() == 1 ? "shot" : "shots",
            batch.cpuSeconds(),
            resumed);
    List<List<Integer>> kept = batch.lightestFailures();
    if (failures != null && kept.isEmpty()) {
      main.err().println("no shot failed, so " + failures + " has none");
    } else if (failures != null) {
      String weights = kept.get(0).size() + " to " + kept.get(kept.size() - 1).size();
      main.err().println(failures + " has " + kept.size() + " failed shots, of weight " + weights);
    }
    if (!json) {
      for (FailureRate point : batch.points()) {
        main.out().println((headed ? "" : point.report().header() + "\n") + point.report().line());
        headed = true;
      }
    }
  }
}
