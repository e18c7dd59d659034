package org.tannery.rtl.bench;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.code.Measurements;
import org.tannery.decoder.measurements.ConsistentResults;
import org.tannery.decoder.priors.ReadoutFormat;

/** The frames of another source, with raw results in place of their detection events. */
record MeasuredFrames(
    FrameSource events,
    Measurements measurements,
    @Nullable ReadoutFormat readout,
    SplittableRandom random)
    implements FrameSource {
  /** The share of soft results that are in doubt, in one frame or another. */
  private static final double[] DOUBTED = {0, 0.1, 0.3, 1};

  MeasuredFrames(
      FrameSource events, Measurements measurements, @Nullable ReadoutFormat readout, long seed) {
    this(events, measurements, readout, new SplittableRandom(~seed));
  }

  @Override
  public List<Stimulus> next(int answers, boolean hard) {
    List<Stimulus> drawn = events.next(answers, hard);
    List<Stimulus> frames = new ArrayList<>();
    for (int end = 1; end <= drawn.size(); end++) {
      if (drawn.get(end - 1).last()) {
        List<BitSet> shot =
            drawn.subList(frames.size(), end).stream()
                .map(each -> each.frame().syndrome())
                .toList();
        for (BitSet raw : ConsistentResults.draw(measurements, shot, random)) {
          Stimulus own = drawn.get(frames.size());
          frames.add(
              new Stimulus(
                  own.kind(),
                  own.frame().withSyndrome(readout == null ? raw : soft(raw, readout)),
                  own.last(),
                  own.surplus()));
        }
      }
    }
    return frames;
  }

  private BitSet soft(BitSet signs, ReadoutFormat format) {
    double share = DOUBTED[random.nextInt(DOUBTED.length)];
    int results = measurements.bits();
    BitSet doubts =
        BitSets.ofFields(
            results, format.doubtBits(), i -> random.nextDouble() < share ? random.nextInt() : 0);
    return format.pack(signs, doubts, results);
  }

  @Override
  public int burstLength(int most) {
    return events.burstLength(most);
  }

  @Override
  public long typicalCycles() {
    return events.typicalCycles();
  }

  @Override
  public List<Integer> idleChances() {
    return events.idleChances();
  }
}
