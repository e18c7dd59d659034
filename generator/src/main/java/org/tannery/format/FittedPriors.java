package org.tannery.format;

import static java.util.stream.Collectors.toSet;
import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;

/** Gives a circuit the mechanisms of a model that was fitted to a device which ran it. */
final class FittedPriors {
  /**
   * A fit has mechanisms of its own, such as those of leakage. But with more than this share of its
   * probability in them, it is the fit of another circuit.
   */
  private static final double MOST_FOREIGN = 0.5;

  private FittedPriors() {}

  /** The circuit keeps its coordinates and its measurements. */
  static DetectorErrorModel of(DetectorErrorModel circuit, DetectorErrorModel fitted) {
    require(
        fitted.detectors().rows() == circuit.detectors().rows()
            && fitted.observables().rows() == circuit.observables().rows(),
        "%s has %d detectors and %d observables, but %s has %d and %d; give the model that was"
            + " fitted for it",
        fitted.name(),
        fitted.detectors().rows(),
        fitted.observables().rows(),
        circuit.name(),
        circuit.detectors().rows(),
        circuit.observables().rows());
    Set<List<Integer>> known = columns(circuit.detectors()).stream().collect(toSet());
    List<List<Integer>> lit = columns(fitted.detectors());
    double[] priors = fitted.priors();
    double foreign =
        IntStream.range(0, priors.length)
            .filter(m -> !known.contains(lit.get(m)))
            .mapToDouble(m -> priors[m])
            .sum();
    require(
        foreign <= MOST_FOREIGN * Arrays.stream(priors).sum(),
        "most errors of %s cannot happen in %s; give the model that was fitted for it, with the"
            + " detectors in the same order",
        fitted.name(),
        circuit.name());
    return new DetectorErrorModel(
        circuit.name() + " --priors " + fitted.name(),
        fitted.detectors(),
        fitted.observables(),
        priors,
        (circuit.coordinates().length > 0 ? circuit : fitted).coordinates(),
        circuit.measurements());
  }

  private static List<List<Integer>> columns(SparseMatrix matrix) {
    return matrix.transpose().stream().map(ones -> Arrays.stream(ones).boxed().toList()).toList();
  }
}
