package org.tannery.code;

import static org.tannery.InputException.require;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.algebra.SparseMatrix;

/**
 * A list of independent error mechanisms, one per column. Each has a probability (its prior), and
 * flips some detectors and some logical observables. A decoder sees the detectors and predicts the
 * observables.
 *
 * @param name what reports and file headers call it
 * @param detectors the check matrix: a row for each detector
 * @param observables a matrix with a row for each observable
 * @param priors the probability of each mechanism
 * @param coordinates those of each detector, which may have none; empty if no detector has any
 * @param measurements how raw results give the detectors; null unless it comes from a circuit
 */
@SuppressWarnings("ArrayRecordComponent") // Copied in and out, so a model equals only itself.
public record DetectorErrorModel(
    String name,
    SparseMatrix detectors,
    SparseMatrix observables,
    double[] priors,
    double[][] coordinates,
    @Internal @Nullable Measurements measurements)
    implements Code {

  /** Use {@link #of}. */
  @Internal
  public DetectorErrorModel {}

  /** Makes a model from two matrices and the probability, from 0 to 1, of each column. */
  public static DetectorErrorModel of(
      String name, SparseMatrix detectors, SparseMatrix observables, double... priors) {
    require(
        detectors.columns() == priors.length && observables.columns() == priors.length,
        "the checks have %d columns, the observables %d and the priors %d; give one each for"
            + " every error mechanism",
        detectors.columns(),
        observables.columns(),
        priors.length);
    require(
        Arrays.stream(priors).allMatch(p -> p >= 0 && p <= 1),
        "a prior of %s is not a probability; give values from 0 to 1",
        name);
    return new DetectorErrorModel(
        name, detectors, observables, priors.clone(), new double[0][], null);
  }

  /**
   * Returns this model with an array of coordinates for each detector. A streaming decoder finds
   * the rounds by them, if one of them is time.
   */
  public DetectorErrorModel withCoordinates(double[]... coordinates) {
    require(
        coordinates.length == detectors.rows()
            && Arrays.stream(coordinates)
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite),
        "the coordinates do not suit %s; give an array of finite numbers for each of its %d detectors",
        name,
        detectors.rows());
    return new DetectorErrorModel(
        name, detectors, observables, priors, copy(coordinates), measurements);
  }

  /** Returns this model with the measurements of its circuit. */
  @Internal
  public DetectorErrorModel withMeasurements(@Nullable Measurements whole) {
    require(
        whole == null
            || (!whole.streams()
                && whole.detectors() == detectors.rows()
                && whole.observables() == observables.rows()),
        "its measurements do not match its model");
    return new DetectorErrorModel(name, detectors, observables, priors, coordinates, whole);
  }

  private static double[][] copy(double[][] arrays) {
    return Arrays.stream(arrays).map(double[]::clone).toArray(double[][]::new);
  }

  /**
   * Returns the probability that exactly one of two independent errors happens. If they have the
   * same effect, that is the probability of the effect, since together they cancel.
   */
  @Internal
  public static double either(double p, double q) {
    return Math.min(1, p * (1 - q) + q * (1 - p));
  }

  /** Returns the probability of each mechanism, as a new array. */
  @Override
  public double[] priors() {
    return priors.clone();
  }

  /** Returns the coordinates of each detector, as new arrays. */
  @Override
  public double[][] coordinates() {
    return copy(coordinates);
  }

  @Override
  public String toString() {
    return name;
  }
}
