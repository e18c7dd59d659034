package org.tannery.decoder.stored;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.Grid;
import org.tannery.decoder.stored.StoredWindow.StoredErrors;
import org.tannery.io.Json;

/**
 * A code as code.json stores it, with nothing left out. It has one of {@code css} and {@code
 * model}, and a model may have {@code coordinates} and {@code measurements}.
 */
@SuppressWarnings("ArrayRecordComponent") // It is only written and read.
public record StoredCode(
    int formatVersion,
    String name,
    @Nullable Css css,
    @Nullable StoredErrors model,
    double @Nullable [][] coordinates,
    @Nullable StoredMeasurements measurements) {
  static final int FORMAT = 1;

  record Css(
      SparseMatrix hx,
      SparseMatrix hz,
      List<Permutation> symmetries,
      @Nullable Grid grid,
      List<Integer> punctured) {
    Css {
      Json.requireKeys(hx, hz, symmetries, punctured);
      require(punctured.stream().allMatch(column -> column >= 0), "an index is out of range");
    }
  }

  /** Refuses a file that lacks a key. */
  public StoredCode {
    Json.requireKeys(name, css == null ? model : css);
  }

  public static StoredCode of(Code code) {
    return code.match(
        css ->
            new StoredCode(
                FORMAT,
                code.name(),
                new Css(
                    css.hx(),
                    css.hz(),
                    css.symmetries(),
                    css.grid().orElse(null),
                    css.punctured().stream().boxed().toList()),
                null,
                null,
                null),
        model ->
            new StoredCode(
                FORMAT,
                code.name(),
                null,
                new StoredErrors(
                    model.detectors(),
                    model.observables(),
                    Arrays.stream(model.priors()).boxed().toList()),
                model.coordinates().length == 0 ? null : model.coordinates(),
                StoredMeasurements.of(model.measurements())));
  }

  public Code restore() {
    if (css == null) {
      double[] priors =
          requireNonNull(model).probabilities().stream().mapToDouble(p -> p).toArray();
      DetectorErrorModel plain =
          DetectorErrorModel.of(name, model.detectors(), model.observables(), priors)
              .withMeasurements(StoredMeasurements.restore(measurements));
      return coordinates == null ? plain : plain.withCoordinates(coordinates);
    }
    CssCode code =
        CssCode.of(name, css.hx, css.hz)
            .withSymmetries(css.symmetries)
            .withPunctured(BitSets.of(css.punctured.stream().mapToInt(column -> column)));
    return css.grid == null ? code : code.withGrid(css.grid);
  }
}
