package org.tannery.decoder.microarchitecture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.problem.Field;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.Problem;

/**
 * The bits of the frames that cross a core's ports. They are its problem's, unless it takes raw
 * measurements. Those then stand in place of the syndrome, and the logical outcomes follow the
 * result.
 */
public record FrameLayout(Problem problem, @Nullable Measurements measurements) {
  public int inputBits() {
    return problem.inputBits() + surplus();
  }

  public int outputBits() {
    return problem.resultBits() * (measurements == null ? 1 : 2);
  }

  /** Returns by how much the syndrome is shorter than what stands in its place. */
  private int surplus() {
    return measurements == null ? 0 : measurements.bits() * width() - measurements.detectors();
  }

  /** Returns the width of a raw result. A sweep bit is the top bit of a field as wide. */
  public int width() {
    ReadoutFormat readout = problem.readout();
    return readout == null ? 1 : readout.bits();
  }

  public List<Field> inputFields() {
    if (measurements == null) {
      return problem.inputFields();
    }
    List<Field> fields = new ArrayList<>();
    MeasurementMap whole = measurements.frames().get(0);
    String each = width() == 1 ? "" : ", " + width() + " bits each";
    if (measurements.streams()) {
      String more = measurements.needsSweepBits() ? ", and any sweep bits" : "";
      fields.add(
          new Field(
              "the measurement results of one round" + more + each,
              0,
              measurements.bits() * width()));
    } else {
      fields.add(new Field("measurement results" + each, 0, whole.results() * width()));
      fields.add(
          new Field("sweep bits" + each, whole.results() * width(), whole.sweepBits() * width()));
    }
    problem.inputFields().stream()
        .skip(1)
        .forEach(
            field -> fields.add(new Field(field.meaning(), field.low() + surplus(), field.bits())));
    return fields.stream().filter(field -> field.bits() > 0).toList();
  }

  public List<Field> outputFields() {
    List<Field> fields = new ArrayList<>(problem.outputFields());
    if (measurements != null) {
      String when = measurements.streams() ? ", in the last answer of a stream" : "";
      fields.add(
          new Field(
              "corrected logical outcomes" + when, problem.resultBits(), problem.resultBits()));
    }
    return List.copyOf(fields);
  }

  /** Returns a frame as a core receives it: the syndrome, the erasure mask and the priors. */
  public BitSet bits(Frame frame) {
    int mask = problem.syndromeBits() + surplus();
    BitSet bits = (BitSet) frame.syndrome().clone();
    frame.erasures().stream().forEach(qubit -> bits.set(mask + qubit));
    return problem.framesHavePriors()
        ? BitSets.joined(
            bits,
            mask + problem.erasureBits(),
            problem.pack(frame.soft() == null ? problem.ownPriors() : frame.soft()))
        : bits;
  }

  /** Returns the frame that a core with no window reads from such bits. */
  public Frame frame(BitSet bits) {
    int mask = problem.syndromeBits() + surplus();
    int priors = mask + problem.erasureBits();
    return new Frame(
        bits.get(0, mask),
        bits.get(mask, priors),
        problem.framesHavePriors() ? problem.unpack(bits.get(priors, inputBits())) : null);
  }
}
