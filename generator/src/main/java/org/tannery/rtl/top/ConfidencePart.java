package org.tannery.rtl.top;

import org.tannery.decoder.algorithm.Confidence;
import org.tannery.decoder.algorithm.Review;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;

/** The Verilog of a {@link Confidence}. It reads nothing of a graph, so it suits every shape. */
final class ConfidencePart {
  private ConfidencePart() {}

  /** Drives {@code confidence}, if the design has one. */
  static void add(Assembly top) {
    Blueprint design = top.design;
    if (!design.algorithm().rates()) {
      return;
    }
    Graph graph = design.problem().graphs().get(0);
    top.section("How sure the core is of each answer.");
    if (design.algorithm().reviews(graph)) {
      top.add("confidence/review", "review")
          .parameter("SOLUTIONS", Review.SOLUTIONS)
          .parameter("LIMIT", Review.LIMIT)
          .parameter("DELAY", design.microarchitecture().datapaths().get(0).timing().weighing());
    }
    top.modules.addUnit("ones");
    top.modules.addUnit("confidence/logarithm");
    top.add("confidence/confidence", "rating")
        .parameter("BITS", graph.observes() ? graph.syndromeBits() : graph.variables())
        .parameter("HOLDS", graph.observes())
        .parameter("COUNT_BITS", design.widths().iterations())
        .parameter("PER_MISSING", Confidence.MISSING)
        .parameter("PER_DISPUTE", Confidence.DISPUTE)
        .net("marks", graph.observes() ? detectors(graph) : qubits(design))
        .optional("missing", "disputed");
  }

  private static String detectors(Graph graph) {
    String all =
        Expressions.slice("frame", 0, graph.syndromeBits())
            + (graph.slots() == null ? "" : " & ~off");
    return graph.untested().isEmpty()
        ? all
        : all + " & ~" + Expressions.constant(graph.syndromeBits(), graph.untested().stream());
  }

  private static String qubits(Blueprint design) {
    return design.problem().graphs().size() > 1 ? "x_result | z_result" : "result";
  }
}
