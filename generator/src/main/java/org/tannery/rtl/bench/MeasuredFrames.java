package org.tannery.rtl.bench;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.tannery.code.Measurements;
import org.tannery.decoder.measurements.ConsistentResults;

/** The frames of another source, with raw results in place of their detection events. */
record MeasuredFrames(FrameSource events, Measurements measurements, SplittableRandom random)
    implements FrameSource {
  MeasuredFrames(FrameSource events, Measurements measurements, long seed) {
    this(events, measurements, new SplittableRandom(~seed));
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
              new Stimulus(own.kind(), own.frame().withSyndrome(raw), own.last(), own.surplus()));
        }
      }
    }
    return frames;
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
