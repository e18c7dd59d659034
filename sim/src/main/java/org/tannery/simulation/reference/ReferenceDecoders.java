package org.tannery.simulation.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.tannery.code.Code;
import org.tannery.decoder.DecoderOption;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.engine.GraphDecoder;
import org.tannery.decoder.engine.PassDispatcher;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.problem.Graph;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.Role;
import org.tannery.decoder.problem.SoftFormat;

/** Makes the reference decoders. They take their matrices and iteration limit from a design. */
public final class ReferenceDecoders {
  private static final int ITERATIONS = 30;

  private ReferenceDecoders() {}

  /**
   * The flooding decoder has no offset, so on a classical code it takes a scale of at most this.
   */
  private static final double CLASSICAL_SCALE = 0.8125;

  /** Returns the design for a layered or a flooding reference decoder, given the user's options. */
  public static Design design(Code code, DecoderOptions given, boolean layered) {
    if (given.find(DecoderOption.CLASSICAL).orElse(false)) {
      Design design = Design.forReference(code, given.withLegs(0));
      double scale = Math.min(CLASSICAL_SCALE, design.option(DecoderOption.SCALE));
      return layered
          ? design
          : Design.forReference(
              code, DecoderOptions.defaults().withScale(scale).overriddenBy(given).withLegs(0));
    }
    return Design.forReference(
        code,
        DecoderOptions.defaults()
            .withIterations(ITERATIONS)
            .overriddenBy(given)
            .withJoint(false)
            .withLegs(0));
  }

  /**
   * Returns sum-product.
   *
   * @param flip the probability of the flips that each matrix detects; a model has its own
   */
  public static Engine sumProduct(Design design, ToDoubleFunction<Role> flip) {
    return engine(design, flip, (graph, p) -> new SumProduct(graph.checks(), limit(design), p));
  }

  /** Likewise returns min-sum, normalised by the design's scale. */
  public static Engine minSum(Design design, ToDoubleFunction<Role> flip) {
    double scale = design.algorithm().arithmetic().scale();
    return engine(
        design, flip, (graph, p) -> new FloatMinSum(graph.checks(), limit(design), p, scale));
  }

  /**
   * Likewise returns layered min-sum. Its offset is in a classical core's steps, and otherwise in
   * natural units.
   */
  public static Engine layered(Design design, ToDoubleFunction<Role> flip) {
    Arithmetic rule = design.algorithm().arithmetic();
    SoftFormat soft = design.problem().soft();
    double offset = Math.max(0, rule.offset()) / (soft == null ? 1 : soft.steps());
    return engine(
        design,
        flip,
        (graph, p) -> new FloatLayered(graph.checks(), limit(design), p, rule.scale(), offset));
  }

  private static int limit(Design design) {
    return design.algorithm().stopRule().iterations();
  }

  private static Engine engine(
      Design design,
      ToDoubleFunction<Role> flip,
      BiFunction<Graph, IntToDoubleFunction, GraphDecoder> factory) {
    Problem problem = design.problem();
    List<GraphDecoder> decoders = new ArrayList<>();
    for (Role role : problem.roles()) {
      IntToDoubleFunction probabilities =
          problem instanceof DemProblem model
              ? model::probability
              : variable -> flip.applyAsDouble(role);
      decoders.add(factory.apply(problem.graphs().get(decoders.size()), probabilities));
    }
    return new PassDispatcher(design, decoders);
  }
}
