package org.tannery.shots;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.tannery.Internal;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.problem.StreamProblem;

/** Turns the variables that each window committed back into the mechanisms of the user's model. */
@Internal
public final class WindowExplainer {
  private final StreamProblem problem;
  private final Mechanisms mechanisms;
  private final int[] byPosition;
  private final int[][] checks;
  private final int[][] results;

  /** The likeliest mechanism with each effect, by its fingerprint. */
  private final Map<Long, Integer> exact = new HashMap<>();

  /** Prepares for a problem that was posed for the model. */
  public WindowExplainer(DetectorErrorModel model, StreamProblem problem) {
    this.problem = problem;
    mechanisms = new Mechanisms(model);
    byPosition = problem.rounds().byPosition();
    checks = problem.graph().checks().transpose().toArrays();
    results = problem.graph().observables().transpose().toArrays();
    Set<Integer> heralds = problem.side() == null ? Set.of() : Set.copyOf(problem.side().heralds());
    int[] positions = problem.rounds().positions();
    IntPredicate herald = d -> heralds.contains(positions[d] % problem.rounds().size());
    Explainer.likeliestFirst(mechanisms, herald)
        .forEach(
            m ->
                exact.putIfAbsent(
                    mechanisms
                        .effects()
                        .get(m)
                        .renumbered(d -> herald.test(d) ? -1 : d)
                        .fingerprint(),
                    m));
  }

  /**
   * Returns the model's columns. Two flips that are the parts of one mechanism give that one. A
   * flip that is no mechanism, alone or with another, is left out.
   */
  public BitSet mechanisms(List<BitSet> windows) {
    BitSet columns = new BitSet();
    for (int window = 0; window < windows.size(); window++) {
      int start = problem.start(window);
      Deque<Long> left = new ArrayDeque<>();
      windows.get(window).stream().forEach(v -> left.add(effect(v, start).fingerprint()));
      while (!left.isEmpty()) {
        long own = left.remove();
        Optional<Long> partner =
            left.stream().filter(other -> exact.containsKey(own ^ other)).findFirst();
        partner.ifPresent(left::remove);
        Optional.ofNullable(exact.get(own ^ partner.orElse(0L)))
            .ifPresent(m -> columns.flip(mechanisms.column(m)));
      }
    }
    return columns;
  }

  private Effect effect(int variable, int start) {
    int observables = problem.resultBits();
    return new Effect(
        Arrays.stream(checks[variable]).map(check -> byPosition[start + check]).sorted().toArray(),
        Arrays.stream(results[variable])
            .filter(bit -> bit < 2 * observables)
            .map(bit -> bit % observables)
            .toArray());
  }
}
