package org.tannery.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.problem.Problem;
import org.tannery.rtl.bench.FrameSource;
import org.tannery.rtl.bench.Stimulus;
import org.tannery.rtl.bench.TestFrames;

/**
 * Writes the scripts of a run: bursts of frames, with stalls, resets and loads of priors around
 * them.
 */
final class Stimuli {
  private static final int[] STALL_CHANCES = {0, 64, 192};
  private static final int LONGEST_WAIT = 1 << 20;

  /** So many answers can be under way at once, so a reset may catch every stage of the core. */
  private static final int BEFORE_RESET = 4;

  private final Blueprint design;
  private final Microarchitecture hardware;
  private final FrameSource source;
  private final @Nullable TestFrames priors;
  private final SplittableRandom random;
  private final int beats;
  private final int typicalCycles;
  private int bursts;

  /** Draws the frames of a design around the noise of a problem like its own. */
  Stimuli(Blueprint design, Problem noise, long seed) {
    this.design = design;
    hardware = design.microarchitecture();
    source = FrameSource.of(design, noise, seed);
    priors = noise.loadsPriors() ? new TestFrames(noise, ~seed) : null;
    random = new SplittableRandom(seed).split();
    beats = hardware.input().beats() + hardware.output().beats();
    typicalCycles = (int) Math.min(LONGEST_WAIT, source.typicalCycles());
  }

  /** Returns bursts in which so many answers come out, beside any before a reset. */
  List<Burst> next(int answers) {
    List<Burst> script = new ArrayList<>();
    for (int left = answers; left > 0; bursts++) {
      if (bursts % 2 == 1) {
        script.add(burst(BEFORE_RESET, 1 + random.nextInt(beats + 3 * typicalCycles)));
      }
      int count = source.burstLength(left);
      script.add(burst(count, 0));
      left -= count;
    }
    return script;
  }

  /** Combines each rate of idle clocks with each rate of stalls, starting with none of either. */
  private Burst burst(int answers, int resetAfter) {
    List<Integer> idleChances = source.idleChances();
    return new Burst(
        source.next(answers, resetAfter == 0).stream().map(this::resized).toList(),
        answers,
        idleChances.get(bursts % idleChances.size()),
        STALL_CHANCES[(bursts + bursts / STALL_CHANCES.length) % STALL_CHANCES.length],
        bursts % 4 == 3 ? 3 * typicalCycles : 0,
        resetAfter,
        priors == null
            ? List.of()
            : Stream.generate(() -> load(priors)).limit(random.nextInt(1 + mostLoads())).toList(),
        priors == null ? 0 : random.nextInt(1 + loadSpan(answers, resetAfter)));
  }

  /** It takes many loads before one ends in the very clock in which a window starts. */
  private int mostLoads() {
    return design.streams() && bursts % 2 == 0 ? 30 : 2;
  }

  /** Returns the clocks within which the loads begin. A reset should often cut one short. */
  private int loadSpan(int answers, int resetAfter) {
    return resetAfter > 0
        ? resetAfter
        : (int) Math.min(LONGEST_WAIT, (long) answers * (design.streams() ? typicalCycles : beats));
  }

  /** If tlast ends each set, one in four gets a random length. */
  private PriorLoad load(TestFrames sets) {
    int right = design.priorFraming().beats();
    boolean resized = design.resolvedOptions().isOn(Option.LOAD_TLAST) && random.nextInt(4) == 0;
    int[] lengths = {-1, 1, right, random.nextInt(1 - right, right + 2)};
    return new PriorLoad(
        design.problem().pack(sets.otherPriors()),
        resized ? Math.max(1 - right, lengths[random.nextInt(lengths.length)]) : 0);
  }

  /** If tlast ends each frame, one in four gets a random length. */
  private Stimulus resized(Stimulus frame) {
    int right = hardware.input().beats();
    return hardware.buffers().tlast() && random.nextInt(4) == 0
        ? new Stimulus(frame.kind(), frame.frame(), true, random.nextInt(1 - right, right + 2))
        : frame;
  }
}
