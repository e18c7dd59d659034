package org.tannery.decoder.graph;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a window does if it finds no solution. It takes the guess that left the fewest checks unmet,
 * commits only the <em>sound</em> flips of that, whose checks are all met, and hands each committed
 * detector that stays lit on to the rounds that stay. That supposes errors which change no
 * observable, and the next window gets another try.
 *
 * <p>Those events could pile up until no window can be solved again. So after a run of unsolved
 * windows, each one <em>forgets its past</em> until one is solved: every check that events are
 * handed to gets a likely variable of its own, which explains whatever is lit there. Clearing those
 * checks would not do. A wrong measurement would lose one of its two events, and if the code has
 * redundant checks, only a wrong measurement in every later round could explain the other.
 *
 * @param targets for each check of the committed rounds, the check that its event goes to, or -1 if
 *     it is dropped
 * @param patience the unsolved windows in a row after which the next one forgets its past
 */
public record Deferral(List<Integer> targets, int patience) {
  /** Returns where the event of any check ends up. One that is not committed stays where it is. */
  public int target(int check) {
    return check < targets.size() ? targets.get(check) : check;
  }

  /** Returns the checks that events are handed to, as the next window numbers them. */
  public IntStream receivers() {
    return targets.stream()
        .filter(to -> to >= 0)
        .mapToInt(to -> to - targets.size())
        .distinct()
        .sorted();
  }

  /** Tells whether a variable with these checks must be sound to be committed. */
  public boolean screens(int[] checks, Graph graph) {
    return checks[0] < targets.size() && !graph.untested().get(checks[0]);
  }
}
