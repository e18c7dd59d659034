package org.tannery.fpga;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tannery.Progress;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.engine.StreamEngine;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.noise.RoundNoise;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.decoder.stream.SlidingWindow;

/**
 * The clocks from a frame's last beat in to its first beat out, under the noise that the priors are
 * set for. In a streaming core, that frame is the round that completes a window.
 *
 * @param shots the frames or windows sampled
 * @param p999 the 99.9th percentile
 * @param interval the mean clocks between frames that arrive back to back and are never stalled
 */
record Latency(int shots, double mean, long p999, double interval) {
  /** Enough for ten frames beyond the 99.9th percentile. */
  static final int SHOTS = 10_000;

  /** Fewer frames have no 99.9th percentile, and may lack the slow ones that decide the mean. */
  static final int ENOUGH_SHOTS = 1000;

  /** The default seed of {@code simulate}, which therefore sees the same shots. */
  private static final long SEED = 1;

  /** The windows of each sampled stream. Many streams fill the lanes of the batch engine. */
  private static final int STREAM_WINDOWS = 100;

  /** Tells whether the sample is too small to rely on. */
  boolean rough() {
    return shots < ENOUGH_SHOTS;
  }

  /** A quick estimate takes fewer shots, in less time than the batch engine needs to warm up. */
  static Latency of(Blueprint design, int shots, Progress progress) {
    Engine engine = shots < SHOTS ? Engine.plain(design) : Engine.fastest(design);
    if (engine instanceof StreamEngine streams) {
      return ofWindows(design, streams, shots, progress);
    }
    Noise noise = Noise.of(design, 1);
    LongStream.Builder sampled = LongStream.builder();
    for (int shot = 0; shot < shots; shot++) {
      progress.report("Sampling latency", shot, shots);
      engine.submit(noise.draw(SEED, shot).frame(), decoding -> sampled.add(decoding.cycles()));
    }
    engine.flush();
    long[] cycles = sampled.build().toArray();
    return of(
        cycles,
        Arrays.stream(cycles).map(design.microarchitecture()::interval).average().orElseThrow());
  }

  /** Samples the windows of endless streams, of which a capped core has its promised rate. */
  private static Latency ofWindows(
      Blueprint design, StreamEngine engine, int windows, Progress progress) {
    StreamProblem problem = design.streaming().problem();
    RoundNoise noise = new RoundNoise(design, 1);
    Rounds endless = problem.rounds().withMeasured(Integer.MAX_VALUE);
    IntStream.Builder sampled = IntStream.builder();
    for (int done = 0; done < windows; done += STREAM_WINDOWS) {
      progress.report("Sampling latency", done, windows);
      int own = Math.min(STREAM_WINDOWS, windows - done);
      Iterator<Round> rounds =
          Stream.generate(noise.stream(endless, SEED, done))
              .limit(problem.window() + (own - 1L) * problem.commit())
              .iterator();
      engine.submit(
          new SlidingWindow(
              design,
              () -> rounds.hasNext() ? rounds.next() : null,
              QueueClock.atPromisedRate(design)),
          result -> sampled.add(result.pass().iterations()));
    }
    engine.flush();
    int[] iterations = sampled.build().toArray();
    Streaming streaming = design.streaming();
    double pass =
        Arrays.stream(iterations).mapToLong(streaming.timing()::passCycles).average().orElseThrow();
    return of(
        Arrays.stream(iterations).mapToLong(streaming::latency).toArray(),
        Math.max(design.microarchitecture().leastInterval(), 1 + pass / problem.commit()));
  }

  private static Latency of(long[] cycles, double interval) {
    Arrays.sort(cycles);
    return new Latency(
        cycles.length,
        Arrays.stream(cycles).average().orElseThrow(),
        cycles[(int) Math.ceil(0.999 * cycles.length) - 1],
        interval);
  }
}
