package org.tannery.format.stim;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;

/** Writes a detector error model as Stim's text, which declares every detector and observable. */
public final class DemText {
  private DemText() {}

  /** Returns the text. Each probability has the digits that give it back exactly. */
  public static String of(DetectorErrorModel model) {
    StringBuilder text = new StringBuilder();
    double[] p = model.priors();
    SparseMatrix detectors = model.detectors().transpose();
    SparseMatrix observables = model.observables().transpose();
    for (int m = 0; m < p.length; m++) {
      if (detectors.row(m).length + observables.row(m).length > 0) {
        text.append("error(").append(number(p[m])).append(')');
        Arrays.stream(detectors.row(m)).forEach(d -> text.append(" D").append(d));
        Arrays.stream(observables.row(m)).forEach(o -> text.append(" L").append(o));
        text.append('\n');
      }
    }
    double[][] coordinates = model.coordinates();
    for (int d = 0; d < detectors.columns(); d++) {
      double[] own = coordinates.length == 0 ? new double[0] : coordinates[d];
      String place = Arrays.stream(own).mapToObj(DemText::number).collect(joining(", ", "(", ")"));
      text.append("detector")
          .append(own.length == 0 ? "" : place)
          .append(" D")
          .append(d)
          .append('\n');
    }
    IntStream.range(0, observables.columns())
        .forEach(o -> text.append("logical_observable L").append(o).append('\n'));
    return text.toString();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
