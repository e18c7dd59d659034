package org.tannery.simulation.reference;

import java.util.function.IntToDoubleFunction;
import org.tannery.code.Code;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.engine.PassDispatcher;
import org.tannery.decoder.problem.DemProblem;

/** Makes the reference decoders. They take their matrices and iteration limit from a design. */
public final class ReferenceDecoders {
  private static final int ITERATIONS = 30;

  private ReferenceDecoders() {}

  /** Returns the design for a reference decoder, given the user's options. */
  public static Design design(Code code, DecoderOptions given) {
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
   * @param flip the probability of an X flip, and of a Z flip; a detector error model has its own
   */
  public static Engine sumProduct(Design design, double flip) {
    int limit = design.algorithm().stopRule().iterations();
    return new PassDispatcher(
        design, path -> new SumProduct(path.graph().checks(), limit, probabilities(design, flip)));
  }

  /** Likewise returns min-sum, normalised by the design's scale. */
  public static Engine minSum(Design design, double flip) {
    int limit = design.algorithm().stopRule().iterations();
    double scale = design.algorithm().arithmetic().scale();
    return new PassDispatcher(
        design,
        path -> new FloatMinSum(path.graph().checks(), limit, probabilities(design, flip), scale));
  }

  private static IntToDoubleFunction probabilities(Design design, double flip) {
    return design.problem() instanceof DemProblem model ? model::probability : variable -> flip;
  }
}
