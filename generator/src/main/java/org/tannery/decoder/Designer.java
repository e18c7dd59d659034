package org.tannery.decoder;

import static org.tannery.InputException.require;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.Internal;
import org.tannery.algebra.SparseMatrix;
import org.tannery.algebra.SystematicCode;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.algorithm.JointRule;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.algorithm.StopRule;
import org.tannery.decoder.microarchitecture.Buffers;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.problem.BasisSplit;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.problem.CssProblem;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.problem.Graph;
import org.tannery.decoder.problem.ModelProblem;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.problem.Windows;
import org.tannery.decoder.rounds.RepeatingModel;
import org.tannery.decoder.trial.DesignTrial;

/**
 * Turns a code and options into a {@link Design}: a problem, an algorithm and a microarchitecture.
 * It searches for the code's bases and symmetries once, however many designs it makes. Each thread
 * needs its own.
 */
@Internal
public final class Designer {
  private final Code code;
  private final boolean searches;
  private final Layouts layouts;
  private final Map<DetectorErrorModel, Optional<BasisSplit>> splits = new HashMap<>();
  private final Map<SparseMatrix, SystematicCode> classicalCodes = new HashMap<>();
  private final Map<List<Integer>, Windows> windows = new HashMap<>();

  /** Makes a designer for a code. */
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
    layouts = new Layouts(code instanceof CssCode css ? css.symmetries() : List.of(), searches);
  }

  /** Returns the code. */
  public Code code() {
    return code;
  }

  /** Returns the design that a trial chooses. */
  public Design design(DecoderOptions given) {
    return given.isOn(DecoderOption.CLASSICAL) ? draft(given) : new DesignTrial(this, given).run();
  }

  /** Returns a design of this designer's with other priors. */
  public Design withProblem(Design design, Problem problem) {
    JointRule joint = design.algorithm().jointRule();
    return complete(
        design.options(),
        design.resolvedOptions(),
        problem,
        joint == null ? null : joint.lightWeight(),
        graph -> graph,
        new TreeMap<>(design.remarks()));
  }

  /** Returns a design that has not been tried: what the options leave unset follows a rule. */
  public Design draft(DecoderOptions given) {
    return draft(given, DecoderOptions.defaults());
  }

  /** Returns the same with some defaults replaced. */
  public Design draft(DecoderOptions given, DecoderOptions defaults) {
    SoftOptions.requireConsistent(given);
    DecoderOptions chosen = StreamOptions.resolved(defaults.overriddenBy(given));
    if (given.isOn(DecoderOption.CLASSICAL)) {
      return forClassical(given, chosen);
    }
    return code instanceof CssCode css
        ? forCode(css, given, chosen)
        : forModel((DetectorErrorModel) code, given, chosen);
  }

  private Design forClassical(DecoderOptions given, DecoderOptions chosen) {
    if (!(code instanceof CssCode css)) {
      throw new InputException(
          "--classical decodes a check matrix, and "
              + code.name()
              + " is a detector error model; use --soft-bits, or drop it");
    }
    require(
        given.find(DecoderOption.CHECKS).orElse(Checks.X) != Checks.BOTH,
        "--classical decodes one matrix; give --checks x or z, or drop --checks");
    SparseMatrix matrix =
        CssProblem.matrices(css, given.find(DecoderOption.CHECKS).orElse(Checks.X)).get(0);
    SystematicCode codewords = classicalCodes.computeIfAbsent(matrix, SystematicCode::new);
    int sent = css.n() - css.punctured().cardinality();
    require(
        codewords.dimension() > 0 && sent > 0,
        "%s %s, so it carries no information; check the file",
        css.name(),
        sent > 0 ? "has as many independent checks as columns" : "has only punctured columns");
    DecoderOptions resolved =
        ClassicalDefaults.of(matrix, (double) codewords.dimension() / sent, chosen);
    Problem problem =
        SoftOptions.apply(
            new ClassicalProblem(
                CssProblem.graph(matrix, resolved.value(DecoderOption.PRIOR)),
                codewords,
                resolved.value(DecoderOption.EBN0)),
            resolved,
            () -> ClassicalProblem.PRIOR_LLR,
            css.punctured());
    return complete(given, resolved, problem, null, graph -> graph, new TreeMap<>());
  }

  private Design forCode(CssCode css, DecoderOptions given, DecoderOptions chosen) {
    Checks checks = given.find(DecoderOption.CHECKS).orElse(Checks.BOTH);
    require(css.n() > 0, "%s has no qubits; give a matrix with columns", css.name());
    require(
        checks == Checks.BOTH || !given.isOn(DecoderOption.JOINT),
        "joint decoding needs both matrices; use --checks both, or drop --joint");
    require(
        given.find(DecoderOption.BASES).orElse(Bases.WHOLE) == Bases.WHOLE,
        "--bases splits a detector error model, and %s is a CSS code; use --joint or --checks instead",
        css.name());
    require(
        given.find(DecoderOption.WINDOW).isEmpty(),
        "--window slides over the rounds of a detector error model, and %s is a CSS code; give a .dem file, or drop it",
        css.name());
    List<SparseMatrix> matrices = CssProblem.matrices(css, checks);
    DecoderOptions usual = SoftOptions.fitted(Defaults.forCode(css, matrices, chosen));
    Design design = forMatrices(css, matrices, given, usual);
    boolean hasty =
        design.algorithm().sums()
            && design.algorithm().stopRule().early()
            && Defaults.heavy(matrices)
            && Stream.of(
                    DecoderOption.MESSAGE_BITS,
                    DecoderOption.SCALE,
                    DecoderOption.OFFSET,
                    DecoderOption.PRIOR)
                .allMatch(option -> chosen.find(option).isEmpty())
            && given.preset() != Preset.ACCURATE;
    return hasty ? forMatrices(css, matrices, given, Defaults.hasty(usual)) : design;
  }

  private Design forMatrices(
      CssCode css, List<SparseMatrix> matrices, DecoderOptions given, DecoderOptions resolved) {
    CssProblem problem =
        CssProblem.of(
            css,
            resolved.value(DecoderOption.CHECKS),
            resolved.value(DecoderOption.PRIOR),
            resolved.value(DecoderOption.P),
            resolved.find(DecoderOption.BIAS).orElse(CssProblem.UNBIASED),
            resolved.isOn(DecoderOption.ERASURES));
    return complete(
        given,
        resolved,
        SoftOptions.apply(problem, resolved, problem::priorLlr, new BitSet()),
        resolved.isOn(DecoderOption.JOINT) ? Defaults.lightWeight(matrices) : null,
        graph -> graph,
        new TreeMap<>());
  }

  private Design forModel(DetectorErrorModel own, DecoderOptions given, DecoderOptions chosen) {
    require(
        given.find(DecoderOption.CHECKS).orElse(Checks.BOTH) == Checks.BOTH
            && !given.isOn(DecoderOption.JOINT)
            && !given.isOn(DecoderOption.ERASURES),
        "a detector error model is one matrix with its own priors; drop --checks, --joint and --erasures");
    SoftOptions.requireSuits(own, given);
    Windows sliding = chosen.find(DecoderOption.WINDOW).isEmpty() ? null : windows(own, chosen);
    DetectorErrorModel model = sliding == null ? own : sliding.experiment();
    BasisChoice choice =
        BasisChoice.of(
            model, searches ? chosen : chosen.withBases(Bases.WHOLE), () -> split(model));
    boolean imposed =
        given.find(DecoderOption.BASES).isEmpty()
            && chosen.find(DecoderOption.BASES).equals(Optional.of(Bases.WHOLE));
    String why =
        (imposed ? choice.because("which missed fewer single faults in the trial") : choice)
            .text(sliding == null);
    DecoderOptions resolved = SoftOptions.fitted(Defaults.forModel(model, choice.bases(), chosen));
    DecoderOptions usual =
        Defaults.forModel(
            model, choice.bases(), DecoderOptions.defaults().withPreset(given.preset()));
    IntFunction<ModelProblem> problems = prior -> choice.problem(model, sliding, prior);
    ModelProblem problem = problems.apply(resolved.value(DecoderOption.PRIOR));
    return complete(
        given,
        resolved,
        SoftOptions.apply(
            problem, resolved, () -> ((DemProblem) problem).medianLlr(), new BitSet()),
        null,
        graph -> problems.apply(usual.value(DecoderOption.PRIOR)).graph(),
        new TreeMap<>(Map.of("bases", why)));
  }

  private Optional<BasisSplit> split(DetectorErrorModel model) {
    return splits.computeIfAbsent(model, BasisSplit::of);
  }

  private Windows windows(DetectorErrorModel model, DecoderOptions chosen) {
    int window = chosen.value(DecoderOption.WINDOW);
    int commit = chosen.value(DecoderOption.COMMIT);
    BitSet second = split(model).map(BasisSplit::second).orElseGet(BitSet::new);
    return windows.computeIfAbsent(
        List.of(window, commit),
        key -> new Windows(model.name(), RepeatingModel.of(model, second), window, commit));
  }

  /** Lays the graphs out. {@code usual} gives a graph with the priors of the preset. */
  private Design complete(
      DecoderOptions given,
      DecoderOptions chosen,
      Problem problem,
      @Nullable Integer lightWeight,
      UnaryOperator<Graph> usual,
      Map<String, String> remarks) {
    int biasBits = chosen.value(DecoderOption.MESSAGE_BITS);
    Algorithm plain = algorithm(chosen, biasBits, lightWeight);
    List<Datapath> laidOut =
        problem.graphs().stream()
            .map(
                graph ->
                    layouts.datapath(graph, usual, chosen, plain, why -> remarks.put("shape", why)))
            .toList();
    require(
        laidOut.stream().map(datapath -> datapath.shape() == Shape.BANKED).distinct().count() == 1,
        "one matrix is empty, so it cannot be banked; leave it out with --checks, or use another --shape");
    DecoderOptions resolved = LatencyOptions.resolved(chosen, given, problem, laidOut);
    Algorithm algorithm = algorithm(resolved, biasBits, lightWeight);
    List<Datapath> datapaths =
        laidOut.stream()
            .map(
                path ->
                    path.shape()
                        .datapath(
                            path.graph(),
                            path.schedule(),
                            path.shape().definition().weighCycles(path.graph(), algorithm),
                            LatencyOptions.stages(resolved)))
            .toList();
    return new Design(
        code.name(),
        given,
        resolved,
        problem,
        algorithm,
        microarchitecture(resolved, problem, algorithm, datapaths),
        Collections.unmodifiableMap(remarks));
  }

  /** Builds the algorithm of a new or a stored design. */
  static Algorithm algorithm(DecoderOptions resolved, int biasBits, @Nullable Integer lightWeight) {
    return new Algorithm(
        new Arithmetic(
            resolved.value(DecoderOption.MESSAGE_BITS),
            resolved.value(DecoderOption.SCALE),
            resolved.value(DecoderOption.OFFSET)),
        new Relay(resolved.value(DecoderOption.LEGS), biasBits),
        new StopRule(
            resolved.value(DecoderOption.ITERATIONS),
            resolved.value(DecoderOption.SOLUTIONS),
            resolved.isOn(DecoderOption.EARLY_STOP)),
        lightWeight == null
            ? null
            : new JointRule(lightWeight, resolved.isOn(DecoderOption.SUM_PASS)));
  }

  /** Builds the microarchitecture of a new or a stored design. */
  static Microarchitecture microarchitecture(
      DecoderOptions resolved, Problem problem, Algorithm algorithm, List<Datapath> datapaths) {
    int width = resolved.value(DecoderOption.DATA_WIDTH);
    Framing input = framing(problem.inputBits(), width);
    Framing output = framing(problem.resultBits(), width);
    return new Microarchitecture(
        datapaths,
        resolved.isOn(DecoderOption.SHARED),
        // A mask or a prior in the frame needs a clock to reach the posteriors.
        algorithm.stopRule().early() && problem.erasureBits() == 0 && problem.soft() == null,
        Widths.of(problem, algorithm),
        input,
        output,
        buffers(resolved),
        problem instanceof StreamProblem
            ? StreamOptions.streaming(resolved, datapaths.get(0).timing(), input, output)
            : null,
        datapaths.get(0).shape().definition().intake(datapaths.get(0), input));
  }

  /** Returns the buffers of any core that is written today. */
  static Buffers buffers(DecoderOptions resolved) {
    return new Buffers(
        resolved.find(DecoderOption.WINDOW).isEmpty(), true, resolved.isOn(DecoderOption.TLAST));
  }

  static Framing framing(int bits, int width) {
    return width == DecoderOptions.FULL_WIDTH ? Framing.oneBeat(bits) : new Framing(bits, width);
  }
}
