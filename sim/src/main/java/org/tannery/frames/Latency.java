package org.tannery.frames;

import java.util.Arrays;
import org.tannery.Progress;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Design;
import org.tannery.decoder.Model;
import org.tannery.rtl.Framing;

/**
 * The clocks from a frame's last beat in to its first beat out, by the model, under the noise that
 * the priors are set for.
 *
 * @param shots the frames sampled
 * @param mean the mean
 * @param median the median
 * @param p99 the 99th percentile
 * @param p999 the 99.9th percentile
 * @param worst the most that any frame can take, which is exact
 * @param interval the mean clocks between frames that arrive back to back and are never stalled
 * @param converged the share of frames that converged
 */
public record Latency(
    int shots,
    double mean,
    long median,
    long p99,
    long p999,
    long worst,
    double interval,
    double converged) {
  /** Enough for ten frames beyond the 99.9th percentile. */
  public static final int SHOTS = 10_000;

  /** Samples the latency of a design, with a fixed seed. */
  public static Latency of(Design design, int shots, Progress progress) {
    Frames frames = new Frames(design, 0);
    Model model = new Model(design);
    // A buffer rests for one clock between frames.
    int transfer = 1 + Math.max(Framing.input(design).beats(), Framing.output(design).beats());
    long[] cycles = new long[shots];
    int converged = 0;
    for (int shot = 0; shot < shots; shot++) {
      progress.report("Sampling latency", shot, shots);
      Decoding decoding = model.decode(frames.noise(1).syndrome());
      cycles[shot] = decoding.cycles();
      converged += decoding.converged() ? 1 : 0;
    }
    Arrays.sort(cycles);
    return new Latency(
        shots,
        Arrays.stream(cycles).average().orElseThrow(),
        quantile(cycles, 0.5),
        quantile(cycles, 0.99),
        quantile(cycles, 0.999),
        design.worstCycles(),
        Arrays.stream(cycles)
            .map(c -> Math.max(transfer, c - Design.BUFFER_CYCLES))
            .average()
            .orElseThrow(),
        (double) converged / shots);
  }

  private static long quantile(long[] sorted, double share) {
    return sorted[(int) Math.ceil(share * sorted.length) - 1];
  }
}
