package org.tannery.rtl;

import static org.tannery.decoder.Arithmetic.unsignedBits;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.decoder.Design;
import org.tannery.decoder.Part;
import org.tannery.decoder.Relay;

/** The widths and features that all modules of one core share, as the templates ask for them. */
record Sizes(Design design, int posteriorBits, int weightBits, int certainty) {
  static Sizes of(Design design) {
    int posteriorBits = design.posteriorBits();
    int largestWeight = design.parts().stream().mapToInt(Part::largestWeight).max().orElseThrow();
    // The folded shape adds whole priors to a weight, so a weight is never narrower than one.
    int weightBits = Math.max(posteriorBits, unsignedBits(largestWeight));
    return new Sizes(design, posteriorBits, weightBits, design.certainty());
  }

  String name() {
    return design.name();
  }

  boolean joint() {
    return design.joint();
  }

  /** Tells whether a graph takes a mask of variables whose prior is zero. */
  boolean erases() {
    return joint() || design.erasureBits() > 0;
  }

  boolean weighs() {
    return joint() || compares();
  }

  /** Tells whether the result is a set of observables, and each variable has its own prior. */
  boolean observes() {
    return design.parts().get(0).observables() != null;
  }

  int prior() {
    return design.prior();
  }

  int messageBits() {
    return design.arithmetic().messageBits();
  }

  /** Returns the width of a new message less the last, or of a new bias less the last. */
  int changeBits() {
    return 1 + (memory() ? biasBits() : messageBits());
  }

  double scale() {
    return design.arithmetic().scale();
  }

  double offset() {
    return design.arithmetic().offset();
  }

  int levels() {
    return design.arithmetic().largestMessage();
  }

  List<Integer> innerLevels() {
    return IntStream.range(1, levels()).boxed().toList();
  }

  List<Integer> thresholds() {
    return design.arithmetic().thresholds();
  }

  int thresholdBits() {
    return unsignedBits(Collections.max(thresholds()));
  }

  int signedThresholdBits() {
    return thresholdBits() + 1;
  }

  int iterations() {
    return design.iterations();
  }

  int iterationBits() {
    return unsignedBits((joint() ? 2L : 1L) * design.passIterations());
  }

  boolean memory() {
    return design.relay().enabled();
  }

  boolean compares() {
    return design.relay().compares();
  }

  int lastLeg() {
    return design.relay().legs() - 1;
  }

  int legBits() {
    return unsignedBits(lastLeg());
  }

  int lastSolution() {
    return design.relay().solutions() - 1;
  }

  int biasBits() {
    return design.relay().biasBits();
  }

  int seed() {
    return Relay.SEED;
  }

  int drain() {
    return Part.DRAIN;
  }
}
