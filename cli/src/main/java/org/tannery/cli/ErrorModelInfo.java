package org.tannery.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tannery.analysis.ErrorModelParameters;
import org.tannery.analysis.ErrorModelParameters.PriorRange;
import org.tannery.analysis.TannerGraph.Degrees;
import org.tannery.decoder.BasisChoice;

/**
 * Lays out what {@code info} prints for a detector error model. The components are the JSON keys,
 * and {@code priors} is null if the model has no mechanism.
 */
@JsonInclude(JsonInclude.Include.ALWAYS)
record ErrorModelInfo(
    String name,
    int detectors,
    int mechanisms,
    int observables,
    int edges,
    Degrees detectorDegrees,
    Degrees mechanismDegrees,
    @Nullable Integer girth,
    @Nullable PriorRange priors,
    String bases,
    String basesNote) {
  static ErrorModelInfo of(ErrorModelParameters model, BasisChoice choice) {
    return new ErrorModelInfo(
        model.name(),
        model.detectors(),
        model.mechanisms(),
        model.observables(),
        model.edges(),
        model.graph().checkDegrees(),
        model.graph().variableDegrees(),
        CodeInfo.orNull(model.girth()),
        model.priors().orElse(null),
        choice.bases().word(),
        choice.text(true));
  }

  String text() {
    TextTable lines = new TextTable();
    lines.add("error model", name);
    lines.add("detectors", detectors + ", of degree " + detectorDegrees);
    lines.add("mechanisms", mechanisms + ", of degree " + mechanismDegrees);
    lines.add("observables", observables);
    lines.add("edges", edges);
    lines.add("girth", girth == null ? CodeInfo.NO_CYCLES : girth);
    lines.add(
        "priors",
        priors == null
            ? "none"
            : String.format(Locale.ROOT, "%.3g to %.3g", priors.min(), priors.max()));
    lines.add("decoded as", basesNote);
    return lines.toString();
  }
}
