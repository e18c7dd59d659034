package org.tannery.decoder.trial;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.options.BasesKind;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.trial.FaultCheck.Verdict;
import org.tannery.io.Text;

/**
 * Settles the options that the user left unset by trying them on the code: first on sampled shots,
 * and then on every single fault and any {@link DoubleFaults}. It is seeded, so it gives the same
 * design on every machine.
 */
public final class DesignTrial {
  /** The options that decide whether a single fault is corrected. */
  private static final List<Option<?>> DECISIVE =
      List.of(
          Option.MESSAGE_BITS,
          Option.SCALE,
          Option.OFFSET,
          Option.PRIOR,
          Option.ITERATIONS,
          Option.LEGS,
          Option.BASES);

  private static final List<Option<?>> ARITHMETIC =
      List.of(Option.SCALE, Option.OFFSET, Option.PRIOR);

  /** Given arithmetic is warned of if it fails this many times as often as the rules' does. */
  private static final double GROSS_HANDICAP = 8;

  /** The Relay legs that a design gets if plain min-sum misses single faults. */
  private static final int RESCUE_LEGS = 20;

  /** Another design may be larger, so it must miss fewer double faults by this factor. */
  private static final int PAIRS_GAIN = 2;

  /** Priors are moved only if at most this share of the faults is missed. */
  private static final double REPAIRABLE = 0.4;

  private final Designer designer;
  private final Blueprint draft;
  private final OptionSet given;
  private final FaultCheck check;

  private DesignTrial(Designer designer, OptionSet given) {
    this.designer = designer;
    this.given = given;
    draft = designer.draft(given);
    check = new FaultCheck(designer.quiet(draft), draft.checks());
  }

  /** Returns the design, with a remark if it misses single faults or is otherwise poor. */
  public static Blueprint run(Designer designer, OptionSet given) {
    return given.isOn(Option.CLASSICAL)
        ? designer.draft(given)
        : designer.briefly(given, brief -> new DesignTrial(brief, given).run());
  }

  private Blueprint run() {
    ArithmeticSearch search = new ArithmeticSearch(designer, draft, check.rule());
    OptionSet chosen = search.winner().orElse(OptionSet.defaults());
    Verdict singles =
        improved(chosen.isEmpty() ? draft : designer.draft(given, chosen), check, this::fallbacks);
    // Priors that come with each frame have a range of their own.
    Verdict best =
        draft.problem().framesHavePriors()
            ? singles
            : check
                .withPairs()
                .map(pairs -> improved(singles.design(), pairs, DesignTrial::wider))
                .orElse(singles);
    Blueprint design = best.design();
    Optional<String> warning =
        best.misses().isEmpty() ? handicap(search, design) : Optional.of(misses(best));
    return warning.map(design::withWeakness).orElse(design);
  }

  /** Repairs a design, and then tries other defaults in turn for as long as it misses faults. */
  private Verdict improved(
      Blueprint start, FaultCheck faults, Function<Blueprint, List<OptionSet>> others) {
    Verdict best = repaired(start, faults);
    Set<OptionSet> tried = new HashSet<>(Set.of(best.design().resolvedOptions()));
    for (OptionSet fallback : others.apply(start)) {
      if (best.misses().isEmpty() || faults.exhausted()) {
        break;
      }
      Blueprint other = designer.draft(given, fallback);
      if (tried.add(other.resolvedOptions())) {
        Verdict verdict = repaired(other, faults);
        best = verdict.beats(best, PAIRS_GAIN) ? verdict : best;
      }
    }
    return best;
  }

  /** Compares a scale, offset or prior that the user gave with those of the rules. */
  private Optional<String> handicap(ArithmeticSearch search, Blueprint design) {
    OptionSet typed = given.only(ARITHMETIC);
    if (typed.isEmpty()) {
      return Optional.empty();
    }

    return Optional.of(search.handicap(Neighbours.spelt(design), given.without(ARITHMETIC)))
        .filter(factor -> factor >= GROSS_HANDICAP)
        .map(
            factor ->
                Text.format(
                    "in a short trial, this decoder failed %.0f times as often as the default; %s",
                    factor, drop(typed)));
  }

  private static String drop(OptionSet typed) {
    return "drop " + typed + ", and let Tannery choose";
  }

  /** With {@code --prior}, a model's priors stay in proportion to its log-likelihood ratios. */
  private Verdict repaired(Blueprint design, FaultCheck faults) {
    Verdict verdict = faults.of(design);
    return design.model().isPresent()
            && !given.has(Option.PRIOR)
            && verdict.misses().size() <= REPAIRABLE * (verdict.tried() + verdict.pairs()) + 1
        ? new PriorRepair(designer, faults).repair(verdict)
        : verdict;
  }

  /** Returns the defaults to try if a design misses single faults, cheapest first. */
  private List<OptionSet> fallbacks(Blueprint design) {
    OptionSet rules = OptionSet.defaults();
    OptionSet more =
        rules
            .with(Option.LEGS, Math.max(RESCUE_LEGS, design.algorithm().relay().legs()))
            .with(Option.BASES, design.model().isPresent() ? BasesKind.WHOLE : null);
    List<OptionSet> steps =
        Stream.of(List.of(rules), Neighbours.far(design), Neighbours.wider(design))
            .flatMap(List::stream)
            .toList();
    return Stream.concat(steps.stream(), steps.stream().map(more::overriddenBy)).toList();
  }

  /** Returns those for double faults, which justify wider messages but not a larger graph. */
  private static List<OptionSet> wider(Blueprint design) {
    OptionSet kept =
        design
            .resolvedOptions()
            .only(List.of(Option.LEGS))
            .with(
                Option.BASES, design.resolvedOptions().find(Option.BASES).orElse(BasesKind.WHOLE));
    return Stream.concat(Neighbours.wider(design).stream(), Neighbours.widest().stream())
        .map(kept::overriddenBy)
        .toList();
  }

  private String misses(Verdict verdict) {
    OptionSet typed = given.only(DECISIVE);
    return MissReport.of(verdict, check.faults())
        + "; "
        + MissReport.tightCap(verdict.design())
            .orElse(typed.isEmpty() ? "try --preset accurate, or tune" : drop(typed));
  }
}
