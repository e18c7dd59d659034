package org.tannery.decoder.side;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.rounds.Rounds;

/** Finds what each raw result flips if it is read wrongly. Threads may share one instance. */
public final class ReadoutErrors {
  /**
   * The wrong readout of one result.
   *
   * @param result its place, if every frame is as long as the longest
   * @param probability the one that the circuit gives it
   */
  public record Misread(int result, Effect effect, double probability) {}

  private final Measurements measurements;

  /** For each kind of frame, the effect of each of its columns on that frame. */
  private final List<List<Effect>> columns;

  public ReadoutErrors(Measurements measurements) {
    this.measurements = measurements;
    columns =
        measurements.frames().stream()
            .map(map -> Effect.ofColumns(map.detectors(), map.observables()))
            .toList();
  }

  /** Returns those of a shot, which has these rounds or is one frame, on its model's detectors. */
  public List<Misread> ofShot(@Nullable Rounds length) {
    if (length == null) {
      return ofRound(0, 1);
    }
    int[] byPosition = length.byPosition();
    List<Misread> all = new ArrayList<>();
    for (int round = 0; round < length.count(); round++) {
      int start = round * length.size();
      for (Misread each : ofRound(round, length.count())) {
        all.add(
            new Misread(
                round * measurements.bits() + each.result,
                each.effect.renumbered(at -> byPosition[start + at]),
                each.probability));
      }
    }
    return all;
  }

  /** Returns those of one round among so many, on the positions from that round on. */
  public List<Misread> ofRound(long round, long count) {
    MeasurementMap map = measurements.frame(round, round == count - 1);
    return IntStream.range(0, map.results())
        .mapToObj(
            result -> new Misread(result, effect(round, count, result), map.errors().get(result)))
        .toList();
  }

  /** Returns a distance from both ends of a stream beyond which all rounds have the same ones. */
  public int settled() {
    int period = measurements.frame(Integer.MAX_VALUE, false).results();
    return measurements.frames().size() + measurements.history() / Math.max(1, period);
  }

  private Effect effect(long round, long count, int result) {
    IntStream.Builder positions = IntStream.builder();
    int[] observables = {};
    int column = measurements.history() + result;
    for (int later = 0; round + later < count && column >= 0; later++) {
      int kind = measurements.kind(round + later, round + later == count - 1);
      Effect seen = columns.get(kind).get(column);
      for (int place : seen.detectors()) {
        positions.add(later * measurements.detectors() + place);
      }
      observables = later == 0 ? seen.observables() : observables;
      column -= measurements.frames().get(kind).results();
    }
    return new Effect(positions.build().toArray(), observables);
  }
}
