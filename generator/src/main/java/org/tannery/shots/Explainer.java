package org.tannery.shots;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.calibration.VariableFinder;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.problem.DemProblem;

/** Turns the variables that a decoder flipped back into the mechanisms of the user's model. */
final class Explainer {
  private final Mechanisms mechanisms;

  /** The likeliest mechanism that flips exactly these one or two variables, lowest first. */
  private final Map<List<Integer>, Integer> exact = new HashMap<>();

  /** The likeliest mechanism that flips each variable, for one that no mechanism flips alone. */
  private final Map<Integer, Integer> nearest = new HashMap<>();

  /** Prepares for a model of the problem's experiment. */
  Explainer(DetectorErrorModel model, DemProblem problem) {
    mechanisms = new Mechanisms(model);
    List<Optional<int[]>> flips =
        mechanisms.effects().stream().map(new VariableFinder(problem)::next).toList();
    likeliestFirst(
            mechanisms,
            problem.side() == null ? d -> false : Set.copyOf(problem.side().heralds())::contains)
        .forEach(
            m -> {
              List<Integer> variables =
                  flips.get(m).stream().flatMapToInt(Arrays::stream).boxed().toList();
              exact.putIfAbsent(variables, m);
              variables.forEach(v -> nearest.putIfAbsent(v, m));
            });
  }

  /** An answer does not tell which heralds fired, so the mechanisms that need none come first. */
  static Stream<Integer> likeliestFirst(Mechanisms mechanisms, IntPredicate herald) {
    return IntStream.range(0, mechanisms.effects().size())
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(
                    m -> Arrays.stream(mechanisms.effects().get(m).detectors()).anyMatch(herald))
                .thenComparingDouble(m -> -mechanisms.probabilities().get(m)));
  }

  /** Returns the model's columns. Two flips that are the parts of one mechanism give that one. */
  BitSet mechanisms(Answer answer) {
    BitSet columns = (BitSet) mechanisms.assumed().clone();
    BitSet left = (BitSet) answer.passes().get(0).flipped().clone();
    for (int v = left.nextSetBit(0); v >= 0; v = left.nextSetBit(v + 1)) {
      Integer chosen = exact.getOrDefault(List.of(v), nearest.get(v));
      for (int w = left.nextSetBit(v + 1); w >= 0; w = left.nextSetBit(w + 1)) {
        if (exact.containsKey(List.of(v, w))) {
          chosen = exact.get(List.of(v, w));
          left.clear(w);
          break;
        }
      }
      if (chosen != null) {
        columns.flip(mechanisms.column(chosen));
      }
    }
    return columns;
  }
}
