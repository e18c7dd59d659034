package org.tannery.cli;

import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.noise.Channel;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Histogram;
import org.tannery.simulation.montecarlo.Rate;
import org.tannery.simulation.results.Label;
import org.tannery.simulation.results.Row;

/** One point of a simulation, as a line of a table or as JSON. */
record PointReport(
    String decoder,
    @Nullable Double p,
    long shots,
    long errors,
    @Nullable Long detected,
    @Nullable Long undetected,
    long falseAlarms,
    Rate rate,
    @Nullable Spread iterations,
    @Nullable Spread cycles,
    @Nullable StreamReport stream) {
  static final String HEADER =
      line(
          "decoder",
          "p",
          "shots",
          "errors",
          "detected",
          "undetected",
          "rate",
          "95% interval",
          "iterations",
          "cycles",
          "99.9%",
          "most");

  private static final int BAR = 40;

  /** A histogram with its summary. */
  record Spread(double mean, long p999, long max, SortedMap<Long, Long> histogram) {
    static @Nullable Spread of(Histogram values) {
      return values.size() == 0
          ? null
          : new Spread(values.mean(), values.quantile(0.999), values.quantile(1), values.counts());
    }
  }

  static PointReport of(Row row) {
    return of(row.label(), row.counts(), row.sortsFailures(), null);
  }

  static PointReport of(Label label, Counts counts, @Nullable StreamReport stream) {
    return of(label, counts, true, stream);
  }

  private static PointReport of(
      Label label, Counts counts, boolean sorted, @Nullable StreamReport stream) {
    double p =
        label.metadata().path("p").isNumber() ? label.metadata().path("p").asDouble() : Double.NaN;
    return new PointReport(
        label.decoder(),
        Double.isFinite(p) ? p : null,
        counts.shots(),
        counts.errors(),
        sorted ? counts.detected() : null,
        sorted ? counts.undetected() : null,
        counts.falseAlarms(),
        counts.rate(),
        Spread.of(counts.iterations()),
        Spread.of(counts.cycles()),
        stream);
  }

  String line() {
    return line(
        decoder,
        p == null ? "-" : Channel.text(p),
        shots,
        errors,
        detected == null ? "-" : detected,
        undetected == null ? "-" : undetected,
        Rate.text(rate.value()),
        rate.interval(),
        iterations == null ? "-" : String.format(Locale.ROOT, "%.2f", iterations.mean()),
        cycles == null ? "-" : String.format(Locale.ROOT, "%.1f", cycles.mean()),
        cycles == null ? "-" : cycles.p999(),
        cycles == null ? "-" : cycles.max());
  }

  /** Each line is printed as its point finishes, so the column widths are fixed in advance. */
  private static String line(Object... cells) {
    return String.format(
        Locale.ROOT, "%-11s %7s %12s %8s %8s %10s %8s  %-20s %10s %8s %7s %7s", cells);
  }

  /** Returns the histograms, with bars on a logarithmic scale so that the tail shows. */
  String histograms() {
    return "\n"
        + decoder
        + (p == null ? "" : " at p = " + Channel.text(p))
        + "\n"
        + bars("iterations", "shots", iterations)
        + bars("cycles", "shots", cycles)
        + (stream == null ? "" : stream.histograms());
  }

  static String bars(String name, String counted, @Nullable Spread spread) {
    if (spread == null) {
      return "";
    }
    TextTable columns = new TextTable();
    columns.add(name, counted, "");
    double total = spread.histogram().values().stream().mapToDouble(count -> count).sum();
    for (Map.Entry<Long, Long> bin : spread.histogram().entrySet()) {
      double height = Math.log1p((double) bin.getValue()) / Math.log1p(total);
      columns.add(bin.getKey(), bin.getValue(), "#".repeat((int) Math.ceil(BAR * height)));
    }
    return columns.toString();
  }
}
