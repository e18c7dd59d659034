package org.tannery.decoder;

import static org.tannery.InputException.require;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.algorithm.JointRule;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.algorithm.StopRule;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.problem.CssProblem;
import org.tannery.decoder.problem.Graph;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.shape.LayerRequest;

/**
 * Turns a code and options into a {@link Design}: a problem, an algorithm and a microarchitecture.
 */
final class Designer {
  private final DecoderOptions given;
  private final boolean searches;
  private final Map<String, String> remarks = new TreeMap<>();

  /**
   * Prepares for one design.
   *
   * @param searches whether to look for structure that the code does not state: bases and
   *     symmetries
   */
  Designer(DecoderOptions given, boolean searches) {
    this.given = given;
    this.searches = searches;
  }

  Design design(Code code) {
    return code instanceof CssCode css ? forCode(css) : forModel((DetectorErrorModel) code);
  }

  private Design forCode(CssCode code) {
    Checks checks = given.find(DecoderOption.CHECKS).orElse(Checks.BOTH);
    require(code.n() > 0, "%s has no qubits; give a matrix with columns", code.name());
    require(
        checks == Checks.BOTH || !given.isOn(DecoderOption.JOINT),
        "joint decoding needs both matrices; use --checks both, or drop --joint");
    require(
        given.find(DecoderOption.BASES).orElse(Bases.WHOLE) == Bases.WHOLE,
        "--bases splits a detector error model, and %s is a CSS code; use --joint or --checks instead",
        code.name());
    List<SparseMatrix> matrices = CssProblem.matrices(code, checks);
    DecoderOptions resolved = Defaults.forCode(code, matrices, given);
    Problem problem =
        CssProblem.of(
            code,
            checks,
            resolved.value(DecoderOption.PRIOR),
            resolved.value(DecoderOption.P),
            resolved.isOn(DecoderOption.ERASURES));
    JointRule joint =
        resolved.isOn(DecoderOption.JOINT) ? new JointRule(Defaults.lightWeight(matrices)) : null;
    return complete(code, resolved, problem, joint);
  }

  private Design forModel(DetectorErrorModel model) {
    require(
        given.find(DecoderOption.CHECKS).orElse(Checks.BOTH) == Checks.BOTH
            && !given.isOn(DecoderOption.JOINT)
            && !given.isOn(DecoderOption.ERASURES),
        "a detector error model is one matrix with its own priors; drop --checks, --joint and --erasures");
    BasisChoice choice = BasisChoice.of(model, searches ? given : given.withBases(Bases.WHOLE));
    remarks.put("bases", choice.text());
    DecoderOptions resolved = Defaults.forModel(choice.bases(), given);
    Problem problem = choice.problem(model, resolved.value(DecoderOption.PRIOR));
    return complete(model, resolved, problem, null);
  }

  private Design complete(
      Code code, DecoderOptions resolved, Problem problem, @Nullable JointRule joint) {
    Algorithm algorithm = algorithm(resolved, resolved.value(DecoderOption.MESSAGE_BITS), joint);

    // If Hx equals Hz, one search for symmetries serves both.
    Map<Graph, Datapath> laidOut = new HashMap<>();
    Function<Graph, Datapath> layOut =
        graph ->
            Shape.choose(
                request(code, graph, algorithm), given.find(DecoderOption.SHAPE), algorithm);
    List<Datapath> datapaths =
        problem.graphs().stream().map(graph -> laidOut.computeIfAbsent(graph, layOut)).toList();
    return new Design(
        code.name(),
        given,
        resolved,
        problem,
        algorithm,
        microarchitecture(resolved, problem, algorithm, datapaths),
        Collections.unmodifiableMap(remarks));
  }

  private LayerRequest request(Code code, Graph graph, Algorithm algorithm) {
    return new LayerRequest(
        graph,
        code instanceof CssCode css ? css.symmetries() : List.of(),
        searches,
        given.find(DecoderOption.LAYER_SIZE).orElse(null),
        Defaults.stretch(given.preset()),
        algorithm.biases(graph),
        given.find(DecoderOption.SHAPE).isPresent(),
        why -> remarks.put("shape", why));
  }

  /** Builds the algorithm of a new or a stored design. */
  static Algorithm algorithm(DecoderOptions resolved, int biasBits, @Nullable JointRule joint) {
    return new Algorithm(
        new Arithmetic(
            resolved.value(DecoderOption.MESSAGE_BITS),
            resolved.value(DecoderOption.SCALE),
            resolved.value(DecoderOption.OFFSET)),
        new Relay(resolved.value(DecoderOption.LEGS), biasBits),
        new StopRule(
            resolved.value(DecoderOption.ITERATIONS), resolved.value(DecoderOption.SOLUTIONS)),
        joint);
  }

  /** Builds the microarchitecture of a new or a stored design. */
  static Microarchitecture microarchitecture(
      DecoderOptions resolved, Problem problem, Algorithm algorithm, List<Datapath> datapaths) {
    int width = resolved.value(DecoderOption.DATA_WIDTH);
    return new Microarchitecture(
        datapaths,
        Widths.of(problem, algorithm),
        framing(problem.syndromeBits() + problem.erasureBits(), width),
        framing(problem.resultBits(), width));
  }

  private static Framing framing(int bits, int width) {
    return width == DecoderOptions.FULL_WIDTH ? Framing.oneBeat(bits) : new Framing(bits, width);
  }
}
