package org.tannery.rtl.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.noise.RoundNoise;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.Rounds;

/** Streams of many lengths for a streaming core, with some hard rounds in them. */
final class StreamFrames implements FrameSource {
  private static final double[] RATES = {1, 0.1, 0.5, 1, 1.5};

  private static final int LONGEST_BURST = 100;

  /** The share of a hard round's detectors that fire at random. */
  private static final double[] HARD_DENSITIES = {0.5, 1, 0.1, 0.25};

  /** The first so many of those kinds come early, so that even a short run has them. */
  private static final int EARLY_KINDS = 2;

  private static final int EARLY = 24;

  private final Blueprint design;
  private final StreamProblem problem;
  private final long seed;
  private final SplittableRandom random;
  private final List<RoundNoise> noises;
  private final double hardShare;

  private long streams;
  private long rounds;

  StreamFrames(Blueprint design, long seed) {
    this.design = design;
    problem = design.streaming().problem();
    this.seed = seed;
    random = new SplittableRandom(seed);
    noises = Arrays.stream(RATES).mapToObj(rate -> new RoundNoise(design, rate)).toList();
    // A hard round may run several windows to the iteration limit, so the higher that is, the
    // fewer there are.
    hardShare = Math.min(0.5, 5.0 / design.algorithm().passIterations()) / problem.window();
  }

  @Override
  public List<Stimulus> next(int windows, boolean hard) {
    List<Stimulus> frames = new ArrayList<>();
    for (int left = windows; left > 0; ) {
      int count =
          streams == 0 ? left : 1 + random.nextInt(random.nextBoolean() ? left : Math.min(left, 2));
      addStream(count, hard ? hardShare : 0, frames);
      left -= count;
    }
    return frames;
  }

  /** The first burst is one long stream, which fills the queue. */
  @Override
  public int burstLength(int most) {
    return streams == 0
        ? Math.max(1, most / 2)
        : Math.min(
            most,
            1
                + random.nextInt(
                    Math.max(LONGEST_BURST, 2 * design.streaming().queue() / problem.commit())));
  }

  @Override
  public long typicalCycles() {
    return design.streaming().cycles(2)
        + problem.window() * (1L + design.microarchitecture().input().beats());
  }

  /** With 240 and 250, the queue of a quick core is mostly empty. With 0, it is full. */
  @Override
  public List<Integer> idleChances() {
    return List.of(0, 240, 64, 250, 192);
  }

  /** A stream that is too short for the model's opening and closing rounds is cut off early. */
  private void addStream(int windows, double hardShare, List<Stimulus> frames) {
    int count =
        windows == 1
            ? 1 + random.nextInt(problem.window())
            : problem.window()
                + (windows - 1) * problem.commit()
                - random.nextInt(problem.commit());
    Rounds length = problem.model().lasting(Math.max(count - 1, problem.model().fewestMeasured()));
    Supplier<Round> source =
        noises.get((int) (streams % RATES.length)).stream(length, seed, streams++);
    // Some states of a check unit arise only when every round of a window is hard.
    boolean allHard = windows <= 2 && random.nextDouble() < hardShare * problem.window();
    for (int round = 0; round < count; round++) {
      BitSet bits = allHard ? randomBits(0.5) : source.get().bits();
      boolean early = hardShare > 0 && ++rounds % EARLY == 0 && rounds <= EARLY_KINDS * EARLY;
      if (early || random.nextDouble() < hardShare) {
        int kind = early ? (int) (rounds / EARLY) - 1 : random.nextInt(HARD_DENSITIES.length);
        bits.or(randomBits(HARD_DENSITIES[kind]));
      }
      if (round == 0 || round == count - 1) {
        // The core must ignore the places that have no detector.
        BitSet junk = randomBits(0.5);
        junk.andNot(round == count - 1 ? length.lastPlaces() : length.firstPlaces());
        bits.or(junk);
      }
      frames.add(new Stimulus("a round", Frame.of(bits), round == count - 1, 0));
    }
  }

  private BitSet randomBits(double density) {
    return BitSets.of(
        IntStream.range(0, problem.inputBits()).filter(bit -> random.nextDouble() < density));
  }
}
