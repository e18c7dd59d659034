package org.tannery.decoder.calibration;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.mechanisms.DisjointSets;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.problem.DemProblem;

/** Finds the variables of a core that stand for the mechanisms of another model. */
public final class VariableFinder {
  private final boolean split;

  /** The detectors of a basis that the core does not decode, and its heralds. */
  private final BitSet ignored;

  /** The variables of the core's own mechanisms. A check matrix may have a column twice. */
  private final Map<Effect, Deque<int[]>> own = new HashMap<>();

  private final Graph graph;
  private final DisjointSets connected;
  private final List<Effect> variables;
  private final Map<Long, Integer> byFingerprint = new HashMap<>();

  public VariableFinder(DemProblem core) {
    graph = core.graph();
    split = core.parts() != null;
    ignored = BitSets.of(graph.untested().stream().filter(d -> graph.checks().row(d).length == 0));
    variables = Effect.ofColumns(graph.checks(), graph.observables());
    connected = new DisjointSets(graph.syndromeBits());
    for (int v = 0; v < variables.size(); v++) {
      int[] detectors = variables.get(v).detectors();
      Arrays.stream(detectors).forEach(d -> connected.join(detectors[0], d));
      byFingerprint.putIfAbsent(variables.get(v).fingerprint(), v);
    }
    List<Effect> effects =
        Effect.ofColumns(core.byMechanism(graph.checks()), core.byMechanism(graph.observables()));
    for (int m = 0; m < core.probabilities().size(); m++) {
      own.computeIfAbsent(effects.get(m), key -> new ArrayDeque<>()).add(core.variables(m));
    }
  }

  /** Returns the variables that together have the next mechanism's effect, if the core has such. */
  public Optional<int[]> next(Effect mechanism) {
    Effect seen = mechanism.renumbered(d -> ignored.get(d) ? -1 : d);
    Deque<int[]> same = own.get(seen);
    if (same != null) {
      return Optional.of(same.size() > 1 ? same.remove() : same.element());
    }
    if (seen.isSilent()) {
      return Optional.of(new int[0]);
    }
    return split ? parts(seen) : Optional.empty();
  }

  /** A new mechanism may still be one variable, or one in each basis. */
  private Optional<int[]> parts(Effect effect) {
    long whole = effect.fingerprint();
    Integer single = byFingerprint.get(whole);
    if (single != null) {
      return Optional.of(new int[] {single});
    }
    for (int first : graph.checks().row(effect.detectors()[0])) {
      Integer second = byFingerprint.get(whole ^ variables.get(first).fingerprint());
      if (second != null && basis(first) != basis(second)) {
        return Optional.of(new int[] {first, second});
      }
    }
    return Optional.empty();
  }

  /** The bases share no detector, so each connected part of the graph lies in one. */
  private int basis(int variable) {
    return connected.find(variables.get(variable).detectors()[0]);
  }
}
