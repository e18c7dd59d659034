package org.tannery.decoder.stream;

import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Deferral;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.microarchitecture.Timing;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Round;

/**
 * The window of one stream, which matches the Verilog module of the same name. Call {@link #next}
 * and {@link #commit} in turn.
 *
 * <p>Each round enters at the end of the window, and moves the others towards its start. So the
 * final readout is always the last round of its window. If it comes early, that window starts with
 * rounds that have no detection events left.
 */
public final class SlidingWindow {
  private final StreamProblem problem;
  private final Timing timing;
  private final Supplier<@Nullable Round> source;
  private final @Nullable QueueClock clock;
  private final int size;
  private final BitSet flips = new BitSet();
  private BitSet syndrome = new BitSet();
  private BitSet side = new BitSet(0);
  private @Nullable SoftInput loaded;
  private BitSet kept = new BitSet();
  private int wanted;
  private long unsolved;
  private boolean first = true;
  private boolean ended;

  /**
   * Starts a stream.
   *
   * @param source gives each round, or null to abandon the stream
   * @param clock follows the queue; without it, no window is cut short
   */
  public SlidingWindow(
      Blueprint design, Supplier<@Nullable Round> source, @Nullable QueueClock clock) {
    problem = design.streaming().problem();
    timing = design.streaming().timing();
    this.source = source;
    this.clock = clock;
    size = problem.rounds().size();
    wanted = problem.window();
    loaded = design.loaded();
  }

  /** Has a set of priors serve every window from now on. */
  public SlidingWindow loading(SoftInput priors) {
    loaded = priors;
    return this;
  }

  /** Makes this a stream that is joined in the middle, with nothing carried into its window. */
  public SlidingWindow joinedLate() {
    first = false;
    return this;
  }

  /** Takes the rounds of the next window, or returns null if the stream has none left. */
  public @Nullable Window next() {
    if (ended) {
      return null;
    }
    int taken = 0;
    for (; taken < wanted && !ended; taken++) {
      Round round = source.get();
      if (round == null) {
        return null;
      }
      ended = round.last();
      BitSet bits = round.bits().get(0, size);
      if (ended || (first && taken == 0)) {
        bits.and(ended ? problem.rounds().lastPlaces() : problem.rounds().firstPlaces());
      }
      shiftIn(bits);
      SideInformation words = problem.side();
      side = words == null ? side : words.shifted(side, bits, round.doubts());
    }
    Deferral deferral = problem.graph().deferral();
    boolean forgets = deferral != null && unsolved >= deferral.patience();
    int limit = clock == null ? Integer.MAX_VALUE : clock.take(taken);
    return new Window(
        syndrome, side, loaded, warmFlips(taken), first, ended, forgets, taken, limit);
  }

  /** Returns those of the kept flips that a window with so many new rounds starts from. */
  private BitSet warmFlips(int taken) {
    if (!ended) {
      return kept;
    }
    // A window that ends early has moved on by fewer rounds than the kept flips have.
    return BitSets.of(
        kept.stream().filter(v -> taken == wanted && problem.graph().presence(v).last()));
  }

  private void shiftIn(BitSet round) {
    int checks = problem.graph().syndromeBits();
    syndrome = syndrome.get(size, checks);
    for (int bit = round.nextSetBit(0); bit >= 0; bit = round.nextSetBit(bit + 1)) {
      syndrome.set(checks - size + bit);
    }
  }

  /** Commits the flips that a pass found in the latest window. */
  public WindowResult commit(Window window, WindowPass outcome) {
    int iterations = outcome.pass().iterations();
    flips.xor(outcome.committed());
    syndrome = (BitSet) syndrome.clone();
    syndrome.clear(0, problem.commit() * size);
    syndrome.xor(outcome.carry());
    syndrome.andNot(problem.off(window.loaded()));
    kept = outcome.kept();
    unsolved = outcome.pass().converged() ? 0 : unsolved + 1;
    wanted = problem.commit();
    first = false;
    if (clock != null) {
      clock.decode(iterations);
    }
    return new WindowResult(
        window, outcome, (BitSet) flips.clone(), window.rounds() + timing.passCycles(iterations));
  }
}
