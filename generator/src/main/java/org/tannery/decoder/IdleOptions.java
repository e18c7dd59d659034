package org.tannery.decoder;

import java.util.stream.Stream;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.problem.ModelProblem;

/** Finds the options that were given but have no effect on a design. */
final class IdleOptions {
  private IdleOptions() {}

  /**
   * Returns a warning for each. They are not refused, since a configuration may serve many codes.
   */
  static Stream<String> of(Design design) {
    DecoderOptions given = design.options();
    Stream.Builder<String> warnings = Stream.builder();
    if (design.problem() instanceof ModelProblem) {
      if (given.find(DecoderOption.P).isPresent()) {
        warnings.add("--p has no effect on a model, which has its own probabilities; drop it");
      }
      if (given.find(DecoderOption.CHECKS).isPresent()) {
        warnings.add("--checks has no effect on a model, which is one matrix; drop it");
      }
      if (given.find(DecoderOption.JOINT).isPresent()) {
        warnings.add("--no-joint has no effect on a model; use --bases separate, or drop it");
      }
      if (given.find(DecoderOption.BIAS).isPresent()) {
        warnings.add("--bias has no effect on a model, which has its own probabilities; drop it");
      }
    } else if (given.find(DecoderOption.BASES).isPresent()) {
      warnings.add("--bases has no effect on a CSS code; use --joint or --checks, or drop it");
    }
    if (design.problem() instanceof ClassicalProblem && given.find(DecoderOption.P).isPresent()) {
      warnings.add("--p has no effect on a classical decoder; use --ebn0, or drop it");
    }
    if (given.find(DecoderOption.SOLUTIONS).isPresent() && design.algorithm().relay().legs() < 2) {
      warnings.add(
          "--solutions has no effect with fewer than 2 Relay legs; raise --legs, or drop it");
    }
    return warnings.build();
  }
}
