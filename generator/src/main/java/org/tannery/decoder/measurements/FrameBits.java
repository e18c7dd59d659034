package org.tannery.decoder.measurements;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;

/**
 * What each bit of one kind of frame stands for. These are keys of core.json.
 *
 * @param frame its {@link #name}
 */
public record FrameBits(String frame, List<Bit> bits) {
  /**
   * A result or a sweep bit.
   *
   * @param measurement its place in the circuit's record. In a middle round, that is for the first
   *     such round. In the final readout, it is for the circuit's own length.
   * @param qubits those that it measures or acts on
   */
  public record Bit(
      int bit, @Nullable Long measurement, @Nullable Integer sweep, List<Integer> qubits) {
    String meaning() {
      return sweep == null ? "measurement " + measurement : "sweep bit " + sweep;
    }
  }

  /** Describes every kind of frame of a circuit that has so many frames. */
  public static List<FrameBits> of(Measurements measurements, long count) {
    int kinds = measurements.frames().size();
    return IntStream.range(0, kinds)
        .mapToObj(
            kind ->
                new FrameBits(
                    name(measurements, kind),
                    bits(
                        measurements.frames().get(kind),
                        measurements.resultsBefore(kind == kinds - 1 ? count - 1 : kind))))
        .toList();
  }

  /**
   * Returns {@code shot}, or for a stream {@code round0} and so on, {@code middle} or {@code
   * final}.
   */
  public static String name(Measurements measurements, int kind) {
    int later = measurements.frames().size() - 1 - kind;
    return !measurements.streams()
        ? "shot"
        : later == 0 ? "final" : later == 1 ? "middle" : "round" + kind;
  }

  private static List<Bit> bits(MeasurementMap map, long first) {
    return IntStream.range(0, map.bits())
        .mapToObj(
            bit ->
                new Bit(
                    bit,
                    bit < map.results() ? first + bit : null,
                    bit < map.results() ? null : bit - map.results(),
                    Arrays.stream(map.qubits().row(bit)).boxed().toList()))
        .toList();
  }
}
