package org.tannery.decoder.calibration;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.Progress;
import org.tannery.algebra.BitSets;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.Measurements;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Deferral;
import org.tannery.decoder.graph.PriorSlots;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.mechanisms.Marginals;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.mechanisms.Quantizer;
import org.tannery.decoder.options.BasesKind;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.side.QuietModel;
import org.tannery.decoder.side.ReadoutErrors;
import org.tannery.decoder.side.ReadoutErrors.Misread;
import org.tannery.io.Text;

/**
 * Finds the priors that a newer model gives a core which can load them. The model is laid on the
 * core's own variables, since a fitted model seldom has just the same mechanisms.
 *
 * <p>Each prior moves from the core's own by what its probability has changed, so any that the
 * trial adjusted keeps its adjustment. A variable that no mechanism flips gets the largest.
 */
public final class Recalibration {
  private final Blueprint core;
  private final NewerModel newer;
  private final Progress progress;

  private Recalibration(Blueprint core, NewerModel newer, Progress progress) {
    this.core = core;
    this.newer = newer;
    this.progress = progress;
  }

  /** Returns the set to load, and warns of the mechanisms that the core lacks. */
  public static SoftInput priors(Blueprint core, NewerModel newer, Progress progress) {
    require(
        Arrays.stream(newer.model().priors()).allMatch(p -> p <= 0.5),
        "%s has an error with a probability above 0.5; give the priors with --llr instead",
        newer.model().name());
    Recalibration job = new Recalibration(core, newer, progress);
    return core.problem()
        .match(
            css -> css.ownPriors(),
            classical -> classical.ownPriors(),
            job::forShot,
            job::forRound);
  }

  private SoftInput forShot(DemProblem problem) {
    Mechanisms mechanisms =
        quiet(newer.model(), misreads(newer.measurements(), errors -> errors.ofShot(null)));
    VariableFinder finder = new VariableFinder(problem);
    return moved(problem.marginals(), laid(mechanisms, finder::next, true), 1);
  }

  /**
   * A window follows the typical round of each model. The newer one's ratios are scaled so that the
   * median keeps its prior, as it would in a new core.
   */
  private SoftInput forRound(StreamProblem problem) {
    Function<ReadoutErrors, List<Misread>> middle =
        errors -> errors.ofRound(errors.settled(), 2L * errors.settled());
    Mechanisms own =
        quiet(problem.model().middle().model(""), misreads(core.measurements(), middle));
    Mechanisms next =
        quiet(
            requireNonNull(newer.rounds()).middle().model(""),
            misreads(newer.measurements(), middle));
    BitSet off = SlotFinder.dead(problem, next);
    requireSwitchable(problem, off);
    Marginals older = laid(own, new SlotFinder(problem, new BitSet())::slots, false);
    Marginals present = laid(next, new SlotFinder(problem, off)::slots, true);
    double scale = medianLlr(older) / medianLlr(present);
    return moved(older, present, scale)
        .raising(SoftInput.table(problem.priorCount(), slot -> raise(older, present, scale, slot)))
        .switchingOff(off);
  }

  private static double medianLlr(Marginals marginals) {
    return Quantizer.medianLlr(marginals.probabilities().stream().filter(p -> p > 0).toList());
  }

  /** A slot's raise is the mean change in what its partners would give it. */
  private int raise(Marginals older, Marginals next, double scale, int slot) {
    Map<Integer, Double> now = next.aided(slot);
    double change =
        older.aided(slot).entrySet().stream()
            .filter(each -> now.containsKey(each.getKey()))
            .mapToDouble(
                each ->
                    scale * Math.max(0, requireNonNull(now.get(each.getKey())))
                        - Math.max(0, each.getValue()))
            .average()
            .orElse(older.aided(slot).isEmpty() ? 0 : Double.POSITIVE_INFINITY);
    long steps = Math.round(change * requireNonNull(core.problem().soft()).steps());
    return steps > PriorSlots.IGNORED
        ? PriorSlots.IGNORED
        : (int) Math.max(0, Math.min(PriorSlots.IGNORED - 1, steps));
  }

  private List<Misread> misreads(
      @Nullable Measurements measurements, Function<ReadoutErrors, List<Misread>> which) {
    return measurements == null || core.problem().readout() == null
        ? List.of()
        : which.apply(new ReadoutErrors(measurements));
  }

  private Mechanisms quiet(DetectorErrorModel model, List<Misread> soft) {
    SideInformation side = core.problem().side();
    Set<Integer> places = side == null ? Set.of() : Set.copyOf(side.heralds());
    int size = core.problem().inputFields().get(0).bits();
    BitSet heralds =
        BitSets.of(
            IntStream.range(0, model.detectors().rows()).filter(d -> places.contains(d % size)));
    return new Mechanisms(new QuietModel(model, heralds, soft).model());
  }

  /** What a window cannot explain at a dead detector must not be handed to a live one. */
  private void requireSwitchable(StreamProblem problem, BitSet off) {
    Deferral deferral = problem.graph().deferral();
    int size = problem.rounds().size();
    for (int check = 0; deferral != null && check < deferral.targets().size(); check++) {
      int target = deferral.target(check);
      require(
          !off.get(check % size) || target < 0 || off.get(target % size),
          "detector %d of a round is dead in %s, and this core hands its events to another; generate it with --no-defer",
          check % size,
          newer.model().name());
    }
  }

  private Marginals laid(
      Mechanisms mechanisms, Function<Effect, Optional<int[]>> finder, boolean warns) {
    List<Optional<int[]>> flips = mechanisms.effects().stream().map(finder).toList();
    if (warns) {
      warnOfLacking(mechanisms, flips);
    }
    return new Marginals(
        core.problem().priorCount(),
        m -> flips.get(m).stream().flatMapToInt(Arrays::stream),
        mechanisms.probabilities());
  }

  private SoftInput moved(Marginals older, Marginals next, double scale) {
    SoftFormat format = requireNonNull(core.problem().soft());
    SoftInput own = core.problem().ownPriors();
    return format.input(
        own.size(),
        v -> {
          if (next.probabilities().get(v) == 0) {
            // A slot that stands for no error of the typical round has not changed.
            return older.probabilities().get(v) == 0 ? own.sent(v) : format.largest();
          }
          int before =
              older.probabilities().get(v) == 0 ? own.sent(v) : format.quantise(llr(older, v));
          return format.fitted(own.sent(v) + format.quantise(scale * llr(next, v)) - before);
        });
  }

  private double llr(Marginals marginals, int variable) {
    return core.resolvedOptions().find(Option.BASES).equals(Optional.of(BasesKind.COUPLED))
        ? marginals.unaided(variable)
        : marginals.llr(variable);
  }

  private void warnOfLacking(Mechanisms mechanisms, List<Optional<int[]>> flips) {
    List<Double> p = mechanisms.probabilities();
    List<Integer> lacking =
        IntStream.range(0, p.size()).filter(m -> flips.get(m).isEmpty()).boxed().toList();
    if (lacking.isEmpty()) {
      return;
    } else if (lacking.size() == p.size()) {
      throw NewerModel.different(newer.model(), "the core has none of its errors");
    }
    progress.warn(
        Text.format(
            "the core lacks %,d of the %,d mechanisms %s %s, with %.3g%% of its probability, and the likeliest is %s;"
                + " the priors leave them out, so generate a new core if that share matters",
            lacking.size(),
            p.size(),
            core.streams() ? "in a round of" : "of",
            newer.model().name(),
            100
                * lacking.stream().mapToDouble(p::get).sum()
                / p.stream().mapToDouble(each -> each).sum(),
            mechanisms.effects().get(Collections.max(lacking, Comparator.comparing(p::get)))));
  }
}
