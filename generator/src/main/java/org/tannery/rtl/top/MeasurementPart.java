package org.tannery.rtl.top;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.measurements.FrameBits;

/**
 * The Verilog that forms detectors from raw results. It sits between two registers that every core
 * has, and so takes no clock.
 */
final class MeasurementPart {
  /** One kind of frame, with a mask of its results and the terms of each parity. */
  record Kind(
      String name,
      int results,
      String held,
      List<List<String>> events,
      List<List<String>> parities) {}

  record DetectorsModel(
      String prefix,
      int bits,
      int history,
      int detectors,
      int observables,
      boolean soft,
      List<Kind> kinds) {
    boolean streams() {
      return kinds.size() > 1;
    }

    boolean remembers() {
      return history > 0;
    }

    /** Returns the results of each opening round that has another number than a middle one. */
    Map<Integer, Integer> uneven() {
      Map<Integer, Integer> uneven = new TreeMap<>();
      for (int round = 0; round < opening().size(); round++) {
        uneven.put(round, kinds.get(round).results());
      }
      uneven.values().removeIf(results -> results == middle().results());
      return uneven;
    }

    List<Kind> opening() {
      return kinds.subList(0, kinds.size() - 2);
    }

    Kind middle() {
      return kinds.get(kinds.size() - 2);
    }

    Kind last() {
      return kinds.get(kinds.size() - 1);
    }
  }

  private MeasurementPart() {}

  /**
   * Returns a frame with detectors in place of any raw results. A whole shot's doubts follow them.
   *
   * @param take the net that is high when the decoder takes the frame
   */
  static String detect(Assembly top, String frame, String take) {
    Measurements measurements = top.design.measurements();
    if (measurements == null) {
      return frame;
    }
    int raw = measurements.bits();
    int fields = raw * top.design.frames().width();
    int rest = top.design.frames().inputBits() - fields;
    boolean soft = top.design.problem().readout() != null;
    DetectorsModel model =
        new DetectorsModel(
            top.design.prefix(),
            raw,
            measurements.history(),
            measurements.detectors(),
            measurements.observables(),
            soft,
            IntStream.range(0, measurements.frames().size())
                .mapToObj(kind -> kind(measurements, kind))
                .toList());
    if (soft) {
      top.add("front/soft_results", "soft_results")
          .parameter("COUNT", raw)
          .parameter("BITS", fields)
          .parameter("DOUBT_BITS", doubtBits(top))
          .net("fields", frame);
    }
    top.place(top.modules.addUnit("front/detectors", model), "detectors")
        .net("take", take)
        .net("results", soft ? "signs" : Expressions.slice(frame, 0, raw));
    if (soft && !measurements.streams()) {
      return "{doubts, events}";
    }
    return rest == 0 ? "events" : "{" + Expressions.slice(frame, raw, rest) + ", events}";
  }

  /** Returns the bits of a frame's doubts. */
  static int doubtBits(Assembly top) {
    SideInformation side = top.design.problem().side();
    return side == null ? 0 : side.doubtBits();
  }

  /** Returns the answer for some predicted flips, with any logical outcomes above them. */
  static String answer(Assembly top, String flips) {
    return top.design.measurements() == null ? flips : "{measured ^ " + flips + ", " + flips + "}";
  }

  private static Kind kind(Measurements measurements, int kind) {
    MeasurementMap map = measurements.frames().get(kind);
    return new Kind(
        FrameBits.name(measurements, kind),
        map.results(),
        "{" + measurements.bits() + "{1'b1}} >> " + (measurements.bits() - map.results()),
        terms(map, map.detectors()),
        terms(map, map.observables()));
  }

  private static List<List<String>> terms(MeasurementMap map, SparseMatrix parities) {
    return parities.stream()
        .map(row -> Arrays.stream(row).mapToObj(column -> term(map, column)).toList())
        .toList();
  }

  private static String term(MeasurementMap map, int column) {
    return column == map.one()
        ? "1'b1"
        : column < map.history()
            ? "past_q[" + column + "]"
            : "results[" + (column - map.history()) + "]";
  }
}
