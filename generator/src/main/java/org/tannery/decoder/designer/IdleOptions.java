package org.tannery.decoder.designer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;

/** Finds the options that were given but have no effect on a design. */
public final class IdleOptions {
  private IdleOptions() {}

  /**
   * Returns a warning for each, and then any weakness of the design. They are not refused, since a
   * configuration may serve many codes.
   */
  public static List<String> warnings(Blueprint design) {
    OptionSet given = design.options();

    List<String> warnings = new ArrayList<>();
    BiConsumer<Option<?>, String> idle =
        (option, warning) -> given.find(option).ifPresent(value -> warnings.add(warning));
    if (design.model().isPresent()) {
      idle.accept(
          Option.P, "--p has no effect on a model, which has its own probabilities; drop it");
      idle.accept(Option.CHECKS, "--checks has no effect on a model, which is one matrix; drop it");
      idle.accept(
          Option.JOINT, "--no-joint has no effect on a model; use --bases separate, or drop it");
      idle.accept(
          Option.BIAS, "--bias has no effect on a model, which has its own probabilities; drop it");
    } else {
      idle.accept(
          Option.BASES, "--bases has no effect on a CSS code; use --joint or --checks, or drop it");
    }
    if (design.classical().isPresent()) {
      idle.accept(Option.P, "--p has no effect on a classical decoder; use --ebn0, or drop it");
    }
    if (design.problem().soft() == null) {
      idle.accept(
          Option.CERTAIN,
          "--certain has no effect on fixed priors; add --soft-bits or --load-bits, or drop it");
      if (design.model().isEmpty() && !design.algorithm().erases(design.problem())) {
        idle.accept(
            Option.LEAST_PRIOR,
            "--least-prior has no effect without erasures; add --erasures, or drop it");
      }
    }
    if (design.streams() && design.problem().soft() != null && given.isOn(Option.CERTAIN)) {
      warnings.add("--certain has no effect with --window, whose priors keep their range; drop it");
    }
    if (given.isOn(Option.HERALDS) && !design.resolvedOptions().isOn(Option.HERALDS)) {
      warnings.add("--heralds has no effect, since no detector looks like a herald; drop it");
    }
    if (design.algorithm().relay().legs() < 2) {
      idle.accept(
          Option.SOLUTIONS,
          "--solutions has no effect with fewer than 2 Relay legs; raise --legs, or drop it");
    }
    if (given.isOn(Option.VOTE) && !design.algorithm().votes()) {
      warnings.add(
          "--vote has no effect with fewer than 2 Relay legs or solutions; raise --legs and --solutions, or drop it");
    }
    if (given.isOn(Option.WARM_START) && design.problem().graphs().get(0).warmStart() == null) {
      warnings.add(
          "--warm-start has no effect without Relay legs or coupled bases; raise --legs, or drop it");
    }
    design.stream().ifPresent(problem -> warnings.addAll(problem.warnings()));
    warnings.addAll(design.weaknesses());
    return List.copyOf(warnings);
  }
}
