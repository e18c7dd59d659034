package org.tannery.decoder.trial;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.tannery.decoder.Bases;
import org.tannery.decoder.DecoderOption;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Designer;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.trial.FaultCheck.Verdict;

/**
 * Settles the options that the user left unset by trying them on the code: first on sampled shots,
 * and then on every single fault. It is seeded, so it gives the same design on every machine.
 */
public final class DesignTrial {
  /** The options that decide whether a single fault is corrected. */
  private static final List<DecoderOption<?>> DECISIVE =
      List.of(
          DecoderOption.MESSAGE_BITS,
          DecoderOption.SCALE,
          DecoderOption.OFFSET,
          DecoderOption.PRIOR,
          DecoderOption.ITERATIONS,
          DecoderOption.LEGS,
          DecoderOption.BASES);

  /** The Relay legs that a design gets if plain min-sum misses single faults. */
  private static final int RESCUE_LEGS = 20;

  /** Priors are moved only if at most this share of the faults is missed. */
  private static final double REPAIRABLE = 0.4;

  private final Designer designer;
  private final Design draft;
  private final DecoderOptions given;
  private final FaultCheck check;

  /** Prepares the trial of some options. */
  public DesignTrial(Designer designer, DecoderOptions given) {
    this.designer = designer;
    this.given = given;
    draft = designer.draft(given);
    check = new FaultCheck(designer.code(), draft.checks());
  }

  /** Returns the design, with a remark if it misses single faults. */
  public Design run() {
    DecoderOptions chosen =
        new Contest(designer, draft, check.rule()).winner().orElse(DecoderOptions.defaults());
    Verdict best = judge(chosen.asMap().isEmpty() ? draft : designer.draft(given, chosen));
    Set<DecoderOptions> tried = new HashSet<>(Set.of(best.design().resolvedOptions()));
    for (DecoderOptions fallback : fallbacks(best.design())) {
      if (best.misses().isEmpty() || check.exhausted()) {
        break;
      }
      Design design = designer.draft(given, fallback);
      if (tried.add(design.resolvedOptions())) {
        Verdict verdict = judge(design);
        best = verdict.beats(best) ? verdict : best;
      }
    }
    return best.misses().isEmpty()
        ? best.design()
        : best.design().withRemark(Design.MISSED_FAULTS, warning(best));
  }

  /** With {@code --prior}, a model's priors stay in proportion to its log-likelihood ratios. */
  private Verdict judge(Design design) {
    Verdict verdict = check.of(design);
    return design.problem() instanceof DemProblem
            && given.find(DecoderOption.PRIOR).isEmpty()
            && verdict.misses().size() <= REPAIRABLE * verdict.tried() + 1
        ? new PriorRepair(designer, check).repair(verdict)
        : verdict;
  }

  /** Returns the defaults to try if a design misses single faults, cheapest first. */
  private List<DecoderOptions> fallbacks(Design design) {
    DecoderOptions rules = DecoderOptions.defaults();
    DecoderOptions more =
        rules
            .withLegs(Math.max(RESCUE_LEGS, design.algorithm().relay().legs()))
            .with(DecoderOption.BASES, design.problem() instanceof DemProblem ? Bases.WHOLE : null);
    List<DecoderOptions> steps =
        Stream.of(List.of(rules), Neighbours.far(design), Neighbours.wider(design))
            .flatMap(List::stream)
            .toList();
    return Stream.concat(steps.stream(), steps.stream().map(more::overriddenBy)).toList();
  }

  private String warning(Verdict verdict) {
    DecoderOptions typed = given.only(DECISIVE);
    return String.format(
        Locale.ROOT,
        "this decoder misses single faults that could be corrected: %,d of %s%,d; %s",
        verdict.misses().size(),
        verdict.tried() == verdict.all() ? "" : "a sample of ",
        verdict.tried(),
        typed.asMap().isEmpty()
            ? "try --preset accurate, or tune"
            : "drop " + typed + ", and let Tannery choose");
  }
}
