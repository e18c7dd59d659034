package org.tannery.decoder.graph;

/**
 * The windows of a stream in which a variable exists. Where it does not, its posterior counts as
 * infinite: it never flips, and it affects no message.
 *
 * @param first whether it exists in a stream's first window
 * @param middle whether it exists in those between
 * @param last whether it exists in the last
 */
public record Presence(boolean first, boolean middle, boolean last) {
  /** The presence of most variables, and of all in a graph that is no window. */
  public static final Presence ALWAYS = new Presence(true, true, true);

  /** That of a variable which exists only in a window that {@link Deferral forgets its past}. */
  public static final Presence FORGETTING = new Presence(false, false, false);

  /** Returns the presence that has this {@link #code}. */
  public static Presence of(int code) {
    return new Presence((code & 1) != 0, (code & 2) != 0, (code & 4) != 0);
  }

  /** Returns it as three bits, from the first window up. */
  public int code() {
    return (first ? 1 : 0) + (middle ? 2 : 0) + (last ? 4 : 0);
  }

  /** Tells whether this is {@link #FORGETTING}. */
  public boolean forgetting() {
    return equals(FORGETTING);
  }

  /**
   * Tells whether the variable exists in a window. One that is both first and last has what either
   * end adds to a middle window, and lacks what either end takes away.
   */
  public boolean in(boolean isFirst, boolean isLast, boolean forgets) {
    if (forgetting()) {
      return forgets;
    }
    return middle
        ? (first || !isFirst) && (last || !isLast)
        : (first && isFirst) || (last && isLast);
  }

  /** Returns the windows that have either presence. */
  public Presence or(Presence other) {
    return of(code() | other.code());
  }
}
