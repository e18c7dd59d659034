package org.tannery.decoder.calibration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.mechanisms.DisjointSets;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.problem.StreamProblem;

/** Finds the {@link PriorSlots slots} of a streaming core that stand for the errors of a round. */
final class SlotFinder {
  /** An error as likely as this leaves its detectors saying nothing. */
  private static final double RANDOM = 0.45;

  private final int size;

  /** The places that are off, or that the graph does not decode. */
  private final BitSet ignored;

  /** The bases share no detector, so each connected part of the places lies in one. */
  private final DisjointSets bases;

  /** The slots by the detectors that they still light, likeliest first. */
  private final Map<Effect, List<Integer>> byDetectors = new HashMap<>();

  private final List<Effect> effects;

  SlotFinder(StreamProblem problem, BitSet off) {
    Graph graph = problem.graph();
    size = problem.rounds().size();
    ignored = decoded(problem);
    ignored.flip(0, size);
    ignored.or(off);
    bases = new DisjointSets(size);
    List<Integer> variables = requireNonNull(graph.slots()).variables();
    int[] observables = IntStream.range(0, problem.resultBits()).toArray();
    List<Effect> all =
        Effect.ofColumns(graph.checks(), graph.observables().selectRows(observables));
    effects = variables.stream().map(all::get).toList();
    effects.forEach(
        each ->
            Arrays.stream(each.detectors())
                .forEach(at -> bases.join(each.detectors()[0] % size, at % size)));
    IntStream.range(0, variables.size())
        .boxed()
        .sorted(Comparator.comparingInt(slot -> graph.priors().of(variables.get(slot))))
        .forEach(
            slot ->
                byDetectors
                    .computeIfAbsent(seen(effects.get(slot), at -> true), key -> new ArrayList<>())
                    .add(slot));
  }

  private static BitSet decoded(StreamProblem problem) {
    return BitSets.of(
        Arrays.stream(problem.graph().nonEmptyChecks())
            .map(check -> check % problem.rounds().size()));
  }

  /** Returns the places that the core decodes, and that a round's errors leave dark or random. */
  static BitSet dead(StreamProblem problem, Mechanisms round) {
    BitSet lit = new BitSet();
    BitSet random = new BitSet();
    for (int m = 0; m < round.effects().size(); m++) {
      BitSet places =
          BitSets.of(
              Arrays.stream(round.effects().get(m).detectors())
                  .map(at -> at % problem.rounds().size()));
      lit.or(places);
      if (places.cardinality() == 1 && round.probabilities().get(m) >= RANDOM) {
        random.or(places);
      }
    }
    lit.andNot(random);
    BitSet dead = decoded(problem);
    dead.andNot(lit);
    return dead;
  }

  /** Returns a slot for each basis that a mechanism lights, if the core has them all. */
  Optional<int[]> slots(Effect mechanism) {
    int[] slots =
        Arrays.stream(mechanism.detectors())
            .filter(at -> !ignored.get(at % size))
            .map(at -> bases.find(at % size))
            .distinct()
            .map(basis -> slot(seen(mechanism, at -> bases.find(at % size) == basis), mechanism))
            .toArray();
    return Optional.of(slots).filter(all -> Arrays.stream(all).allMatch(slot -> slot >= 0));
  }

  /** At a small distance, two slots may differ only in their observables. */
  private int slot(Effect part, Effect mechanism) {
    List<Integer> alike = byDetectors.getOrDefault(part, List.of(-1));
    return alike.stream()
        .filter(
            slot ->
                slot >= 0
                    && Arrays.equals(effects.get(slot).observables(), mechanism.observables()))
        .findFirst()
        .orElse(alike.get(0));
  }

  /** Returns those of some detectors that count, moved so that they start in the first round. */
  private Effect seen(Effect effect, IntPredicate among) {
    Effect part = effect.on(at -> among.test(at) && !ignored.get(at % size));
    return part.isSilent() ? part : part.renumbered(at -> at - part.detectors()[0] / size * size);
  }
}
