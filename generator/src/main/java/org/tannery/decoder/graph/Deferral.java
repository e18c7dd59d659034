package org.tannery.decoder.graph;

import java.util.List;

/**
 * What a window does if it finds no solution. It takes the guess that left the fewest checks unmet,
 * commits only the <em>sound</em> flips of that, whose checks are all met, and hands each committed
 * detector that stays lit on to the rounds that stay. That supposes errors which change no
 * observable, and the next window gets another try.
 *
 * @param targets for each check of the committed rounds, the check that its event goes to, or -1 if
 *     it is dropped
 * @param patience the unsolved windows in a row after which the targets' events are dropped. They
 *     would otherwise pile up until no window could be solved again.
 */
public record Deferral(List<Integer> targets, int patience) {
  /** Returns where the event of any check ends up. One that is not committed stays where it is. */
  public int target(int check) {
    return check < targets.size() ? targets.get(check) : check;
  }

  /** Tells whether a variable with these checks must be sound to be committed. */
  public boolean screens(int[] checks, Graph graph) {
    return checks[0] < targets.size() && !graph.untested().get(checks[0]);
  }
}
