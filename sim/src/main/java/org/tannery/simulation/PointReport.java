package org.tannery.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.noise.Channel;
import org.tannery.io.Text;
import org.tannery.io.TextTable;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Counts.Event;
import org.tannery.simulation.montecarlo.Histogram;
import org.tannery.simulation.plot.NoiseAxis;
import org.tannery.simulation.results.Measurement;
import org.tannery.simulation.statistics.Postselection;
import org.tannery.simulation.statistics.Rate;
import org.tannery.simulation.statistics.Spread;
import org.tannery.simulation.statistics.Tally;

/** A {@link FailureRate} as the commands print it. Two reports are equal if their JSON is. */
public final class PointReport {
  final Measurement point;
  final @Nullable StreamReport stream;
  private final List<List<Integer>> lightestFailures;
  private final Counts counts;
  private final boolean stratified;
  private final boolean classical;

  PointReport(
      Measurement point, @Nullable StreamReport stream, List<List<Integer>> lightestFailures) {
    this.point = point;
    this.stream = stream;
    this.lightestFailures = lightestFailures;
    counts = point.counts();
    stratified = !point.strata().isEmpty();
    classical = counts.of(Event.INFORMATION_BITS) > 0;
  }

  /** Returns the names of the columns of {@link #line}. */
  public String header() {
    return layout(cells().keySet().toArray());
  }

  /** Returns its line in the table. */
  public String line() {
    return layout(cells().values().toArray());
  }

  /** Returns the lines on its windows that follow that table, which are empty without a window. */
  public String windows() {
    return stream == null ? "" : "\n" + stream.text();
  }

  /** Returns a table of what discarding the least sure shots gains; empty without confidences. */
  public String postselection() {
    List<Postselection> curve = counts.confidences().curve();
    TextTable table = new TextTable();
    table.add(
        "discarded", "confidence up to", "failures caught", "rate of the rest", "95% interval");
    for (Postselection cut : curve) {
      table.add(
          Text.format("%.1f%%", 100 * cut.discarded()),
          cut.threshold(),
          counts.errors() == 0 ? "-" : Text.format("%.1f%%", 100 * cut.caught()),
          Rate.text(cut.rate().value()),
          cut.rate().interval());
    }
    return curve.isEmpty() ? "" : heading() + table;
  }

  private String heading() {
    String place =
        " at " + axis().column() + " = " + cell() + (axis().equals(NoiseAxis.EBN0) ? " dB" : "");
    return "\n" + point.label().decoder() + (level().isEmpty() ? "" : place) + "\n";
  }

  /** Returns the histograms of iterations and clocks, or the strata. */
  public String histograms() {
    if (stratified) {
      return heading() + strataTable();
    }
    return heading()
        + spread(counts.iterations()).map(each -> each.bars("iterations", "shots")).orElse("")
        + spread(counts.cycles()).map(each -> each.bars("cycles", "shots")).orElse("")
        + (stream == null ? "" : stream.histograms());
  }

  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("decoder", point.label().decoder());
    for (NoiseAxis axis : List.of(NoiseAxis.P, NoiseAxis.EBN0, NoiseAxis.SCALE)) {
      level(axis).ifPresent(level -> json.put(axis.key(), level));
    }
    json.put("shots", counts.shots());
    json.put("errors", counts.errors());
    if (stratified) {
      json.put("rate", point.rate());
      json.put("strata", point.sampled());
      json.put("unsampled_weight", point.unsampledWeight());
      json.put("lightest_failures", lightestFailures);
      return json;
    }
    if (point.sorted()) {
      json.put("detected", counts.of(Event.DETECTED));
      json.put("undetected", counts.of(Event.UNDETECTED));
    }
    json.put("false_alarms", counts.of(Event.FALSE_ALARMS));
    json.put("rate", point.rate());
    if (classical) {
      json.put("information_bits", counts.of(Event.INFORMATION_BITS));
      json.put("wrong_bits", counts.of(Event.WRONG_BITS));
      json.put("bit_error_rate", counts.bitErrorRate());
    }
    spread(counts.iterations()).ifPresent(each -> json.put("iterations", each));
    spread(counts.cycles()).ifPresent(each -> json.put("cycles", each));
    if (!counts.confidences().shots().isEmpty()) {
      json.put("postselection", counts.confidences().curve());
    }
    Optional.ofNullable(stream).ifPresent(each -> json.put("stream", each));
    return json;
  }

  /** Returns the cells of its line, by the names of their columns. */
  private Map<String, Object> cells() {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("decoder", point.label().decoder());
    cells.put(axis().column(), cell());
    cells.put("shots", counts.shots());
    if (extended()) {
      cells.put("failures", counts.failures());
      cells.put("rounds", rounds());
      Rate perRound = StreamReport.perRound(counts, rounds());
      cells.put("per round", Rate.text(perRound.value()));
      cells.put("95% interval", perRound.interval());
      return withTimes(cells);
    }
    cells.put("errors", counts.errors());
    if (!stratified) {
      cells.put("detected", point.sorted() ? counts.of(Event.DETECTED) : "-");
      cells.put("undetected", point.sorted() ? counts.of(Event.UNDETECTED) : "-");
    }
    cells.put("rate", Rate.text(point.rate().value()));
    cells.put("95% interval", point.rate().interval());
    if (stratified) {
      Optional<Tally> lightest =
          point.strata().stream().filter(each -> each.errors() > 0).findFirst();
      cells.put("lightest", cell("%d", lightest.map(Tally::faults)));
      return cells;
    }
    return withTimes(cells);
  }

  /** Tells whether its shots are long streams, in which two failures can cancel by the end. */
  private boolean extended() {
    return counts.of(Event.CHECKPOINTS) > 0 && rounds() > 0;
  }

  private long rounds() {
    return point.value("rounds").asLong();
  }

  private Map<String, Object> withTimes(Map<String, Object> cells) {
    Optional<Spread> cycles = spread(counts.cycles());
    cells.put("iterations", cell("%.2f", spread(counts.iterations()).map(Spread::mean)));
    cells.put("cycles", cell("%.1f", cycles.map(Spread::mean)));
    cells.put("99.9%", cell("%d", cycles.map(Spread::p999)));
    cells.put("most", cell("%d", cycles.map(Spread::max)));
    if (classical) {
      cells.put("BER", Rate.text(counts.bitErrorRate()));
    }
    return cells;
  }

  /** Each line is printed as its point finishes, so the column widths are fixed in advance. */
  private String layout(Object[] cells) {
    if (stratified) {
      return Text.format("%-15s %7s %12s %8s %8s  %-20s %8s", cells);
    }
    if (extended()) {
      return Text.format("%-11s %6s %12s %8s %12s %9s  %-20s %10s %10s %9s %9s", cells);
    }
    // The longest name of a decoder borrows from the second column.
    int width = Math.max(1, Math.min(7, 18 - cells[0].toString().length()));
    String columns = "%-11s %" + width + "s %12s %8s %8s %10s %8s  %-20s %10s %8s %7s %7s";
    return Text.format(classical ? columns + " %8s" : columns, cells);
  }

  private TextTable strataTable() {
    TextTable table = new TextTable();
    table.add("faults", "weight", "shots", "errors", "adds", "");
    for (Tally each : point.sampled()) {
      table.add(
          each.faults(),
          Rate.text(each.weight()),
          each.shots(),
          each.errors(),
          Rate.text(each.weight() * (double) each.errors() / (double) each.shots()),
          each.exhaustive() ? "every error" : "");
    }
    table.add("others", Rate.text(point.unsampledWeight()), 0, "-", "-", "");
    return table;
  }

  /** Returns the one measure of the noise that a table shows. */
  private NoiseAxis axis() {
    return NoiseAxis.ALL.stream()
        .filter(axis -> level(axis).isPresent())
        .findFirst()
        .orElse(NoiseAxis.P);
  }

  Optional<Double> level() {
    return level(axis());
  }

  private Optional<Double> level(NoiseAxis axis) {
    JsonNode value = point.value(axis.key());
    return Optional.of(value)
        .filter(JsonNode::isNumber)
        .map(JsonNode::asDouble)
        .filter(Double::isFinite);
  }

  private String cell() {
    return level().map(Channel::text).orElse("-");
  }

  private static String cell(String format, Optional<?> value) {
    return value.map(each -> Text.format(format, each)).orElse("-");
  }

  private static Optional<Spread> spread(Histogram values) {
    return values.size() == 0 ? Optional.empty() : Optional.of(values.spread());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PointReport that && json().equals(that.json());
  }

  @Override
  public int hashCode() {
    return json().hashCode();
  }
}
