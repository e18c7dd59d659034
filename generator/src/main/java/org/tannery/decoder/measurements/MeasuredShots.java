package org.tannery.decoder.measurements;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.rounds.ShotRounds;

/** Reads shots of one length, each with its results in the order of Stim's measurement record. */
public final class MeasuredShots {
  private final Measurements measurements;
  private final @Nullable ReadoutFormat readout;
  private final int width;
  private final @Nullable Rounds length;
  private final DetectorFormer former;
  private final Parities expected;
  private final BitSet unswept;
  private int @Nullable [] byPosition;

  /**
   * Makes a reader.
   *
   * @param readout the format of a result, or null if it is a single bit
   * @param length the rounds of a shot, or null if a frame holds it whole
   */
  public MeasuredShots(
      Measurements measurements, @Nullable ReadoutFormat readout, @Nullable Rounds length) {
    this.readout = readout;
    width = readout == null ? 1 : readout.bits();
    this.measurements = measurements;
    this.length = length;
    former = new DetectorFormer(measurements, readout);
    expected = new Parities(measurements.expected());
    unswept = expected.of(new long[0]);
  }

  /** Returns the frames in a shot. */
  public long count() {
    return length == null ? 1 : length.count();
  }

  /** Returns the results in a shot. */
  public long results() {
    return measurements.results(count());
  }

  /** Tells whether the first so many results of a shot are whole frames. */
  public boolean endsFrame(long taken) {
    long opening = Math.min(measurements.frames().size(), count() - 1);
    long beyond = taken - measurements.resultsBefore(opening);
    return beyond <= 0
        ? LongStream.rangeClosed(1, opening).anyMatch(r -> measurements.resultsBefore(r) == taken)
        : taken == results()
            || (taken <= measurements.resultsBefore(count() - 1)
                && beyond % measurements.frame(opening, false).results() == 0);
  }

  /**
   * Gives the frames of one shot in turn, as a core takes them.
   *
   * @param results gives so many more bits of its results at each call
   */
  public Supplier<Round> frames(IntFunction<BitSet> results, BitSet sweepBits) {
    return new Supplier<>() {
      private long round;

      @Override
      public Round get() {
        boolean last = round == count() - 1;
        MeasurementMap map = measurements.frame(round++, last);
        return frame(map, results.apply(map.results() * width), sweepBits, last);
      }
    };
  }

  private Round frame(MeasurementMap map, BitSet results, BitSet sweepBits, boolean last) {
    if (map.sweepBits() == 0) {
      return new Round(results, last);
    }
    BitSet sweeps =
        readout == null ? sweepBits : readout.pack(sweepBits, new BitSet(), map.sweepBits());
    return new Round(BitSets.joined(results, map.results() * width, sweeps), last);
  }

  /** Gives the detection events of those frames. */
  public Supplier<Round> events(IntFunction<BitSet> results, BitSet sweepBits) {
    Supplier<Round> frames = frames(results, sweepBits);
    return () -> former.next(frames.get());
  }

  /**
   * Returns the detectors of a whole shot in the order of its model, and its doubts frame by frame.
   */
  public Round whole(BitSet results, BitSet sweepBits) {
    if (length == null) {
      return former.next(frame(measurements.frames().get(0), results, sweepBits, true));
    }
    byPosition = byPosition == null ? length.byPosition() : byPosition;
    Supplier<Round> rounds = events(ShotRounds.pieces(results), sweepBits);
    BitSet detectors = new BitSet();
    BitSet doubts = new BitSet(0);
    for (int start = 0; start < byPosition.length; start += length.size()) {
      Round round = rounds.get();
      int low = start / length.size() * measurements.bits() * (width - 1);
      for (int bit = round.doubts().nextSetBit(0);
          bit >= 0;
          bit = round.doubts().nextSetBit(bit + 1)) {
        doubts.set(low + bit);
      }
      BitSet lit = round.bits();
      for (int place = lit.nextSetBit(0); place >= 0; place = lit.nextSetBit(place + 1)) {
        if (byPosition[start + place] >= 0) {
          detectors.set(byPosition[start + place]);
        }
      }
    }
    return new Round(detectors, true, doubts);
  }

  /** Returns the observables as they were measured in the latest shot. */
  public BitSet measured() {
    return former.measured();
  }

  /** Returns those that differ from their values without noise, which a decoder should predict. */
  public BitSet flips(BitSet sweepBits) {
    BitSet values = sweepBits.isEmpty() ? unswept : expected.of(sweepBits.toLongArray());
    return values.isEmpty() ? measured() : BitSets.sum(values, measured());
  }
}
