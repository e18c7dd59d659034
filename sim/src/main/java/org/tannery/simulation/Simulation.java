package org.tannery.simulation;

import static java.util.Objects.requireNonNullElse;
import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.Job;
import org.tannery.Progress;
import org.tannery.code.Code;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.IdleOptions;
import org.tannery.decoder.designer.Rerun;
import org.tannery.decoder.designer.StreamOptions;
import org.tannery.decoder.noise.Channel;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.decoder.options.OptionSet;
import org.tannery.format.Destination;
import org.tannery.io.Json;
import org.tannery.io.OutputFile;
import org.tannery.io.Text;
import org.tannery.simulation.CurvePlanner.CurvePlan;
import org.tannery.simulation.CurvePlanner.Level;
import org.tannery.simulation.montecarlo.ChannelRequest;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.montecarlo.Sampler;
import org.tannery.simulation.montecarlo.Search;
import org.tannery.simulation.montecarlo.Span;
import org.tannery.simulation.montecarlo.StreamRun;
import org.tannery.simulation.montecarlo.Threads;
import org.tannery.simulation.reference.SimulatedDecoder;
import org.tannery.simulation.results.Campaign;
import org.tannery.simulation.results.Campaign.Outcome;
import org.tannery.simulation.results.ResultFile;
import org.tannery.simulation.results.Task;
import org.tannery.simulation.strata.LightestFailures;
import org.tannery.simulation.strata.Stratification;
import org.tannery.simulation.streams.Load;
import org.tannery.simulation.streams.Pace;
import org.tannery.simulation.streams.Promise;
import org.tannery.simulation.streams.StreamSampler;

/**
 * Measures how often a decoder fails, as the {@code simulate} command does. It is immutable, and
 * each {@code with} method is the flag of the same name.
 *
 * <pre>{@code
 * FailureRate measured = Simulation.of(code, options).withP(0.03).withShots(1_000_000).run();
 * }</pre>
 *
 * <p>A list of decoders, or of levels of noise, makes a {@link #sweep}. An empty list is the
 * default. {@link Tuning} and the exploration of designs also start from a simulation.
 */
public final class Simulation extends Job<Simulation> {
  private static final long DEFAULT_SHOTS = 100_000;

  private record Sweep(int formatVersion, String code, long seed, List<?> points) {}

  private final String name;
  private final Function<Progress, Code> code;
  private final OptionSet options;
  private final @Nullable Blueprint core;
  private Supplier<@Nullable Code> original = () -> null;
  private @Nullable Code newer;
  private List<DecoderKind> decoders = List.of();
  private @Nullable ChannelKind channel;
  private @Nullable Integer burst;
  private List<Double> probabilities = List.of();
  private List<Double> ebn0s = List.of();
  private List<Double> scales = List.of();
  private @Nullable Long shots;
  private @Nullable Long maxErrors;
  private @Nullable Long rounds;
  private @Nullable Pace pace;
  private @Nullable Double designP;
  private boolean stratify;
  private @Nullable Destination failures;
  private long seed = 1;
  private int shard;
  private int shards = 1;
  private Threads threads = Threads.all();
  private @Nullable Path csv;
  private Map<String, String> metadata = Map.of();
  private Progress progress = Progress.NONE;

  private Simulation(
      String name, Function<Progress, Code> code, OptionSet options, @Nullable Blueprint core) {
    this.name = name;
    this.code = code;
    this.options = options;
    this.core = core;
  }

  /** Makes a simulation of the hardware decoder, with 100,000 shots of seed 1 on all cores. */
  public static Simulation of(Code code, DecoderOptions options) {
    return new Simulation(code.name(), progress -> code, options.set(), null);
  }

  /**
   * Makes a simulation of exactly this design, by default under the noise that it was designed for.
   * The channel and its level then set only the noise. Reference decoders take the design's
   * options.
   */
  public static Simulation of(Design design) {
    Blueprint core = design.blueprint();
    Channel own = Channel.of(core.problem());
    return new Simulation(
            core.code(),
            design::code,
            own == null ? core.options() : own.suit(core.options()),
            core)
        .with(next -> next.original = design.original());
  }

  /**
   * Runs a finished design under the noise of a newer model of its experiment, after loading that
   * model's priors if it takes any.
   */
  public Simulation withModel(Code newer) {
    require(
        core != null, "only a finished design has an older model; simulate the newer one itself");
    return with(next -> next.newer = newer);
  }

  /** Sets the decoder: the hardware's, or a floating-point reference. */
  public Simulation withDecoder(DecoderKind decoder) {
    return withDecoders(List.of(decoder));
  }

  /** Sets several decoders, which see the same shots. */
  public Simulation withDecoders(List<DecoderKind> decoders) {
    return with(next -> next.decoders = decoders.stream().distinct().toList());
  }

  /** Sets the channel of a CSS code. The default is depolarizing. */
  public Simulation withChannel(ChannelKind kind) {
    return with(next -> next.channel = kind);
  }

  /** Sets the side of a burst of erasures, and so chooses the burst channel. */
  public Simulation withBurst(int side) {
    return with(next -> next.burst = side);
  }

  /** Sets the channel's total probability. The priors are set for it too. */
  public Simulation withP(double p) {
    return withP(List.of(p));
  }

  /** Sets that of each point. */
  public Simulation withP(List<Double> probabilities) {
    return with(next -> next.probabilities = List.copyOf(probabilities));
  }

  /** Sets Eb/N0 in dB, and so chooses the Gaussian channel and a classical decoder. */
  public Simulation withEbn0(double ebn0) {
    return withEbn0(List.of(ebn0));
  }

  /** Sets that of each point. */
  public Simulation withEbn0(List<Double> ebn0s) {
    return with(next -> next.ebn0s = List.copyOf(ebn0s));
  }

  /** Sets the most shots, counted over all shards. */
  public Simulation withShots(long shots) {
    require(
        shots >= 1 && shots <= Span.MOST_SHOTS,
        "--shots %d is out of range; give 1 to 1e18",
        shots);
    return with(next -> next.shots = shots);
  }

  /** Stops at about this many failures. The shots are then unlimited unless they are set too. */
  public Simulation withMaxErrors(long maxErrors) {
    require(maxErrors >= 1, "--max-errors %d would run no shot; give 1 or more", maxErrors);
    return with(next -> next.maxErrors = maxErrors);
  }

  /**
   * Extends a model to so many rounds, which takes a window in the options. The shots are then
   * 100,000 rounds in all, or a single stream, unless they are set.
   */
  public Simulation withRounds(long rounds) {
    return with(next -> next.rounds = rounds);
  }

  /**
   * Sets a streaming core's clock and the time between its rounds, and so measures its queue. Each
   * shot then has 100,000 rounds, unless {@link #withRounds} gives a number.
   */
  public Simulation withClock(double megahertz, double roundNs) {
    return with(next -> next.pace = new Pace(megahertz, roundNs));
  }

  /** Does the same with a round every 1,000 ns. */
  public Simulation withClock(double megahertz) {
    return withClock(megahertz, Pace.USUAL_ROUND_NS);
  }

  /** Keeps the decoder that is designed for one p, whatever the channel's. */
  public Simulation withDesignP(double p) {
    require(p >= 0 && p <= 1, "--design-p %s is out of range; give a probability", p);
    return with(next -> next.designP = p);
  }

  /** Sets the factor on the odds of a model's mechanisms at each point, and keeps its decoder. */
  public Simulation withNoiseScale(List<Double> scales) {
    for (double scale : scales) {
      require(
          scale >= 1e-6 && scale <= 1e6,
          "--noise-scale %s is out of range; give a factor from 1e-6 to 1e6",
          scale);
    }
    return with(next -> next.scales = List.copyOf(scales));
  }

  /**
   * Sets whether each number of faults is sampled apart, which reaches lower rates. Points with one
   * design then share their shots, and the limit on errors applies to each stratum.
   */
  public Simulation withStratify(boolean stratify) {
    return with(next -> next.stratify = stratify);
  }

  /** Writes the lightest failed shots of the strata, in the format of the file's extension. */
  public Simulation withFailures(Destination failures) {
    LightestFailures.requireSuits(failures.file());
    return with(next -> next.failures = failures);
  }

  /** Sets the seed. The same seed and options always give the same counts. */
  public Simulation withSeed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Sets how many threads to use. The counts do not depend on it. */
  public Simulation withThreads(int threads) {
    return with(next -> next.threads = new Threads(threads));
  }

  /** Runs only one of several shares of the shots. Shard N of N is the same as shard 0. */
  public Simulation withShard(int shard, int shards) {
    require(
        shards >= 1 && shards < 1_000_000 && shard >= 0 && shard <= shards,
        "--shard %d/%d names no shard; give I/N with I from 0 to N-1, or from 1 to N",
        shard,
        shards);
    return with(
        next -> {
          next.shard = shard % shards;
          next.shards = shards;
        });
  }

  /** Appends the counts to a file in sinter's format, and resumes from what it already has. */
  public Simulation withCsv(Path csv) {
    return with(next -> next.csv = csv);
  }

  /** Sets the user's own metadata for the rows of that file. */
  public Simulation withMetadata(Map<String, String> metadata) {
    return with(next -> next.metadata = Map.copyOf(metadata));
  }

  /** Sets who is told of progress. */
  public Simulation withProgress(Progress progress) {
    return with(next -> next.progress = progress);
  }

  /** Runs the shots of a single point. */
  public FailureRate run() {
    require(
        decoders.size() <= 1 && levels().size() == 1,
        "run gives one point; call sweep for several");
    return sweep(batch -> {}).get(0);
  }

  /**
   * Runs each decoder at each level of noise. Every point is checked before the first shot runs.
   *
   * @param listener takes the points as they finish
   */
  public List<FailureRate> sweep(Consumer<Batch> listener) {
    StreamRun stream = stream();
    if (csv != null) {
      ResultFile.requireWritable(csv);
    }
    if (stream != null && rounds == null) {
      progress.warn(
          Text.format(
              "--clock extends the model, so each shot has %,d rounds; give --rounds to choose their number",
              stream.rounds()));
    }
    List<CurvePlan> curves = plan(stream);
    List<FailureRate> points = new ArrayList<>();
    Consumer<Batch> finished = listener.andThen(batch -> points.addAll(batch.points()));
    long usual =
        stream == null ? DEFAULT_SHOTS : Math.max(shards, StreamRun.USUAL_ROUNDS / stream.rounds());
    long total = requireNonNullElse(shots, maxErrors == null || stratify ? usual : Span.MOST_SHOTS);
    long errors = requireNonNullElse(maxErrors, Long.MAX_VALUE);
    StreamSampler streams = new StreamSampler(threads, progress);
    try (ResultFile file = csv == null ? null : new ResultFile(csv);
        Sampler sampler = stream == null ? Sampler.installed(threads) : streams) {
      Campaign campaign =
          new Campaign(sampler, Span.shard(seed, total, shard, shards), errors, file, progress);
      if (stratify) {
        curves.forEach(curve -> finished.accept(batch(new Stratification(campaign, total), curve)));
      } else {
        List<Task> tasks = curves.stream().flatMap(curve -> curve.points().stream()).toList();
        campaign.run(tasks, (task, run) -> finished.accept(batch(task, run, streams)));
      }
    }
    return points;
  }

  /** Returns the points that this simulation gave, as {@code simulate --json} prints them. */
  public String json(List<FailureRate> points) {
    return Json.write(
        new Sweep(
            1,
            newer == null ? name : newer.name(),
            seed,
            points.stream().map(point -> point.report().json()).toList()));
  }

  /** Returns what a search among options starts from, given its own defaults for the limits. */
  @Internal
  public Search search(long usualShots, long usualErrors) {
    require(
        isHardware()
            && levels().size() == 1
            && scales.isEmpty()
            && designP == null
            && stream() == null
            && !stratify
            && shards == 1
            && csv == null
            && newer == null,
        "a search compares hardware at one level of noise; set only the channel, the shots, the errors, the seed and the threads");
    return new Search(
        code.apply(progress),
        options,
        levels().get(0).channel(),
        threads,
        Span.first(seed, requireNonNullElse(shots, usualShots)),
        requireNonNullElse(maxErrors, usualErrors),
        progress);
  }

  private List<CurvePlan> plan(@Nullable StreamRun stream) {
    List<Level> levels = levels();
    if (failures != null) {
      require(stratify, "--failures ranks shots by their number of faults; add --stratify");
      require(
          decoders.size() <= 1
              && (levels.size() == 1 || core != null || designP != null || !scales.isEmpty()),
          "--failures keeps the shots of one decoder; give one --decoder, and one --p or a --design-p");
      if (csv != null) {
        OutputFile.requireApart("--failures", failures.file(), "--csv", csv);
      }
    }
    CurvePlanner planner =
        core == null || newer == null
            ? new CurvePlanner(code.apply(progress), options, core, metadata, designP, stream)
            : CurvePlanner.of(
                Rerun.of(core, original, newer, progress), options, metadata, designP, stream);
    List<CurvePlan> curves =
        (decoders.isEmpty() ? List.of(DecoderKind.HARDWARE) : decoders)
            .stream().flatMap(kind -> planner.plan(kind.twin(), levels).stream()).toList();
    for (CurvePlan curve : curves) {
      Experiment designed = curve.designed().experiment();
      if (designed.decoder() == SimulatedDecoder.HARDWARE) {
        IdleOptions.warnings(core == null ? designed.design() : core).forEach(progress::warn);
        Promise.warning(designed.design(), pace).ifPresent(progress::warn);
      }
      if (stratify) {
        Stratification.requireSuits(designed);
        curve.points().forEach(point -> Stratification.requireSuits(point.experiment()));
      }
    }
    return curves;
  }

  /** Returns every mix of the levels that were given. Two kinds together are refused later. */
  private List<Level> levels() {
    List<Level> levels = new ArrayList<>();
    for (Double p : orUnset(probabilities)) {
      for (Double ebn0 : orUnset(ebn0s)) {
        ChannelRequest request = new ChannelRequest(channel, burst, p, ebn0);
        orUnset(scales).forEach(scale -> levels.add(new Level(request, scale)));
      }
    }
    return levels;
  }

  private static List<Double> orUnset(List<Double> values) {
    return values.isEmpty() ? Collections.singletonList(null) : values.stream().distinct().toList();
  }

  private boolean isHardware() {
    return decoders.stream().allMatch(DecoderKind.HARDWARE::equals);
  }

  private @Nullable StreamRun stream() {
    if (rounds == null && pace == null) {
      return null;
    }
    String flag = rounds == null ? "--clock" : "--rounds";
    StreamOptions.requireWindow(options, flag);
    require(
        isHardware(),
        "a reference decoder has no window, so it cannot run with %s; drop that or --decoder",
        flag);
    return new StreamRun(
        requireNonNullElse(rounds, StreamRun.USUAL_ROUNDS), pace == null ? null : pace.cycles());
  }

  private Batch batch(Stratification strata, CurvePlan curve) {
    List<Outcome> runs = strata.run(curve.designed(), curve.points());
    LightestFailures lightest = LightestFailures.of(curve.designed().experiment(), runs);
    if (failures != null) {
      lightest.write(failures);
    }
    return Batch.of(runs, null, lightest.sites());
  }

  private Batch batch(Task task, Outcome run, StreamSampler streams) {
    Load load = pace == null ? null : streams.load(pace).orElse(null);
    if (pace != null && load == null) {
      progress.warn("--clock has no effect where no new shot is run; drop it");
    }
    Optional<StreamReport> stream =
        task.experiment()
            .rounds()
            .map(length -> StreamReport.of(length, run.row().counts(), load, progress));
    return Batch.of(List.of(run), stream.orElse(null), List.of());
  }
}
