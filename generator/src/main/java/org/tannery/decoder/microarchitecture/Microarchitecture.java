package org.tannery.decoder.microarchitecture;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.code.Measurements;
import org.tannery.decoder.algorithm.Algorithm;

/**
 * How the hardware runs an algorithm on a problem.
 *
 * @param datapaths one for each graph
 * @param shared whether the graphs take turns on one data path, and do not run side by side
 * @param quick whether the first pass starts in the clock in which its frame is taken
 * @param widths the widths of the numbers that they hold
 * @param input the stream that carries frames in
 * @param output the stream that carries results out
 * @param buffers how those two streams behave between frames
 * @param frontEnd where syndromes wait, and when an answer is final
 * @param measurements how detectors are formed before that; null if the frames hold them
 */
public record Microarchitecture(
    List<Datapath> datapaths,
    boolean shared,
    boolean quick,
    Widths widths,
    Framing input,
    Framing output,
    Buffers buffers,
    FrontEnd frontEnd,
    @Nullable Measurements measurements) {
  /** The clocks that a frame spends in the input and output buffers. */
  public static final int BUFFER_CYCLES = 2;

  /** Returns the front end if it is a sliding window. */
  public @Nullable Streaming streaming() {
    return frontEnd instanceof Streaming window ? window : null;
  }

  /** Tells whether it has a cap that keeps each round's deadline. */
  public boolean deadline() {
    return frontEnd instanceof Streaming window && window.deadline();
  }

  /** Returns the front end if it puts a frame straight into memory. */
  public @Nullable Intake intake() {
    return frontEnd instanceof Intake intake ? intake : null;
  }

  /** Returns the data paths that are built. */
  public List<Datapath> built() {
    return shared ? datapaths.subList(0, 1) : datapaths;
  }

  /** Returns the clocks that a layer takes, which are the same on every data path. */
  public int stages() {
    return datapaths.get(0).timing().stages();
  }

  /** Returns the clocks per iteration of the slowest data path. */
  public int cyclesPerIteration() {
    return datapaths.stream().mapToInt(path -> path.timing().perIteration()).max().orElseThrow();
  }

  /** Returns the latency of a frame, or of a window, that reaches every limit of the algorithm. */
  public long worstCycles(Algorithm algorithm) {
    if (frontEnd instanceof Streaming streaming) {
      int iterations = Math.min(algorithm.passIterations(), streaming.limit(streaming.queue()));
      return streaming.latency(iterations);
    }
    long[] each =
        datapaths.stream()
            .mapToLong(path -> path.timing().passCycles(algorithm.passIterations()))
            .toArray();
    return fixedCycles()
        + together(each) * (algorithm.sums() ? 2 : 1)
        + (algorithm.joint() ? Arrays.stream(each).max().orElseThrow() : 0);
  }

  /**
   * Returns the clocks for a pass on every graph, given those that each would take alone. On a
   * shared data path, the second starts as soon as the first has stopped.
   */
  public long together(long[] each) {
    return shared
        ? each[0] + each[1] - 1 - datapaths.get(0).timing().weighing()
        : Math.max(each[0], each[each.length - 1]);
  }

  /** Returns what a frame's latency has beside its passes. */
  public int fixedCycles() {
    return BUFFER_CYCLES + intakeCycles() - (quick ? 1 : 0);
  }

  /** Returns the clocks that a frame takes, after its last beat, to reach its memory. */
  public int intakeCycles() {
    return frontEnd instanceof Intake intake ? intake.delay() : 0;
  }

  /** Returns the clocks that a frame of this latency adds to a run of frames with no stalls. */
  public long interval(long latency) {
    return Math.max(leastInterval(), latency - BUFFER_CYCLES - intakeCycles());
  }

  /** Returns the fewest clocks between frames. */
  public int leastInterval() {
    return Math.max(
        frontEnd instanceof Intake intake ? intake.interval() : buffers.interval(input),
        buffers.interval(output));
  }
}
