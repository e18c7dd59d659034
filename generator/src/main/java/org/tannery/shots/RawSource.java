package org.tannery.shots;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.measurements.MeasuredShots;
import org.tannery.format.shots.ShotReader;

/**
 * What goes with shots of raw results.
 *
 * @param sweeps their sweep bits, if they have any
 * @param judges whether their observables' values without noise are known
 * @param outcomes whether logical outcomes are written in place of predicted flips
 * @param unanswered the measured observables of the shots that wait for their outcomes
 */
record RawSource(
    MeasuredShots shots,
    @Nullable ShotReader sweeps,
    boolean judges,
    boolean outcomes,
    Queue<BitSet> unanswered) {
  RawSource(MeasuredShots shots, @Nullable ShotReader sweeps, boolean judges, boolean outcomes) {
    this(shots, sweeps, judges, outcomes, new ArrayDeque<>());
  }

  /** Returns those of a shot, which is counted from 1. */
  BitSet sweepBits(long shot) {
    return ShotSource.beside(sweeps, "sweep bits", shot);
  }

  /** Notes that the results so far will get an answer. */
  void expectAnswer() {
    if (outcomes) {
      unanswered.add(shots.measured());
    }
  }

  /** Returns what to write for the oldest of those answers. */
  BitSet written(BitSet flips) {
    return outcomes ? BitSets.sum(unanswered.remove(), flips) : flips;
  }

  void requireEnded(long count) {
    ShotSource.requireEnded(sweeps, "rows of sweep bits", count);
  }
}
