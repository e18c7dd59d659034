package org.tannery.decoder.microarchitecture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Algorithm;

/**
 * How the hardware runs an algorithm on a problem.
 *
 * @param datapaths one for each graph; they run side by side
 * @param widths the widths of the numbers that they hold
 * @param input the stream that carries frames in
 * @param output the stream that carries results out
 * @param streaming the queue and the cap; null for a core that takes whole shots
 * @param intake how a frame goes straight into memory; null if it waits in registers
 */
public record Microarchitecture(
    List<Datapath> datapaths,
    Widths widths,
    Framing input,
    Framing output,
    @Nullable Streaming streaming,
    @Nullable Intake intake) {
  /** The clocks that a frame spends in the input and output buffers. */
  public static final int BUFFER_CYCLES = 2;

  /** Returns the flags in {@code m_axis_tuser}: converged, and in a streaming core cut short. */
  public int flags() {
    return streaming == null ? 1 : 2;
  }

  /** Returns the width of {@code m_axis_tuser}, which has the iteration count above the flags. */
  public int userBits() {
    return widths.iterations() + flags();
  }

  /** Returns the clocks per iteration of the slowest data path. */
  public int cyclesPerIteration() {
    return datapaths.stream().mapToInt(path -> path.timing().perIteration()).max().orElseThrow();
  }

  /** Returns the latency of a frame, or of a window, that reaches every limit of the algorithm. */
  public long worstCycles(Algorithm algorithm) {
    if (streaming != null) {
      int iterations = Math.min(algorithm.passIterations(), streaming.limit(streaming.queue()));
      return streaming.latency(iterations);
    }
    long pass =
        datapaths.stream()
            .mapToLong(path -> path.timing().passCycles(algorithm.passIterations()))
            .max()
            .orElseThrow();
    return BUFFER_CYCLES + intakeCycles() + algorithm.passes() * pass;
  }

  /** Returns the clocks that a frame takes, after its last beat, to reach its memory. */
  public int intakeCycles() {
    return intake == null ? 0 : intake.delay();
  }

  /** Returns the clocks that a frame of this latency adds to a run of frames with no stalls. */
  public long interval(long latency) {
    return Math.max(leastInterval(), latency - BUFFER_CYCLES - intakeCycles());
  }

  /** Returns the fewest clocks between frames. Each buffer is idle for one clock between them. */
  public int leastInterval() {
    return Math.max(intake == null ? 1 + input.beats() : intake.interval(), 1 + output.beats());
  }
}
