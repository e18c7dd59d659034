package org.tannery.decoder.measurements;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.code.Measurements;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.rounds.Round;

/**
 * Turns frames of raw results into detection events, one shot after another. It matches the Verilog
 * module {@code detectors}. A whole shot counts as a round that is the last.
 */
public final class DetectorFormer {
  private final Measurements measurements;
  private final @Nullable ReadoutFormat readout;
  private final List<Parities> detectors;
  private final List<Parities> observables;
  private BitSet history = new BitSet();
  private BitSet measured = new BitSet();
  private long round;

  /** Takes the format of a result, or null if it is a single bit. */
  public DetectorFormer(Measurements measurements, @Nullable ReadoutFormat readout) {
    this.readout = readout;
    this.measurements = measurements;
    detectors = measurements.frames().stream().map(map -> new Parities(map.detectors())).toList();
    observables =
        measurements.frames().stream().map(map -> new Parities(map.observables())).toList();
  }

  /** Takes the next frame, and returns its events. */
  public Round next(Round frame) {
    int kind = measurements.kind(round, frame.last());
    int depth = measurements.history();
    BitSet hard = readout == null ? frame.bits() : readout.signs(frame.bits(), measurements.bits());
    BitSet seen = depth == 0 ? hard : BitSets.joined(history, depth, hard);
    long[] words = seen.toLongArray();
    BitSet parities = observables.get(kind).of(words);
    if (round > 0) {
      parities.xor(measured);
    }
    measured = parities;
    int results = measurements.frames().get(kind).results();
    if (frame.last()) {
      history.clear();
    } else {
      history = seen.get(results, results + depth);
    }
    round = frame.last() ? 0 : round + 1;
    BitSet events = detectors.get(kind).of(words);
    return readout == null
        ? new Round(events, frame.last())
        : new Round(events, frame.last(), readout.doubts(frame.bits(), results));
  }

  /**
   * Returns the observables as they were measured in the latest shot, so far: the parities of their
   * results. With the predicted flips added, they are the logical outcomes.
   */
  public BitSet measured() {
    return measured;
  }
}
