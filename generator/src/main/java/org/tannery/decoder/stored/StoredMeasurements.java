package org.tannery.decoder.stored;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.io.Json;

/** The keys of {@link Measurements}, in design.json and in code.json. */
record StoredMeasurements(List<StoredFrame> frames, SparseMatrix expected, Boolean echoes) {
  record StoredFrame(
      Integer results,
      SparseMatrix detectors,
      SparseMatrix observables,
      SparseMatrix qubits,
      List<Double> errors) {
    StoredFrame {
      Json.requireKeys(results, detectors, observables, qubits, errors);
    }
  }

  StoredMeasurements {
    Json.requireKeys(frames, expected, echoes);
  }

  static @Nullable StoredMeasurements of(@Nullable Measurements all) {
    return all == null
        ? null
        : new StoredMeasurements(
            all.frames().stream()
                .map(
                    map ->
                        new StoredFrame(
                            map.results(),
                            map.detectors(),
                            map.observables(),
                            map.qubits(),
                            map.errors()))
                .toList(),
            all.expected(),
            all.echoes());
  }

  static @Nullable Measurements restore(@Nullable StoredMeasurements stored) {
    return stored == null
        ? null
        : new Measurements(
            stored.frames.stream()
                .map(
                    map ->
                        new MeasurementMap(
                            map.results, map.detectors, map.observables, map.qubits, map.errors))
                .toList(),
            stored.expected,
            stored.echoes);
  }
}
