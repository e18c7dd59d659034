package org.tannery.simulation.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.Grid;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Layer;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.noise.Channel;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.io.Digest;
import org.tannery.io.Json;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.montecarlo.StreamRun;
import org.tannery.simulation.reference.SimulatedDecoder;

/**
 * A result's {@code strong_id}: a SHA-256 digest of all that decides its counts, except the seed.
 *
 * <p>Each field is named here, and options enter with their resolved values. So it does not matter
 * whether a value was typed or is a default, and changes to Tannery's classes leave stored results
 * valid. Changing a field here needs a new {@link Label#FORMAT}.
 */
final class Identity {
  private Identity() {}

  static String of(Experiment experiment, Map<String, String> notes) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("decoder", experiment.decoder().toString());
    fields.put("name", notes.getOrDefault("code", experiment.code().name()));
    fields.put("notes", new TreeMap<>(notes));
    fields.put("code", code(experiment.code()));
    fields.put("options", options(experiment));
    Channel channel = experiment.channel();
    if (channel != null) {
      fields.put("channel", List.of(channel.kind().toString(), exact(channel.p()), channel.side()));
      if (channel.kind() == ChannelKind.BIASED) {
        fields.put("bias", exact(channel.bias()));
      } else if (channel.classical()) {
        fields.put("ebn0", exact(channel.ebn0()));
        SoftFormat soft = requireNonNull(experiment.design().problem().soft());
        fields.put(
            "soft", List.of(soft.bits(), exact(soft.steps()), soft.punctured().stream().toArray()));
      } else if (channel.kind() == ChannelKind.BURST) {
        experiment
            .code()
            .match(CssCode::grid, model -> Optional.<Grid>empty())
            .ifPresent(g -> fields.put("grid", List.of(g.width(), g.height(), g.tile())));
      }
    }
    if (experiment.decoder() == SimulatedDecoder.HARDWARE) {
      fields.putAll(hardware(experiment.design()));
    }
    StreamRun stream = experiment.stream();
    if (stream != null) {
      fields.put("rounds", stream.rounds());
      // Only under a cap does the pace of the rounds change what is decoded.
      if (experiment.design().streaming().capped()) {
        fields.put("pace", exact(requireNonNull(stream.paceFor(experiment.design()))));
      }
    }
    return digest(fields);
  }

  /** Returns the identity of a stratum or a point of a stratified run. */
  static String ofPart(String whole, String part) {
    return digest(List.of(whole, part));
  }

  /**
   * The design is not enough: it lacks an undecoded matrix, and mechanisms that no detector sees.
   */
  private static Map<String, Object> code(Code code) {
    return new TreeMap<>(
        code.<Map<String, Object>>match(
            css -> Map.of("qubits", css.n(), "hx", css.hx().toArrays(), "hz", css.hz().toArrays()),
            model ->
                Map.of(
                    "detectors",
                    model.detectors().toArrays(),
                    "observables",
                    model.observables().toArrays(),
                    "probabilities",
                    Arrays.stream(model.priors()).mapToObj(Identity::exact).toList())));
  }

  private static Map<String, Object> options(Experiment experiment) {
    OptionSet resolved = experiment.design().resolvedOptions();
    Map<String, Object> fields = new TreeMap<>();
    for (Option<?> option : experiment.decoder().options()) {
      resolved
          .find(option)
          .ifPresent(
              value -> fields.put(option.key(), value instanceof Double d ? exact(d) : value));
    }
    return fields;
  }

  /** Returns what the designer derived from the options, and might derive otherwise in future. */
  private static Map<String, Object> hardware(Blueprint design) {
    Algorithm algorithm = design.algorithm();
    Map<String, Object> fields = new TreeMap<>();
    fields.put(
        "graphs", design.microarchitecture().datapaths().stream().map(Identity::graph).toList());
    if (algorithm.relay().enabled()) {
      fields.put("bias_bits", algorithm.relay().biasBits());
    }
    SoftInput loaded = design.loaded();
    if (loaded != null) {
      fields.put("loaded", design.problem().pack(loaded).toLongArray());
      fields.put("follows", design.problem().graphs().get(0).live() != null);
    }
    if (design.microarchitecture().quick()) {
      fields.put("quick", true);
    }
    if (design.problem().readout() != null) {
      fields.put(
          "readout_errors",
          requireNonNull(design.measurements()).frames().stream()
              .map(frame -> frame.errors().stream().map(Identity::exact).toList())
              .toList());
    }
    if (design.microarchitecture().deadline()) {
      fields.put("deadline", true);
    }
    if (algorithm.jointRule() != null) {
      fields.put("light_weight", algorithm.jointRule().lightWeight());
    }
    return fields;
  }

  /** The timing is here because the rows count clocks too. */
  private static Map<String, Object> graph(Datapath datapath) {
    Graph graph = datapath.graph();
    List<Layer> layers = datapath.schedule().layers();
    Map<String, Object> fields = new TreeMap<>();
    fields.put("priors", IntStream.range(0, graph.variables()).map(graph.priors()::of).toArray());
    if (graph.coupling().exists()) {
      fields.put(
          "weights", IntStream.range(0, graph.variables()).map(graph.priors()::weight).toArray());
      fields.put(
          "partners",
          graph.coupling().partners().stream()
              .map(own -> own.stream().map(each -> List.of(each.variable(), each.prior())).toList())
              .toList());
    }
    if (graph.slides()) {
      fields.put(
          "presences",
          IntStream.range(0, graph.variables()).map(v -> graph.presence(v).code()).toArray());
      fields.put("settled", graph.covered(false));
    }
    Optional.ofNullable(graph.deferral())
        .ifPresent(to -> fields.put("deferral", List.of(to.patience(), to.targets())));
    Optional.ofNullable(graph.warmStart())
        .ifPresent(warm -> fields.put("warm_start", List.of(warm.prior(), warm.sources())));
    LivePriors live = graph.live();
    if (live != null && (live.side() != null || live.slots() != null)) {
      fields.put("live", live(live));
    }
    fields.put("layer_checks", layers.stream().map(Layer::checks).toList());
    fields.put("layer_biases", layers.stream().map(Layer::biased).toList());
    fields.put("fixed_cycles", Microarchitecture.BUFFER_CYCLES + datapath.timing().passCycles(0));
    fields.put("cycles_per_iteration", datapath.timing().perIteration());
    return fields;
  }

  private static List<Object> live(LivePriors live) {
    List<Object> fields = new ArrayList<>(List.of(live.least(), live.largest()));
    Optional.ofNullable(live.slots()).ifPresent(slots -> fields.add(slots.followed()));
    SideInformation side = live.side();
    if (side != null) {
      fields.add(side.resultPriors());
      fields.add(
          side.links().stream()
              .map(
                  own ->
                      own.stream()
                          .map(
                              each -> List.of(side.low(each), each.prior(), each.presence().code()))
                          .toList())
              .toList());
    }
    return fields;
  }

  /** The decimal text of a double differs between versions of Java, and its bits do not. */
  private static long exact(double value) {
    return Double.doubleToLongBits(value);
  }

  static String digest(Object fields) {
    return Digest.of(Json.MAPPER.valueToTree(fields).toString().getBytes(UTF_8));
  }
}
