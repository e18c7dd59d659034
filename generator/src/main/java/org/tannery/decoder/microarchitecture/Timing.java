package org.tannery.decoder.microarchitecture;

/**
 * The clocks that a data path takes.
 *
 * @param setup the clocks from loading to the result of the first stop test
 * @param perIteration the clocks from one stop test's result to the next
 * @param weighing the clocks from a stop test's result to the weight of that solution
 */
public record Timing(int setup, int perIteration, int weighing) {
  /** The one value of {@link #weighing} other than 0: a weight summed in two pipeline stages. */
  public static final int PIPELINED_WEIGHING = 2;

  /** The clocks that the controller adds to a pass: to start, to stop and to pass the result on. */
  public static final int CONTROL_CYCLES = 3;

  /** Makes the timing of a data path that has the weight as soon as the stop test's result. */
  public Timing(int setup, int perIteration) {
    this(setup, perIteration, 0);
  }

  /** Returns this timing with another delay of the weight. */
  public Timing withWeighing(int cycles) {
    return new Timing(setup, perIteration, cycles);
  }

  /** Tells whether the weight comes later than the stop test's result. */
  public boolean pipelinesWeight() {
    return weighing > 0;
  }

  /** Returns the clocks of a pass with so many iterations. */
  public long passCycles(int iterations) {
    return CONTROL_CYCLES + setup + weighing + (long) iterations * perIteration;
  }
}
