package org.tannery.decoder.stored;

import static java.util.Objects.requireNonNullElse;
import static org.tannery.InputException.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;
import org.tannery.algebra.SystematicCode;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.algorithm.JointRule;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.designer.LatencyOptions;
import org.tannery.decoder.designer.Shapes;
import org.tannery.decoder.designer.SoftOptions;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.Priors;
import org.tannery.decoder.graph.Readout;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Layer;
import org.tannery.decoder.microarchitecture.Schedule;
import org.tannery.decoder.microarchitecture.Timing;
import org.tannery.decoder.options.Combinations;
import org.tannery.decoder.options.Configuration;
import org.tannery.decoder.options.Feature;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.options.ShapeKind;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.problem.CodeCapacityProblem;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.problem.Problem;
import org.tannery.io.Json;

/**
 * A design as design.json stores it, key by key. It holds every layer and prior, so that a change
 * of the defaults cannot change a stored core.
 *
 * <p>The keys of format 1 must not change. Stored cores are read through them, and the identities
 * in format 1 of the result CSV are digests of them. So a later format only adds keys, and leaves
 * them out of every design that does not need them. What every design needs goes beside this
 * record, in {@link DesignFile}.
 *
 * @param code the code's name
 * @param options the options as they were given
 * @param resolved the options with the defaults filled in
 * @param parts the graphs
 * @param arithmetic repeats three of the resolved options
 * @param relay repeats two more, and adds the width of a bias
 * @param lightWeight that of the {@link JointRule}; absent without joint decoding
 * @param window present in a streaming core (format 3)
 * @param soft present if priors come at run time (format 4)
 * @param live present if they follow the device (format 6)
 */
public record StoredDesign(
    String code,
    JsonNode options,
    JsonNode resolved,
    List<StoredGraph> parts,
    StoredArithmetic arithmetic,
    StoredRelay relay,
    @Nullable Integer lightWeight,
    @Nullable StoredWindow window,
    @Nullable StoredSoft soft,
    @Nullable StoredLive live) {
  /**
   * A graph. Only a detector error model has observables and probabilities.
   *
   * @param split present if the model is split into two bases (format 2), and in a window
   * @param weighCycles the {@link Timing#weighing} unless it is 0 (format 2)
   */
  record StoredGraph(
      SparseMatrix checks,
      List<Integer> priors,
      List<Double> probabilities,
      @Nullable SparseMatrix observables,
      List<Integer> syndromeFlips,
      List<Integer> resultFlips,
      StoredSchedule schedule,
      @Nullable StoredSplit split,
      @Nullable Integer weighCycles) {
    StoredGraph {
      Json.requireKeys(checks, priors, probabilities, syndromeFlips, resultFlips, schedule);
      require(
          !priors.isEmpty() && priors.size() == checks.columns(), "a prior is missing or spare");
      int variables = checks.columns();
      require(priors.stream().allMatch(prior -> prior >= 0), "a prior is negative");
      require(
          below(checks.rows(), syndromeFlips)
              && below(observables == null ? 0 : observables.rows(), resultFlips)
              && schedule.layers().stream().allMatch(layer -> below(variables, layer.refreshed())),
          "an index is out of range");
      int mechanisms = split == null ? variables : split.mechanisms().rows();
      require(
          (observables == null || observables.columns() == variables)
              && (observables == null || checks.ones() == 0 || probabilities.size() == mechanisms)
              && (schedule.rotation() == null || schedule.rotation().size() == variables),
          "two sizes differ");
      require(
          weighCycles == null || (weighCycles > 0 && weighCycles <= Timing.LONGEST_WEIGHING),
          "weigh_cycles has an unknown value");
    }

    private static boolean below(int limit, List<Integer> indices) {
      return indices.stream().allMatch(index -> index >= 0 && index < limit);
    }
  }

  /**
   * The layers. Format 2 adds {@code phases} if a rotating shape has more than one, and format 4
   * {@code banking}.
   */
  record StoredSchedule(
      ShapeKind shape,
      List<StoredLayer> layers,
      @Nullable Permutation rotation,
      @Nullable Integer phases,
      @Nullable StoredBanking banking) {
    StoredSchedule {
      Json.requireKeys(shape, layers);
      require(!layers.isEmpty(), "it has no layer");
      require(
          (shape == ShapeKind.ROTATING || shape == ShapeKind.RING) == (rotation != null),
          "its shape and rotation disagree");
      require((shape == ShapeKind.BANKED) == (banking != null), "its shape and banking disagree");
      require(
          rotation == null
              || (long) rotation.order().orElse(0) * requireNonNullElse(phases, 1) == layers.size(),
          "its layers and rotation disagree");
    }
  }

  record StoredLayer(List<Integer> checks, List<Integer> refreshed) {
    StoredLayer {
      Json.requireKeys(checks, refreshed);
    }
  }

  /** The keys of {@link SoftFormat} that the options do not give. */
  record StoredSoft(double steps, List<Integer> punctured) {
    StoredSoft {
      Json.requireKeys(punctured);
      require(steps > 0 && punctured.stream().allMatch(v -> v >= 0), "its soft input is wrong");
    }
  }

  record StoredArithmetic(int messageBits, double scale, double offset) {}

  record StoredRelay(int legs, int solutions, int biasBits) {}

  /** Refuses a file that lacks a key. */
  public StoredDesign {
    Json.requireKeys(code, options, resolved, parts, arithmetic, relay);
  }

  /** Returns the stored form of a design. If format 1 could hold it, its JSON is that format's. */
  public static StoredDesign of(Blueprint design) {
    Algorithm algorithm = design.algorithm();
    Arithmetic arithmetic = algorithm.arithmetic();
    SoftFormat soft = design.problem().soft();
    return new StoredDesign(
        design.code(),
        Json.MAPPER.valueToTree(design.options().asMap()),
        Json.MAPPER.valueToTree(design.resolvedOptions().asMap()),
        design.microarchitecture().datapaths().stream()
            .map(datapath -> store(datapath, design.problem()))
            .toList(),
        new StoredArithmetic(arithmetic.messageBits(), arithmetic.scale(), arithmetic.offset()),
        new StoredRelay(
            algorithm.relay().legs(),
            algorithm.stopRule().solutions(),
            algorithm.relay().biasBits()),
        algorithm.jointRule() == null ? null : algorithm.jointRule().lightWeight(),
        design.stream().map(StoredWindow::of).orElse(null),
        soft == null
            ? null
            : new StoredSoft(soft.steps(), soft.punctured().stream().boxed().toList()),
        StoredLive.of(design.problem()));
  }

  private static StoredGraph store(Datapath datapath, Problem problem) {
    Graph graph = datapath.graph();
    Optional<DemProblem> model =
        problem.match(
            css -> Optional.empty(),
            classical -> Optional.empty(),
            Optional::of,
            stream -> Optional.empty());
    // A window's mechanisms are those of its rounds, so its split lists none.
    SparseMatrix mechanisms =
        graph.slides()
            ? SparseMatrix.of(graph.variables())
            : model.map(DemProblem::parts).orElse(null);
    Schedule schedule = datapath.schedule();
    int phases = schedule.rotation() == null ? 1 : schedule.phases();
    int weighCycles = datapath.timing().weighing();
    List<StoredLayer> layers =
        schedule.layers().stream()
            .map(layer -> new StoredLayer(layer.checks(), layer.biased()))
            .toList();
    return new StoredGraph(
        graph.checks(),
        IntStream.range(0, graph.variables()).mapToObj(graph.priors()::of).toList(),
        model.map(DemProblem::probabilities).orElse(List.of()),
        graph.readout() instanceof Readout.Observables observables ? observables.matrix() : null,
        graph.assumedSyndrome(),
        graph.readout().assumedFlips(),
        new StoredSchedule(
            datapath.shape(),
            layers,
            schedule.rotation(),
            phases > 1 ? phases : null,
            StoredBanking.of(schedule.banking())),
        mechanisms == null ? null : StoredSplit.of(graph, mechanisms),
        weighCycles > 0 ? weighCycles : null);
  }

  /** Returns the design, or throws with the cause alone if the keys contradict each other. */
  Blueprint restore(StoredHardware hardware, Map<String, String> remarks) {
    OptionSet all = Configuration.read(resolved);
    require(!parts.isEmpty(), "it has no graph");
    Problem plain = problem(all);
    require(
        plain.roles().size() == parts.size() && (lightWeight == null || parts.size() == 2),
        "its graphs do not match its options");
    Combinations.require(
        code, all, parts.get(0).observables() == null ? Feature.CSS : Feature.MODEL);
    require(
        all.has(Option.WINDOW) == plain.graphs().get(0).slides(),
        "its graphs do not match its options");
    Problem problem = softened(live == null ? plain : live.restore(plain, all), all);
    require(
        (problem.readout() != null) == all.has(Option.READOUT_BITS)
            && (live != null || soft == null || !all.has(Option.WINDOW)),
        "its priors do not match its options");
    require(hardware.timings().size() == parts.size(), "a timing is missing or spare");
    Algorithm algorithm = Designer.algorithm(all, lightWeight);
    require(
        parts.stream()
            .allMatch(
                part ->
                    part.weighCycles() == null
                        || (algorithm.weighs() && Shapes.of(part.schedule().shape()).parallel())),
        "it has weigh_cycles but no weight to wait for");
    List<Datapath> datapaths =
        IntStream.range(0, parts.size())
            .mapToObj(
                i ->
                    datapath(problem.graphs().get(i), parts.get(i), hardware.timings().get(i), all))
            .toList();
    Blueprint design =
        new Blueprint(
            code,
            Configuration.read(options),
            all,
            problem,
            algorithm,
            hardware.restore(all, problem, datapaths),
            remarks);
    StoredDesign again = of(design);
    require(
        again.parts.equals(parts)
            && again.arithmetic.equals(arithmetic)
            && again.relay.equals(relay)
            && Objects.equals(again.window, window),
        "its priors or its arithmetic do not match its options");
    return design;
  }

  private Problem softened(Problem problem, OptionSet all) {
    require(
        SoftOptions.bits(all).isPresent() == (soft != null), "its priors do not match its options");
    if (soft == null) {
      return problem;
    }

    require(
        StoredGraph.below(all.isOn(Option.CLASSICAL) ? problem.variables() : 0, soft.punctured())
            && soft.punctured().size() < problem.variables(),
        "an index is out of range");
    BitSet punctured = BitSets.of(soft.punctured().stream().mapToInt(v -> v));
    return SoftOptions.withFormat(problem, all, soft.steps(), punctured);
  }

  private Problem problem(OptionSet all) {
    StoredGraph first = parts.get(0);
    if (first.observables() != null) {
      Graph graph =
          new Graph(
              first.checks(),
              new Priors.PerVariable(first.priors()),
              new Readout.Observables(first.observables(), first.resultFlips()),
              first.syndromeFlips());
      StoredSplit split = first.split();
      if (window != null && split != null) {
        return window.restore(
            split.restore(graph), all.value(Option.WINDOW), all.value(Option.COMMIT));
      }
      return split == null
          ? new DemProblem(graph, first.probabilities(), null, null)
          : new DemProblem(split.restore(graph), first.probabilities(), split.mechanisms(), null);
    }
    if (all.isOn(Option.CLASSICAL)) {
      require(soft != null, "its priors do not match its options");
      return new ClassicalProblem(
          CodeCapacityProblem.graph(first.checks(), first.priors().get(0)),
          new SystematicCode(first.checks()),
          all.value(Option.EBN0));
    }
    return new CodeCapacityProblem(
        all.value(Option.CHECKS),
        parts.stream()
            .map(part -> CodeCapacityProblem.graph(part.checks(), part.priors().get(0)))
            .toList(),
        all.value(Option.P),
        all.find(Option.BIAS).orElse(CodeCapacityProblem.UNBIASED),
        all.isOn(Option.ERASURES));
  }

  private static Datapath datapath(
      Graph graph, StoredGraph part, StoredHardware.StoredTiming timing, OptionSet all) {
    StoredSchedule stored = part.schedule();
    List<Layer> layers =
        stored.layers().stream()
            .map(layer -> new Layer(layer.checks(), layer.refreshed()))
            .toList();
    int[] scheduled =
        layers.stream()
            .flatMap(layer -> layer.checks().stream())
            .mapToInt(c -> c)
            .sorted()
            .toArray();
    require(
        Arrays.equals(scheduled, graph.nonEmptyChecks()), "its layers do not hold each check once");
    return new Datapath(
        graph,
        stored.shape(),
        new Schedule(
            layers,
            stored.rotation(),
            stored.banking() == null ? null : stored.banking().restore(graph)),
        new Timing(
            timing.setup(),
            timing.perIteration(),
            requireNonNullElse(part.weighCycles(), 0),
            LatencyOptions.stages(all)));
  }
}
