package org.tannery.decoder.engine.vector;

import java.util.stream.IntStream;
import org.tannery.decoder.algorithm.Algorithm;

/**
 * The updates that depend on the width of a lane. Java cannot compile one vector loop for two
 * widths, so each width has a subclass, and the two follow the same steps.
 *
 * <p>The loops use no vector masks, which are slow in Java 17. Two identities take their place:
 *
 * <ul>
 *   <li>The scale is at most 1, so scaled minima differ by no more than the minima do. A message's
 *       magnitude is therefore the larger of scaled min1, and scaled min2 + min1 − |v2c|.
 *   <li>A large number of the right sign, clamped to plus or minus that magnitude, is the message.
 * </ul>
 */
abstract sealed class LaneArithmetic permits ByteArithmetic, ShortArithmetic {
  final FlatSchedule schedule;
  final LaneState state;

  /** The smallest minimum that gives each magnitude from 1 up. */
  final int[] thresholds;

  final boolean unscaled;
  final int largestBias;

  LaneArithmetic(Algorithm algorithm, FlatSchedule schedule, LaneState state) {
    this.schedule = schedule;
    this.state = state;
    thresholds = algorithm.arithmetic().thresholds().stream().mapToInt(t -> t).toArray();
    unscaled = IntStream.range(0, thresholds.length).allMatch(i -> thresholds[i] == i + 1);
    largestBias = algorithm.relay().largestBias();
  }

  /** Sends a check's new messages, and adds their changes to the posteriors. */
  abstract void updateCheck(int check);

  /** Does the same in the only iteration of a frame, for a layer that shares no variable. */
  void updateCheckOnce(int check) {
    updateCheck(check);
  }

  /** Finds the present prior for a bias update, and puts it at a place of its layer. */
  abstract void readPartners(int update, int place);

  /** Runs a layer's bias updates. */
  abstract void updateBiases(int first, int end);
}
