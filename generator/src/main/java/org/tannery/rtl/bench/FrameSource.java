package org.tannery.rtl.bench;

import java.util.List;
import org.tannery.code.Measurements;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.problem.Problem;

/** Draws the frames that suit a front end. The same seed gives the same frames. */
public sealed interface FrameSource permits MeasuredFrames, ShotFrames, StreamFrames {
  /** Returns the source for a design, which draws around the noise of a problem like its own. */
  static FrameSource of(Blueprint design, Problem noise, long seed) {
    FrameSource events =
        design.streams() ? new StreamFrames(design, seed) : new ShotFrames(design, noise, seed);
    Measurements measurements = design.measurements();
    return measurements == null
        ? events
        : new MeasuredFrames(events, measurements, design.problem().readout(), seed);
  }

  /** Returns frames that get so many answers. If they may be hard, some are extreme inputs. */
  List<Stimulus> next(int answers, boolean hard);

  /** Chooses how many answers the next burst of frames should get. */
  int burstLength(int most);

  /** Returns the clocks in which the core usually gets to an answer. */
  long typicalCycles();

  /**
   * Returns how often, in 256ths, a bench should leave a clock empty, in one burst after another.
   */
  List<Integer> idleChances();
}
