package org.tannery.decoder.rounds;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tannery.algebra.BitSets;

/**
 * Gives the rounds of one shot in turn. It asks for no detector before it needs it, unless the
 * model does not number them in order of time.
 */
public final class ShotRounds implements Supplier<Round> {
  private final Rounds rounds;
  private IntFunction<BitSet> detectors;
  private final long opening;
  private final long closing;

  /** The rounds that have been read but not yet given. */
  private BitSet ahead = new BitSet();

  private long round;

  /** Takes the source of the shot, which gives so many more of its detectors at each call. */
  public ShotRounds(Rounds rounds, IntFunction<BitSet> detectors) {
    this.rounds = rounds;
    this.detectors = detectors;
    opening = rounds.firstRounds();
    closing = rounds.count() - rounds.lastRounds();
  }

  /** Returns the rounds of a shot that is known whole. */
  public static ShotRounds of(Rounds rounds, BitSet shot) {
    return new ShotRounds(rounds, pieces(shot));
  }

  /** Gives so many more bits of a shot at each call. */
  public static IntFunction<BitSet> pieces(BitSet shot) {
    AtomicInteger read = new AtomicInteger();
    return bits -> shot.get(read.get(), read.addAndGet(bits));
  }

  @Override
  public Round get() {
    List<Integer> order = rounds.order();
    if (round == 0 && !order.isEmpty()) {
      BitSet shot = detectors.apply(order.size());
      detectors =
          pieces(BitSets.of(IntStream.range(0, order.size()).filter(i -> shot.get(order.get(i)))));
    }
    if (round == 0 || round == closing) {
      List<Integer> positions = round == 0 ? rounds.first() : rounds.last();
      detectors.apply(positions.size()).stream()
          .forEach(detector -> ahead.set(positions.get(detector)));
    } else if (round < closing && round >= opening) {
      ahead = detectors.apply(rounds.size());
    }
    BitSet bits = ahead.get(0, rounds.size());
    ahead = ahead.get(rounds.size(), rounds.size() + ahead.length());
    return new Round(bits, ++round == rounds.count());
  }
}
