package org.tannery.decoder.algorithm;

/**
 * What further Relay legs made of an answer that the first leg could not find. A right answer is
 * soon found again. A wrong one is seldom found twice, and the legs often reach another instead.
 * The review never changes the answer, and the Verilog module of the same name matches it.
 *
 * @param iterations those that it has run, which a pass does not count as its own
 * @param missing how many of its {@link #SOLUTIONS} it has not found
 * @param disputed whether one that it found has other observables than the answer
 */
public record Review(int iterations, int missing, boolean disputed) {
  /** The solutions that a review looks for. */
  public static final int SOLUTIONS = 3;

  /** The iterations after which it gives up. */
  public static final int LIMIT = 255;

  /** That of an answer which needs none. */
  public static final Review NONE = new Review(0, 0, false);

  /** One that has not begun. */
  static final Review DUE = new Review(0, SOLUTIONS, false);

  Review iterated() {
    return new Review(iterations + 1, missing, disputed);
  }

  Review found(boolean agrees) {
    return new Review(iterations, missing - 1, disputed || !agrees);
  }

  boolean over() {
    return missing == 0 || iterations == LIMIT;
  }
}
