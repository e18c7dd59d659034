package org.tannery.decoder.microarchitecture;

import org.tannery.decoder.algorithm.Pass;

/**
 * The clocks that a data path takes.
 *
 * @param setup the clocks from loading to the result of the first stop test
 * @param perIteration the clocks from one stop test's result to the next
 * @param weighing the clocks, at most {@link #LONGEST_WEIGHING}, from a stop test's result to the
 *     weight of that solution
 * @param stages the clocks over which {@code --pipeline} spreads a layer
 */
public record Timing(int setup, int perIteration, int weighing, int stages) {
  /** The clocks of a weight that is summed in two pipeline stages. */
  public static final int LONGEST_WEIGHING = 2;

  /** The clocks that the controller adds to a pass: to start, to stop and to pass the result on. */
  public static final int CONTROL_CYCLES = 3;

  /** Makes the timing of a data path that has the weight as soon as the stop test's result. */
  public Timing(int setup, int perIteration) {
    this(setup, perIteration, 0, 1);
  }

  /**
   * Returns this timing with a later weight, and each layer spread out and tested in its last
   * clock.
   */
  public Timing pipelined(int weighCycles, int layerCycles) {
    return new Timing(
        setup + layerCycles - 1, perIteration * layerCycles, weighCycles, layerCycles);
  }

  /** Tells whether the weight comes later than the stop test's result. */
  public boolean delaysWeight() {
    return weighing > 0;
  }

  /** Returns the clocks of a pass, with those of its review. */
  public long passCycles(Pass pass) {
    return passCycles(pass.iterations() + pass.review().iterations())
        - (long) pass.skipped() * stages;
  }

  /** Returns the clocks of a pass with so many whole iterations. */
  public long passCycles(int iterations) {
    return CONTROL_CYCLES + setup + weighing + (long) iterations * perIteration;
  }
}
