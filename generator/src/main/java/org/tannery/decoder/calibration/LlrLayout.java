package org.tannery.decoder.calibration;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.Role;
import org.tannery.format.input.Place;

/** Says which of a user's log-likelihood ratios belongs to each variable. */
public final class LlrLayout {
  private final SoftFormat format;

  /** The column of each variable, or -1 if it has none. */
  private final int[] columns;

  private LlrLayout(SoftFormat format, int[] columns) {
    this.format = format;
    this.columns = columns;
  }

  /**
   * Returns the layout of rows of some width. A row has a ratio for each variable. It may leave out
   * the punctured ones, and for a CSS code one ratio may serve both flips of a qubit.
   */
  public static LlrLayout of(Problem problem, int width, Place place) {
    SoftFormat format = problem.soft();
    if (format == null) {
      throw place.error(
          "this decoder has fixed priors; give it --soft-bits, --load-bits or --classical");
    }
    int[] columns = new int[problem.priorCount()];
    if (width == columns.length || width == columns.length / problem.graphs().size()) {
      Arrays.setAll(columns, v -> v % width);
    } else if (width == problem.givenPriors()) {
      for (int v = 0, next = 0; v < columns.length; v++) {
        columns[v] = format.punctured().get(v) ? -1 : next++;
      }
    } else {
      throw place.error(
          "a row has %d values where the decoder needs %d; give one for each of the %s",
          width,
          problem.givenPriors(),
          problem.roles().stream().map(Role::variables).collect(joining(" and then the ")));
    }
    return new LlrLayout(format, columns);
  }

  /** Does the same for a model, whose rows may also have a ratio for each of its own columns. */
  public static LlrLayout of(DetectorErrorModel model, DemProblem problem, int width, Place place) {
    Mechanisms mechanisms = new Mechanisms(model);
    if (problem.parts() == null
        && problem.side() == null
        && width == model.detectors().columns()
        && !mechanisms.effects().isEmpty()) {
      return new LlrLayout(
          requireNonNull(problem.soft()),
          IntStream.range(0, problem.variables()).map(mechanisms::column).toArray());
    }
    place.require(
        problem.parts() == null || width == problem.variables(),
        "a row has %d values where the model's two bases have %d variables; give one for each of those, or use --bases whole",
        width,
        problem.variables());
    return of(problem, width, place);
  }

  /** Quantises a row. An infinite ratio gives the largest prior. */
  public SoftInput input(double[] row, Place place) {
    for (int column = 0; column < row.length; column++) {
      if (Double.isNaN(row[column])) {
        throw place.error(
            "the value in column %d is NaN; give 0 for a bit of which nothing is known", column);
      }
    }
    return format.input(columns.length, v -> columns[v] < 0 ? 0 : format.quantise(row[columns[v]]));
  }
}
