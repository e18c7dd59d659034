package org.tannery.decoder.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tannery.decoder.graph.Deferral;
import org.tannery.decoder.graph.WarmStart;
import org.tannery.decoder.window.WindowCut.Variable;

/**
 * Finds where the events and the flips of a window go when it moves on. Both leave out a basis that
 * has no observables: it need not be solved, and measures no better for either.
 */
final class Successions {
  /**
   * Each try can take long, and gains little after these. With 2, [[288,12,18]] fails twice as
   * often.
   */
  private static final int PATIENCE = 4;

  /**
   * A cap cuts short many a window that is not hard. On the gross code, a longer run mostly fails.
   */
  private static final int CAPPED_PATIENCE = 16;

  private final List<Variable> variables;
  private final int size;
  private final int committed;

  /** The tested variables of a middle window, likeliest first. */
  private final List<Integer> usual = new ArrayList<>();

  /** Takes the places in a round, and the rounds that are committed. */
  Successions(List<Variable> variables, BitSet untested, int size, int commit) {
    this.variables = variables;
    this.size = size;
    committed = commit * size;
    for (int v = 0; v < variables.size(); v++) {
      if (variables.get(v).presence.middle() && !untested.get(checks(v)[0])) {
        usual.add(v);
      }
    }
    usual.sort(Comparator.comparingDouble(v -> -variables.get(v).probability));
  }

  /**
   * An event moves by errors that light just two detectors and change no observable. A wrong
   * measurement, which leads to the same place of a later round, comes before any likelier error.
   */
  Deferral deferral(boolean capped) {
    int[] onward = new int[committed];
    Arrays.fill(onward, -1);
    for (int v : usual) {
      int[] ends = checks(v);
      if (ends.length == 2
          && ends[0] < committed
          && variables.get(v).effect.observables().length == 0
          && (onward[ends[0]] < 0
              || (inPlace(ends[0], ends[1]) && !inPlace(ends[0], onward[ends[0]])))) {
        onward[ends[0]] = ends[1];
      }
    }
    for (int check = committed - 1; check >= 0; check--) {
      int next = onward[check];
      onward[check] = next >= 0 && next < committed ? onward[next] : next;
    }
    return new Deferral(
        Arrays.stream(onward).boxed().toList(), capped ? CAPPED_PATIENCE : PATIENCE);
  }

  private boolean inPlace(int check, int later) {
    return check % size == later % size;
  }

  /**
   * A flip is kept by the likeliest variable that has the same checks once the window has moved.
   */
  WarmStart warmStart(int prior) {
    Map<List<Integer>, Integer> byChecks = new HashMap<>();
    usual.forEach(v -> byChecks.putIfAbsent(moved(v, 0), v));
    List<Integer> sources = new ArrayList<>(Collections.nCopies(variables.size(), -1));
    for (int v : usual) {
      Integer heir = byChecks.remove(moved(v, committed));
      if (heir != null) {
        sources.set(heir, v);
      }
    }
    return new WarmStart(prior, List.copyOf(sources));
  }

  private List<Integer> moved(int variable, int by) {
    return Arrays.stream(checks(variable)).mapToObj(check -> check - by).toList();
  }

  private int[] checks(int variable) {
    return variables.get(variable).effect.detectors();
  }
}
