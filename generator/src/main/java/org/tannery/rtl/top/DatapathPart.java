package org.tannery.rtl.top;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.JointRule;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Shapes;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.shape.GraphModel;

/**
 * The Verilog that runs the passes: each graph, a controller for each kind of pass, and what starts
 * them. With two graphs, the nets of each have a label.
 */
public final class DatapathPart {
  private static final String X = "x_";
  private static final String Z = "z_";
  private static final String SUM = "sum_";

  private record ControllerModel(String prefix, boolean reviews) {}

  private record GammaSourceModel(String prefix, int seed) {}

  private final Assembly top;
  private final Problem problem;
  private final Algorithm algorithm;
  private final Microarchitecture hardware;
  private final Widths widths;
  private final List<String> graphs;
  private final List<String> controllers;

  DatapathPart(Assembly top) {
    this.top = top;
    problem = top.design.problem();
    algorithm = top.design.algorithm();
    hardware = top.design.microarchitecture();
    widths = hardware.widths();
    graphs = problem.graphs().size() == 1 ? List.of("") : List.of(X, Z);
    controllers = algorithm.sums() ? List.of(X, Z, SUM) : graphs;
  }

  /** Returns the name of a graph's module. If Hx equals Hz, one module serves both. */
  public static String module(Blueprint design, int graph) {
    boolean alike = design.microarchitecture().datapaths().stream().distinct().count() == 1;
    return design.prefix()
        + "_graph"
        + (alike ? "" : "_" + design.problem().roles().get(graph).label());
  }

  /** Adds it all, and returns the result. */
  String add() {
    top.section("What starts the passes, and says when their result is final.");
    top.add("control/dispatcher", "dispatcher")
        .parameter("RETRIES", algorithm.joint())
        .optional("retry");
    if (graphs.size() > 1) {
      combine();
    }
    for (int i = 0; i < controllers.size(); i++) {
      top.section(
          controllers.get(i).equals(SUM)
              ? "The pass on the sum of the syndromes."
              : "The passes on " + problem.roles().get(i).title() + ".");
      controller(controllers.get(i), problem.graphs().get(i % 2));
      if (!hardware.shared()) {
        graph(i, graphs.get(i))
            .net("syndrome", syndrome(i))
            .net(
                "erased", erased(graphs.size() > 1 ? guide(graphs.get(i), graphs.get(1 - i)) : ""));
      }
    }
    if (hardware.shared()) {
      sharedGraph();
    }
    Graph only = problem.graphs().get(0);
    return graphs.size() > 1
        ? "{z_result, x_result}"
        : Expressions.flipped("result", only.resultBits(), only.readout().assumedFlips());
  }

  private void combine() {
    top.assign("stopped", 0, each(controllers, "stopped", " && "));
    top.assign("weighing", 0, each(controllers, "weighing", " || "));
    top.assign("converged", 0, each(graphs, "converged", " && "));
    JointRule joint = algorithm.jointRule();
    if (joint == null) {
      top.assign(
          "iterations",
          widths.iterations(),
          "x_iterations > z_iterations ? x_iterations : z_iterations");
    } else {
      top.add("control/joint", "joint")
          .parameter("COUNT_BITS", widths.iterations())
          .parameter("WEIGHT_BITS", widths.weight())
          .parameter("LIGHT", joint.lightWeight())
          .parameter("SUMS", joint.sums())
          .optional("sum_converged", "sum_result_weight");
    }
  }

  /**
   * On a shared graph the pass on Hz waits for that on Hx, and the one on the sum is only ever a
   * retry.
   */
  private void controller(String label, Graph graph) {
    Datapath first = hardware.datapaths().get(0);
    boolean waits = hardware.shared() && label.equals(Z);
    String[] common =
        hardware.shared()
            ? new String[] {"step", "boundary", "satisfied", "decision", "weight"}
            : new String[0];
    ControllerModel model = new ControllerModel(top.design.prefix(), algorithm.reviews(graph));
    top.place(top.modules.addUnit("control/controller", model), label + "controller")
        .parameter("BITS", graph.resultBits())
        .parameter("COUNT_BITS", widths.iterations())
        .parameter("WEIGHT_BITS", algorithm.weighs() ? widths.weight() : 1)
        .parameter("WEIGHT_DELAY", first.timing().weighing())
        .parameter("LIMIT", algorithm.stopRule().iterations())
        .parameter("LEGS", algorithm.relay().legs())
        .parameter("SOLUTIONS", algorithm.chooses() ? algorithm.stopRule().solutions() : 1)
        .parameter("VOTES", algorithm.votes())
        .parameter("QUICK", hardware.quick() && !waits)
        .parameter("EARLY", algorithm.stopRule().early())
        .parameter("STAGED", hardware.stages() > 1)
        .parameter("AHEAD", Shapes.of(first.shape()).testsLate())
        .net("start", label.equals(SUM) ? "1'b0" : "start")
        .net("blocked", waits ? "!x_stopped" : "1'b0")
        .label(label, common)
        .optional("retry", "guided", "expired", "step", "weight");
    if (algorithm.relay().enabled()) {
      top.place(
              top.modules.addUnit(
                  "control/gamma_source", new GammaSourceModel(top.design.prefix(), Relay.SEED)),
              label + "gammas")
          .label(label, common);
    }
  }

  private Instance graph(int index, String label) {
    Datapath datapath = hardware.datapaths().get(index);
    String module = module(top.design, index);
    Shapes.of(datapath.shape()).emit(GraphModel.of(top.design, datapath, module), top.modules);
    int bits = datapath.graph().variables() * widths.prior();
    return top.place(module, label + "graph")
        .label(label)
        .net("take", "start")
        .net("priors", Expressions.slice("priors", index * bits, bits));
  }

  private void sharedGraph() {
    top.section("Hx equals Hz, so the controllers take turns on one graph.");
    String guides = "(" + guide(X, Z) + ") | (" + guide(Z, X) + ")";
    graph(0, "")
        .net("load", each(controllers, "load", " && "))
        .net("next_load", each(controllers, "next_load", " && "))
        .net("next_renews", each(controllers, "next_renews", " || "))
        .net("random_bits", inTurn(label -> label + "random_bits"))
        .net(
            "syndrome",
            inTurn(
                label ->
                    label.equals(SUM)
                        ? syndrome(0) + " ^ " + syndrome(1)
                        : syndrome(graphs.indexOf(label))))
        .net(
            "erased",
            erased(algorithm.sums() ? "x_guided && z_guided ? sum_result : " + guides : guides));
  }

  /** Returns the value that belongs to whichever controller is running. */
  private String inTurn(UnaryOperator<String> value) {
    return (algorithm.sums() ? "!sum_load ? " + value.apply(SUM) + " : " : "")
        + "z_load ? "
        + value.apply(X)
        + " : "
        + value.apply(Z);
  }

  private String syndrome(int index) {
    Graph graph = problem.graphs().get(index);
    int low = index * problem.graphs().get(0).syndromeBits();
    return graph.classical()
        ? graph.syndromeBits() + "'d0"
        : Expressions.flipped(
            Expressions.slice("frame", low, graph.syndromeBits()),
            graph.syndromeBits(),
            graph.assumedSyndrome());
  }

  /** Returns the other graph's flips, while they guide a second pass. */
  private String guide(String label, String other) {
    return "{"
        + problem.graphs().get(0).variables()
        + "{"
        + label
        + "guided}} & "
        + other
        + "result";
  }

  /** Returns the variables whose prior is zero: those of a guide, and those of the frame's mask. */
  private String erased(String guide) {
    String mask = Expressions.slice("frame", problem.syndromeBits(), problem.erasureBits());
    return !algorithm.joint()
        ? mask
        : problem.erasureBits() == 0 ? guide : "(" + guide + ") | " + mask;
  }

  private static String each(List<String> labels, String signal, String operator) {
    return labels.stream().map(label -> label + signal).collect(joining(operator));
  }
}
