package org.tannery.verify;

import java.util.BitSet;
import java.util.Optional;
import org.tannery.decoder.problem.Problem;

/** Puts into words how a frame that came out differs from the model's. */
final class Differences {
  private Differences() {}

  /** Names the lowest bit of {@code m_axis_tdata} that differs, if any does. */
  static Optional<String> inData(Problem problem, BitSet verilog, BitSet model) {
    BitSet differing = (BitSet) verilog.clone();
    differing.xor(model);
    int bit = differing.nextSetBit(0);
    return bit < 0
        ? Optional.empty()
        : in(
            "output bit " + bit + " (" + place(problem, bit) + ")",
            verilog.get(bit),
            model.get(bit));
  }

  private static String place(Problem problem, int bit) {
    return problem.outputFields().stream()
        .filter(field -> bit <= field.high())
        .findFirst()
        .map(field -> field.meaning() + ", bit " + (bit - field.low()))
        .orElse("padding");
  }

  static Optional<String> in(String what, boolean verilog, boolean model) {
    return in(what, verilog ? 1 : 0, model ? 1 : 0);
  }

  static Optional<String> in(String what, long verilog, long model) {
    return verilog == model
        ? Optional.empty()
        : Optional.of(what + " is " + verilog + " in the Verilog and " + model + " in the model");
  }
}
