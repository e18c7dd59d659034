package org.tannery.decoder.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.mechanisms.Marginals;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.rounds.Rounds;

/**
 * Cuts a window out of a long experiment, at its start, in its middle and at its end, and makes one
 * set of variables of the three.
 *
 * <p>A variable that starts before the window has been committed, and is left out. One that reaches
 * past the window is cut off there, and merges with any that then look the same.
 */
final class WindowCut {
  /** The two ends share a variable with the middle if its log-likelihood ratio is this close. */
  private static final double SAME_LLR = 1.5;

  /** A variable of the long experiment, in the cut that starts at some round. */
  record Part(int variable, int start, Presence presence) {}

  /** A variable of the window. Its ratios are those of the first cut that has it. */
  static final class Variable {
    final Effect effect;
    final double probability;
    final double unaided;
    final SortedMap<Integer, Double> aided = new TreeMap<>();
    Presence presence = Presence.of(0);

    /** The variables of the long experiment that it stands for in each cut. */
    final List<Part> parts = new ArrayList<>();

    private Variable(Effect effect, double probability, double unaided) {
      this.effect = effect;
      this.probability = probability;
      this.unaided = unaided;
    }
  }

  private final DemProblem block;
  private final int size;
  private final int window;

  /** The variables of the long experiment, with positions in place of detectors. */
  private final List<Effect> parts;

  /**
   * What a variable that is cut off is taken for, by its detectors. Its observables are not read.
   */
  private final Map<Effect, Effect> atEnd = new HashMap<>();

  final List<Variable> variables = new ArrayList<>();
  private final Map<Effect, List<Integer>> byEffect = new HashMap<>();

  /**
   * Makes the cuts.
   *
   * @param block the problem of the long experiment
   * @param middle a round from which a window sees neither end
   */
  WindowCut(DemProblem block, Rounds rounds, int middle, int window) {
    this.block = block;
    this.window = window;
    size = rounds.size();
    int[] positions = rounds.positions();
    parts =
        Effect.ofColumns(block.graph().checks(), block.graph().observables()).stream()
            .map(part -> part.renumbered(d -> positions[d]))
            .toList();
    int end = (int) rounds.count() - window;
    parts.stream()
        .map(part -> within(part, end))
        .filter(Objects::nonNull)
        .forEach(part -> atEnd.putIfAbsent(part.on(detector -> true), part));
    add(middle, new Presence(false, true, false));
    add(0, new Presence(true, false, false));
    add(end, new Presence(false, false, true));
  }

  /** Gives each of these checks a variable of its own, for a window that forgets its past. */
  void addForgetting(IntStream checks) {
    checks.forEach(
        check -> {
          Variable variable = new Variable(new Effect(new int[] {check}, new int[0]), 0.5, 0);
          variable.presence = Presence.FORGETTING;
          variables.add(variable);
        });
  }

  /** Returns the most rounds between the earliest and the latest detector of one variable. */
  int reach() {
    return parts.stream()
        .map(Effect::detectors)
        .mapToInt(at -> at[at.length - 1] / size - at[0] / size)
        .max()
        .orElse(0);
  }

  /** Returns a variable as the window from a round sees it, or null if it starts outside. */
  private @Nullable Effect within(Effect part, int start) {
    int first = part.detectors()[0] - start * size;
    if (first < 0 || first >= window * size) {
      return null;
    }
    Effect moved = part.renumbered(at -> at - start * size);
    Effect cutOff = moved.on(at -> at < window * size);
    return cutOff.detectors().length == moved.detectors().length
        ? moved
        : atEnd.getOrDefault(cutOff, cutOff);
  }

  private void add(int start, Presence presence) {
    Map<Effect, Integer> own = new LinkedHashMap<>();
    int[] merged = new int[parts.size()];
    for (int v = 0; v < merged.length; v++) {
      Effect seen = within(parts.get(v), start);
      merged[v] = seen == null ? -1 : own.computeIfAbsent(seen, key -> own.size());
    }
    IntFunction<IntStream> flips =
        m -> Arrays.stream(block.variables(m)).map(v -> merged[v]).filter(v -> v >= 0);
    Marginals marginals = new Marginals(own.size(), flips, block.probabilities());
    int[] shared = new int[own.size()];
    own.forEach(
        (effect, v) ->
            shared[v] = share(effect, marginals.probabilities().get(v), marginals.unaided(v)));
    for (int v = 0; v < shared.length; v++) {
      Variable variable = variables.get(shared[v]);
      variable.presence = variable.presence.or(presence);
      marginals
          .aided(v)
          .forEach((partner, llr) -> variable.aided.putIfAbsent(shared[partner], llr));
    }
    for (int v = 0; v < merged.length; v++) {
      if (merged[v] >= 0) {
        variables.get(shared[merged[v]]).parts.add(new Part(v, start, presence));
      }
    }
  }

  /** Returns the variable with this effect and about this probability, which may be a new one. */
  private int share(Effect effect, double probability, double unaided) {
    List<Integer> alike = byEffect.computeIfAbsent(effect, key -> new ArrayList<>());
    for (int v : alike) {
      if (Math.abs(Mechanisms.llr(variables.get(v).probability) - Mechanisms.llr(probability))
          < SAME_LLR) {
        return v;
      }
    }
    alike.add(variables.size());
    variables.add(new Variable(effect, probability, unaided));
    return variables.size() - 1;
  }
}
