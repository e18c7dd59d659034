package org.tannery.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tannery.InputException.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tannery.code.Code;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Rerun;
import org.tannery.decoder.noise.Channel;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.simulation.montecarlo.ChannelRequest;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.montecarlo.StreamRun;
import org.tannery.simulation.reference.SimulatedDecoder;
import org.tannery.simulation.results.Task;

/**
 * Designs the decoders of a simulation: one for each point, or one for a whole curve.
 *
 * @param core the finished design that is simulated, if there is one; the options are then its own
 * @param metadata the user's own notes
 * @param designP the p that one decoder is designed for, if there is to be only one
 */
record CurvePlanner(
    Code code,
    OptionSet options,
    @Nullable Blueprint core,
    Map<String, String> metadata,
    @Nullable Double designP,
    @Nullable StreamRun stream) {
  /** The noise at a point. A model that is scaled keeps its own decoder. */
  record Level(ChannelRequest channel, @Nullable Double scale) {}

  /** A decoder under the noise that it is designed for, and under that of each of its points. */
  record CurvePlan(Task designed, List<Task> points) {}

  /** Plans a core's runs on another code. Their rows name the code that the core was made for. */
  static CurvePlanner of(
      Rerun rerun,
      OptionSet options,
      Map<String, String> metadata,
      @Nullable Double designP,
      @Nullable StreamRun stream) {
    Map<String, String> notes = new HashMap<>(metadata);
    notes.putIfAbsent("core", rerun.design().code());
    return new CurvePlanner(rerun.code(), options, rerun.design(), notes, designP, stream);
  }

  List<CurvePlan> plan(SimulatedDecoder kind, List<Level> levels) {
    boolean scaled = levels.get(0).scale() != null;
    boolean model = code.match(css -> false, dem -> true);
    require(designP == null || core == null, "a finished core has its own priors; drop --design-p");
    require(designP == null || !model, "a detector error model has no p; drop --design-p");
    require(
        !scaled || model,
        "--noise-scale is for a detector error model; give --p, with --design-p to keep one decoder");
    if (core == null && designP == null && !scaled) {
      return levels.stream()
          .map(level -> design(kind, level.channel()))
          .map(task -> new CurvePlan(task, List.of(task)))
          .toList();
    }
    require(stream == null || !scaled, "a stream has the model's own noise; drop --noise-scale");
    ChannelRequest first = levels.get(0).channel();
    Channel channel = channel(first);
    require(
        designP == null || !requireNonNull(channel).classical(),
        "a classical code's decoder does not depend on p; drop --design-p");
    Task designed = design(kind, new ChannelRequest(first.kind(), first.side(), designP, null));
    return List.of(
        new CurvePlan(
            designed, levels.stream().map(level -> test(designed.experiment(), level)).toList()));
  }

  private Task design(SimulatedDecoder kind, ChannelRequest request) {
    Channel channel = channel(request);
    Experiment experiment;
    if (core != null && kind == SimulatedDecoder.HARDWARE) {
      require(
          channel == null || !channel.erases() || core.erasureBits() > 0,
          "this core takes no erasure mask; drop --channel and --burst, or generate it with --erasures");
      experiment = new Experiment(code, core, kind, channel);
    } else {
      experiment = Experiment.of(code, options, kind, channel);
    }
    return Task.of(stream == null ? experiment : experiment.with(stream), options, metadata);
  }

  /** Puts a finished decoder under other noise. */
  private Task test(Experiment designed, Level level) {
    Map<String, String> notes = Task.notes(metadata, designP, level.scale());
    double scale = requireNonNullElse(level.scale(), 1.0);
    return Task.of(designed.under(channel(level.channel()), scale), options, notes);
  }

  /** A core's options cannot change, so its channel must fit them. Its bias is only a default. */
  private @Nullable Channel channel(ChannelRequest request) {
    if (core == null || Channel.of(core.problem()) == null) {
      return request.channel(code, options);
    }
    require(
        options.isOn(Option.CLASSICAL)
            || (request.ebn0() == null && request.kind() != ChannelKind.AWGN),
        "this core takes no soft input; drop --ebn0 and --channel awgn, or generate it with --classical");
    require(
        options.has(Option.BIAS) || request.kind() != ChannelKind.BIASED,
        "--channel biased takes its bias from the core; drop it, or generate the core with --bias");
    boolean unbiased =
        request.side() != null || (request.kind() != null && request.kind() != ChannelKind.BIASED);
    return request.channel(code, unbiased ? options.with(Option.BIAS, null) : options);
  }
}
