package org.tannery.code;

import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.tannery.Internal;
import org.tannery.algebra.SparseMatrix;

/**
 * What a circuit's raw measurement results mean.
 *
 * @param frames one map for a whole shot. A stream has one for each opening round, one for every
 *     later round, and one for the final readout.
 * @param expected each observable's value without noise, as a parity of the sweep bits and 1
 * @param echoes whether the circuit has Pauli gates, with which each round may invert those values
 */
@Internal
public record Measurements(List<MeasurementMap> frames, SparseMatrix expected, boolean echoes) {
  /** Refuses the values of a damaged file. */
  public Measurements {
    require(
        (frames.size() == 1 ? frames.get(0).history() == 0 : frames.size() > 2)
            && expected.columns() > 0
            && frames.stream()
                .allMatch(
                    frame ->
                        frame.history() == frames.get(0).history()
                            && frame.detectors().rows() == frames.get(0).detectors().rows()
                            && frame.observables().rows() == expected.rows()
                            && (frame.sweepBits() == 0
                                || frame.sweepBits() == expected.columns() - 1)),
        "its measurements are wrong");
  }

  /** Tells whether a frame is a round, and not a whole shot. */
  public boolean streams() {
    return frames.size() > 1;
  }

  /** Returns the place in {@link #frames} of a round, which is counted from 0. */
  public int kind(long round, boolean last) {
    return last ? frames.size() - 1 : (int) Math.min(round, frames.size() - 2);
  }

  public MeasurementMap frame(long round, boolean last) {
    return frames.get(kind(round, last));
  }

  /** Returns the results that come before a round. */
  public long resultsBefore(long round) {
    long opening = Math.min(round, frames.size());
    return LongStream.range(0, opening).map(each -> frame(each, false).results()).sum()
        + (round > opening ? (round - opening) * frame(opening, false).results() : 0);
  }

  /** Returns the results in a shot of so many frames. */
  public long results(long count) {
    return resultsBefore(count - 1) + frame(count - 1, true).results();
  }

  /** Returns the bits in the longest frame. */
  public int bits() {
    return frames.stream().mapToInt(MeasurementMap::bits).max().orElseThrow();
  }

  public int history() {
    return frames.get(0).history();
  }

  /** Returns the detectors that a frame gives. */
  public int detectors() {
    return frames.get(0).detectors().rows();
  }

  public int observables() {
    return expected.rows();
  }

  /** Returns the circuit's sweep bits. */
  public int sweepBits() {
    return expected.columns() - 1;
  }

  /** Tells whether any of them changes a detector or an observable. */
  public boolean needsSweepBits() {
    return expected.stream().flatMapToInt(Arrays::stream).anyMatch(bit -> bit < sweepBits())
        || frames.stream()
            .anyMatch(
                frame ->
                    frame.detectors().stream()
                        .flatMapToInt(Arrays::stream)
                        .anyMatch(frame::isSweep));
  }
}
