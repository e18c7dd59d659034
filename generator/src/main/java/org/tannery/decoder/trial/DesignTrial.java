package org.tannery.decoder.trial;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tannery.decoder.Bases;
import org.tannery.decoder.DecoderOption;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Designer;
import org.tannery.decoder.problem.ModelProblem;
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

  private static final List<DecoderOption<?>> ARITHMETIC =
      List.of(DecoderOption.SCALE, DecoderOption.OFFSET, DecoderOption.PRIOR);

  /** Given arithmetic is warned of if it fails this many times as often as the rules' does. */
  private static final double GROSS_HANDICAP = 8;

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

  /** Returns the design, with a remark if it misses single faults or is otherwise poor. */
  public Design run() {
    Contest contest = new Contest(designer, draft, check.rule());
    DecoderOptions chosen = contest.winner().orElse(DecoderOptions.defaults());
    Verdict best = judge(chosen.asMap().isEmpty() ? draft : designer.draft(given, chosen));
    Set<DecoderOptions> tried = new HashSet<>(Set.of(best.design().resolvedOptions()));
    for (DecoderOptions fallback : fallbacks(best.design())) {
      if (best.misses().isEmpty() || check.exhausted()) {
        break;
      }
      Design other = designer.draft(given, fallback);
      if (tried.add(other.resolvedOptions())) {
        Verdict verdict = judge(other);
        best = verdict.beats(best) ? verdict : best;
      }
    }
    Design design = best.design();
    Optional<String> warning =
        best.misses().isEmpty() ? handicap(contest, design) : Optional.of(misses(best));
    return warning.map(text -> design.withRemark(Design.WEAKNESS, text)).orElse(design);
  }

  /** Compares a scale, offset or prior that the user gave with those of the rules. */
  private Optional<String> handicap(Contest contest, Design design) {
    DecoderOptions typed = given.only(ARITHMETIC);
    if (typed.asMap().isEmpty()) {
      return Optional.empty();
    }
    DecoderOptions others =
        given.only(
            DecoderOption.all().stream().filter(each -> !ARITHMETIC.contains(each)).toList());
    return Optional.of(contest.handicap(Neighbours.spelt(design), others))
        .filter(factor -> factor >= GROSS_HANDICAP)
        .map(
            factor ->
                String.format(
                    Locale.ROOT,
                    "in a short trial, this decoder failed %.0f times as often as the default; %s",
                    factor,
                    drop(typed)));
  }

  private static String drop(DecoderOptions typed) {
    return "drop " + typed + ", and let Tannery choose";
  }

  /** With {@code --prior}, a model's priors stay in proportion to its log-likelihood ratios. */
  private Verdict judge(Design design) {
    Verdict verdict = check.of(design);
    return design.problem() instanceof ModelProblem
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
            .with(
                DecoderOption.BASES, design.problem() instanceof ModelProblem ? Bases.WHOLE : null);
    List<DecoderOptions> steps =
        Stream.of(List.of(rules), Neighbours.far(design), Neighbours.wider(design))
            .flatMap(List::stream)
            .toList();
    return Stream.concat(steps.stream(), steps.stream().map(more::overriddenBy)).toList();
  }

  private String misses(Verdict verdict) {
    DecoderOptions typed = given.only(DECISIVE);
    return String.format(
        Locale.ROOT,
        "this decoder misses single faults that could be corrected: %,d of %s%,d; %s",
        verdict.misses().size(),
        verdict.tried() == verdict.all() ? "" : "a sample of ",
        verdict.tried(),
        typed.asMap().isEmpty() ? "try --preset accurate, or tune" : drop(typed));
  }
}
