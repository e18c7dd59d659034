package org.tannery.simulation.plot;

import java.util.List;
import org.tannery.simulation.results.Measurement;
import org.tannery.simulation.results.Task;

/**
 * A measure of noise that a curve can run along.
 *
 * @param key its key in a row's metadata
 * @param column the name of its column in a table
 * @param label the words beside the axis
 */
public record NoiseAxis(String key, String column, String label) {
  public static final NoiseAxis EBN0 = new NoiseAxis("ebn0", "Eb/N0", "Eb/N0 in dB");
  public static final NoiseAxis P = new NoiseAxis("p", "p", "physical error probability p");
  public static final NoiseAxis SCALE =
      new NoiseAxis(Task.NOISE_SCALE, "scale", "factor on the model's noise");

  /** A plot or a table takes the first of these that its rows have. */
  public static final List<NoiseAxis> ALL = List.of(EBN0, P, SCALE);

  /** Returns the words beside the axis of any key. */
  public static String labelOf(String key) {
    return ALL.stream()
        .filter(axis -> axis.key.equals(key))
        .map(NoiseAxis::label)
        .findFirst()
        .orElse(key.equals(Measurement.DISCARDED) ? "share of shots discarded" : key);
  }
}
