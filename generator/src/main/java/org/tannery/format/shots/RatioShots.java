package org.tannery.format.shots;

import static org.tannery.InputException.require;

import java.io.InputStream;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tannery.format.input.Place;

/** Reads soft results: an array of log-likelihood ratios, with a row for each shot. */
final class RatioShots {
  private final LlrReader reader;
  private final ShotContent.Ratios ratios;
  private final Place place;

  RatioShots(
      String name, InputStream in, ShotLayout layout, ShotContent.Ratios ratios, Place place) {
    reader = new LlrReader(name, in);
    this.ratios = ratios;
    this.place = place;
    int results = layout.detectors() / ratios.bits();
    reader.require(
        reader.width() == results,
        "a row has %d values where the circuit has %d results; save a row for each shot, in the order of its record",
        reader.width(),
        results);
    reader.warnOfOtherValues(false, ratios.warnings());
  }

  /** Refuses a file that cannot hold such shots. */
  static void requireSuits(String name, ShotFormat format, ShotLayout layout) {
    require(
        layout.content().ratios() == null || (format == ShotFormat.NUMPY && !layout.appended()),
        "with --readout-bits, %s must hold a log-likelihood ratio for each result, and nothing else; give a .npy array of floats, and any true flips with --obs-in",
        name);
  }

  @Nullable BitSet next() {
    double[] row = reader.next();
    if (row == null) {
      return null;
    }
    for (int result = 0; result < row.length; result++) {
      if (Double.isNaN(row[result])) {
        throw place.error(
            "result %d is NaN; give 0 for a result of which nothing is known", result);
      }
    }
    return ratios.pack().apply(row);
  }
}
