package org.tannery.decoder.designer;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.algebra.SparseMatrix;
import org.tannery.algebra.SystematicCode;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.Measurements;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.JointRule;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.algorithm.StopRule;
import org.tannery.decoder.defaults.ClassicalDefaults;
import org.tannery.decoder.defaults.Defaults;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.measurements.RoundCuts;
import org.tannery.decoder.mechanisms.BasisSplit;
import org.tannery.decoder.mechanisms.PriorRange;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.FrameLayout;
import org.tannery.decoder.options.BasesKind;
import org.tannery.decoder.options.ChecksKind;
import org.tannery.decoder.options.Combinations;
import org.tannery.decoder.options.Feature;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.options.PresetKind;
import org.tannery.decoder.options.ShapeKind;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.problem.CodeCapacityProblem;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.problem.ModelProblem;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.RepeatingModel;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.side.QuietModel;
import org.tannery.decoder.side.SideModel;
import org.tannery.decoder.window.Windows;

/**
 * Turns a code and options into a {@link Blueprint}: a problem, an algorithm and a
 * microarchitecture. It searches for the code's bases and symmetries once, however many designs it
 * makes. Each thread needs its own.
 */
public final class Designer {
  /** The options that a reference decoder does without. */
  private static final List<Option<?>> HARDWARE_ONLY =
      List.of(
          Option.WINDOW,
          Option.COMMIT,
          Option.QUEUE,
          Option.ROUND_CYCLES,
          Option.DEFER,
          Option.WARM_START,
          Option.EARLY_STOP,
          Option.SHARED,
          Option.SUM_PASS,
          Option.PIPELINE,
          Option.VOTE,
          Option.MEASUREMENTS,
          Option.READOUT_BITS,
          Option.LOAD_TLAST,
          Option.CONFIDENCE);

  /** The switches that a design lists only if they are on, as older designs do. */
  private static final List<Option<Boolean>> UNSET_IF_OFF =
      List.of(
          Option.CONFIDENCE, Option.VOTE, Option.MEASUREMENTS, Option.HERALDS, Option.LOAD_TLAST);

  private final Code code;
  private final boolean searches;
  private final Layouts layouts;
  private final Map<DetectorErrorModel, Optional<BasisSplit>> splits = new HashMap<>();
  private final Map<List<Object>, SideModel> sides = new HashMap<>();
  private final Map<SparseMatrix, SystematicCode> classicalCodes = new HashMap<>();
  private final Map<List<Integer>, Windows> windows = new HashMap<>();

  /** The circuit's measurements, once they have been cut into rounds. */
  private @Nullable Measurements byRound;

  public Designer(Code code) {
    this(code, true);
  }

  /**
   * Makes a designer for a code.
   *
   * @param searches whether to look for structure that the code does not state: bases and
   *     symmetries
   */
  Designer(Code code, boolean searches) {
    this.code = code;
    this.searches = searches;
    layouts = new Layouts(code.match(CssCode::symmetries, model -> List.of()), searches);
  }

  public Code code() {
    return code;
  }

  /** Returns the code without the side information that a design of this designer's takes. */
  public Code quiet(Blueprint design) {
    Rounds length = design.stream().map(StreamProblem::rounds).orElse(null);
    return code.match(css -> css, model -> side(model, design.options(), length).model());
  }

  /** Returns a design of this designer's with other priors. */
  public Blueprint withProblem(Blueprint design, Problem problem) {

    return complete(
        design.options(), design.resolvedOptions(), problem, graph -> graph, design.remarks());
  }

  /**
   * Runs a job that designs a decoder. A streaming core is the same for a model of any length, so
   * the job gets the designer of a short experiment, and its design then gets this one's length.
   */
  public Blueprint briefly(OptionSet given, Function<Designer, Blueprint> job) {
    Combinations.require(code.name(), given, Feature.of(code));
    OptionSet chosen = StreamOptions.resolved(given);
    if (!(code instanceof DetectorErrorModel model) || !chosen.has(Option.WINDOW)) {
      return job.apply(this);
    }
    int window = chosen.value(Option.WINDOW);
    int commit = chosen.value(Option.COMMIT);
    RepeatingModel whole = windows(model, chosen).model();
    RepeatingModel part = whole.shortened(window, commit);
    Designer brief = new Designer(part.unrolled(code.name(), part.rounds()), searches);
    brief.windows.put(List.of(window, commit), new Windows(code.name(), part, window, commit));
    brief.byRound = measurements(chosen);
    Blueprint design = job.apply(brief);
    return Hardware.withProblem(design, design.streaming().problem().withModel(whole));
  }

  /** Returns a design that has not been tried: what the options leave unset follows a rule. */
  public Blueprint draft(OptionSet given) {
    return strictDraft(given, OptionSet.defaults());
  }

  /**
   * Returns the same with some defaults replaced, unless the given options cannot be kept with
   * those. Relay legs, for one, may take more clocks than {@code --round-cycles} allows.
   */
  public Blueprint draft(OptionSet given, OptionSet defaults) {
    try {
      return strictDraft(given, defaults);
    } catch (InputException refused) {
      return draft(given);
    }
  }

  private Blueprint strictDraft(OptionSet given, OptionSet defaults) {
    Combinations.require(code.name(), given, Feature.of(code));
    OptionSet chosen = StreamOptions.resolved(defaults.overriddenBy(given));
    return code.match(
        css ->
            given.isOn(Option.CLASSICAL)
                ? forClassical(css, given, chosen)
                : forCode(css, given, chosen),
        model -> forModel(model, given, chosen));
  }

  private Blueprint forClassical(CssCode css, OptionSet given, OptionSet chosen) {
    SparseMatrix matrix =
        CodeCapacityProblem.matrices(css, given.find(Option.CHECKS).orElse(ChecksKind.X)).get(0);
    SystematicCode codewords = classicalCodes.computeIfAbsent(matrix, SystematicCode::new);
    int sent = css.n() - css.punctured().cardinality();
    require(
        codewords.dimension() > 0 && sent > 0,
        "%s %s, so it carries no information; check the file",
        css.name(),
        sent > 0 ? "has as many independent checks as columns" : "has only punctured columns");
    OptionSet resolved =
        ClassicalDefaults.of(matrix, (double) codewords.dimension() / sent, chosen);
    Problem problem =
        SoftOptions.apply(
            new ClassicalProblem(
                CodeCapacityProblem.graph(matrix, resolved.value(Option.PRIOR)),
                codewords,
                resolved.value(Option.EBN0)),
            resolved,
            () -> ClassicalProblem.PRIOR_LLR,
            css.punctured());
    return complete(given, resolved, problem, graph -> graph, Map.of());
  }

  private Blueprint forCode(CssCode css, OptionSet given, OptionSet chosen) {
    ChecksKind checks = given.find(Option.CHECKS).orElse(ChecksKind.BOTH);
    require(css.n() > 0, "%s has no qubits; give a matrix with columns", css.name());
    SoftOptions.requireFits(given);
    List<SparseMatrix> matrices = CodeCapacityProblem.matrices(css, checks);
    OptionSet usual = SoftOptions.fitted(Defaults.forCode(css, matrices, chosen));
    Blueprint design = forMatrices(css, given, usual);
    boolean flipsSooner =
        design.algorithm().sums()
            && design.algorithm().stopRule().early()
            && Defaults.heavy(matrices)
            && Stream.of(Option.MESSAGE_BITS, Option.SCALE, Option.OFFSET, Option.PRIOR)
                .allMatch(option -> !chosen.has(option))
            && given.preset() != PresetKind.ACCURATE;
    return flipsSooner ? forMatrices(css, given, Defaults.forEarlyStop(usual)) : design;
  }

  private Blueprint forMatrices(CssCode css, OptionSet given, OptionSet resolved) {
    CodeCapacityProblem problem =
        CodeCapacityProblem.of(
            css,
            resolved.value(Option.CHECKS),
            resolved.value(Option.PRIOR),
            resolved.value(Option.P),
            resolved.find(Option.BIAS).orElse(CodeCapacityProblem.UNBIASED),
            resolved.isOn(Option.ERASURES));
    return complete(
        given,
        resolved,
        SoftOptions.apply(problem, resolved, problem::priorLlr, new BitSet()),
        graph -> graph,
        Map.of());
  }

  private Blueprint forModel(DetectorErrorModel own, OptionSet given, OptionSet chosen) {
    SoftOptions.requireFits(given);
    SoftOptions.requireSuits(own, given);
    Windows sliding = !chosen.has(Option.WINDOW) ? null : windows(own, chosen);
    SideModel side =
        sliding == null
            ? side(own, chosen, null)
            : side(sliding.experiment(), chosen, sliding.length());
    DetectorErrorModel model = side.model();
    BitSet heralds = side.quiet().heralds();
    BasisChoice first =
        BasisChoice.of(
            model,
            searches ? given : given.with(Option.BASES, BasesKind.WHOLE),
            () -> split(model));
    BasisChoice choice =
        chosen.find(Option.BASES).equals(Optional.of(BasesKind.WHOLE))
            ? first.whole("which missed fewer single faults in the trial")
            : first;
    Map<String, String> why = Map.of("bases", choice.text(sliding == null, heralds));
    int rows = model.detectors().rows();
    long all = sliding == null ? rows : sliding.checks();
    int detectors = (int) (heralds.isEmpty() ? all : all * (rows - heralds.cardinality()) / rows);
    OptionSet resolved =
        SoftOptions.fitted(Defaults.forModel(model, detectors, choice.bases(), chosen))
            .with(Option.HERALDS, !heralds.isEmpty());
    OptionSet preset = OptionSet.defaults().with(Option.PRESET, given.preset());
    PriorRange usual = Defaults.range(Defaults.forModel(model, detectors, choice.bases(), preset));
    PriorRange range = Defaults.range(resolved);
    DemProblem block = choice.block(model, range);
    BiFunction<DemProblem, PriorRange, ModelProblem> pose =
        (whole, priors) ->
            sliding != null
                ? sliding.pose(whole, side, choice.bases() == BasesKind.COUPLED, priors, resolved)
                : side.quiet().isWhole() && !resolved.has(Option.LOAD_BITS)
                    ? whole
                    : whole.live(own, side, priors);
    ModelProblem problem = pose.apply(block, range);
    if (problem.graph().coupling().exists()) {
      Combinations.require(code.name(), resolved, Feature.COUPLED);
    }
    Blueprint design =
        complete(
            given,
            resolved,
            SoftOptions.apply(problem, resolved, block::medianLlr, new BitSet()),
            graph ->
                (usual.equals(range) ? problem : pose.apply(choice.block(model, usual), usual))
                    .graph(),
            why);
    return Optional.ofNullable(choice.warning()).map(design::withWeakness).orElse(design);
  }

  private SideModel side(DetectorErrorModel model, OptionSet options, @Nullable Rounds length) {
    OptionSet asked = options.only(List.of(Option.HERALDS, Option.SOFT_BITS, Option.READOUT_BITS));
    Measurements soft =
        asked.has(Option.READOUT_BITS) ? measurements(StreamOptions.resolved(options)) : null;
    return sides.computeIfAbsent(
        Arrays.asList(model, asked, soft), key -> SideModel.of(model, asked, soft, length));
  }

  private Optional<BasisSplit> split(DetectorErrorModel model) {
    return splits.computeIfAbsent(model, BasisSplit::of);
  }

  private Windows windows(DetectorErrorModel model, OptionSet chosen) {
    int window = chosen.value(Option.WINDOW);
    int commit = chosen.value(Option.COMMIT);
    return windows.computeIfAbsent(
        List.of(window, commit),
        key -> {
          QuietModel quiet = side(model, chosen.with(Option.READOUT_BITS, null), null).quiet();
          BitSet second = split(quiet.model()).map(BasisSplit::second).orElseGet(BitSet::new);
          return new Windows(
              model.name(), RepeatingModel.of(model, second, quiet.heralds()), window, commit);
        });
  }

  /** Returns the measurements that the frames hold, if the options ask for those. */
  private @Nullable Measurements measurements(OptionSet chosen) {
    if (!(code instanceof DetectorErrorModel model) || !chosen.isOn(Option.MEASUREMENTS)) {
      return null;
    } else if (!chosen.has(Option.WINDOW)) {
      return measurementsOf(model);
    } else if (byRound == null) {
      byRound =
          RoundCuts.of(code.name(), measurementsOf(model), windows(model, chosen).model().rounds());
    }
    return byRound;
  }

  private static Measurements measurementsOf(DetectorErrorModel model) {
    Measurements whole = model.measurements();
    require(
        whole != null,
        "--measurements needs a Stim circuit, and %s is none, or has a Pauli target in an observable, or has over 16,384 qubits or sweep bits; give the .stim file, or drop it",
        model.name());
    return requireNonNull(whole);
  }

  /** Lays the graphs out. {@code usual} gives a graph with the priors of the preset. */
  private Blueprint complete(
      OptionSet given,
      OptionSet chosen,
      Problem problem,
      UnaryOperator<Graph> usual,
      Map<String, String> earlierRemarks) {
    Map<String, String> remarks = new TreeMap<>(earlierRemarks);
    Integer lightWeight =
        chosen.isOn(Option.JOINT)
            ? Defaults.lightWeight(problem.graphs().stream().map(Graph::checks).toList())
            : null;
    Algorithm plain = algorithm(chosen, lightWeight);
    List<Datapath> laidOut =
        problem.graphs().stream()
            .map(
                graph ->
                    layouts.datapath(graph, usual, chosen, plain, why -> remarks.put("shape", why)))
            .toList();
    require(
        laidOut.stream().map(datapath -> datapath.shape() == ShapeKind.BANKED).distinct().count()
            == 1,
        "one matrix is empty, so it cannot be banked; leave it out with --checks, or use another --shape");
    OptionSet resolved =
        LatencyOptions.resolved(chosen, given, problem, laidOut)
            .without(UNSET_IF_OFF.stream().filter(option -> !chosen.isOn(option)).toList());
    Algorithm algorithm = algorithm(resolved, lightWeight);

    return new Blueprint(
        code.name(),
        given,
        resolved,
        problem,
        algorithm,
        Hardware.of(
            resolved,
            new FrameLayout(problem, measurements(resolved)),
            algorithm,
            laidOut,
            path -> Shapes.of(path.shape()).weighCycles(path.graph(), algorithm),
            /* deadline= */ true),
        Collections.unmodifiableMap(remarks));
  }

  /** Builds the algorithm of a new or a stored design. */
  public static Algorithm algorithm(OptionSet resolved, @Nullable Integer lightWeight) {
    return new Algorithm(
        Defaults.arithmetic(resolved),
        new Relay(resolved.value(Option.LEGS), resolved.value(Option.MESSAGE_BITS)),
        new StopRule(
            resolved.value(Option.ITERATIONS),
            resolved.value(Option.SOLUTIONS),
            resolved.isOn(Option.VOTE),
            resolved.isOn(Option.EARLY_STOP)),
        lightWeight == null ? null : new JointRule(lightWeight, resolved.isOn(Option.SUM_PASS)),
        resolved.find(Option.LEAST_PRIOR).orElse(0),
        resolved.isOn(Option.CONFIDENCE));
  }

  /** Designs for a reference decoder, which takes the whole graph and has no use for symmetries. */
  public static Blueprint forReference(Code code, OptionSet options) {
    OptionSet kept = options.without(HARDWARE_ONLY);
    // A quantum core's ports for priors are of no use to it either.
    OptionSet plain = kept.isOn(Option.CLASSICAL) ? kept : kept.without(Option.priorSources());
    Designer designer = new Designer(code, false);
    Blueprint draft = designer.draft(plain);
    // It takes heralds as checks. Naming that for every code would change its stored results'
    // identity.
    return draft.resolvedOptions().isOn(Option.HERALDS)
        ? designer.draft(plain.with(Option.HERALDS, false))
        : draft;
  }
}
