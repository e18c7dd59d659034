package org.tannery.simulation.streams;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tannery.decoder.noise.Channel;
import org.tannery.simulation.montecarlo.Histogram;
import org.tannery.simulation.plot.Chart;
import org.tannery.simulation.plot.Chart.Axis;
import org.tannery.simulation.plot.Series;
import org.tannery.simulation.plot.Series.Point;

/** Puts the {@link Traffic} at some pace into words and plots. */
public record Load(Traffic traffic, Pace pace) {
  /** A curve has at most one point in each such factor of its horizontal axis. */
  private static final double SPACING = 1.15;

  /** Returns the least clock, in MHz, at which the rounds would not pile up for ever. */
  public double leastClock() {
    return Pace.ofCycles(traffic.sustainablePace(), pace.roundNs()).clockMhz();
  }

  /** Returns the least clock at which no round would have been pushed back. */
  public double leastClockWithoutPushback() {
    return Pace.ofCycles(traffic.safePace(), pace.roundNs()).clockMhz();
  }

  /** Returns a few lines, by their labels. */
  public Map<String, String> summary() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "pace",
        "a round every "
            + Channel.text(pace.roundNs())
            + " ns, at "
            + Channel.text(pace.clockMhz())
            + " MHz");
    lines.put("queue depth", spread(traffic.depth(), 1, "rounds"));
    lines.put(
        "pushed back",
        String.format(
            Locale.ROOT, "%,d rounds, by a queue of %,d", traffic.pushbacks(), traffic.queue()));
    lines.put("reaction time", spread(traffic.reaction(), pace.period(), "ns"));
    lines.put(
        "least clock",
        String.format(
            Locale.ROOT,
            "%.1f MHz to keep up, and %.1f MHz to push nothing back",
            leastClock(),
            leastClockWithoutPushback()));
    return lines;
  }

  private static String spread(Histogram values, double factor, String unit) {
    return String.format(
        Locale.ROOT,
        "mean %,.1f %s, 99.9%% within %,.0f, most %,.0f",
        factor * values.mean(),
        unit,
        factor * (double) values.quantile(0.999),
        factor * (double) values.quantile(1));
  }

  /** Returns the tails of the queue's depth and of the reaction time. */
  public List<Chart> charts() {
    return List.of(
        tail("Queue depth", "rounds waiting", "rounds", traffic.depth(), 1),
        tail(
            "Reaction time",
            "ns from last round in to answer out",
            "windows",
            traffic.reaction(),
            pace.period()));
  }

  private static Chart tail(
      String title, String label, String noun, Histogram values, double factor) {
    List<Point> points = new ArrayList<>();
    long all = values.size();
    long left = all;
    double next = 0;
    for (Map.Entry<Long, Long> bin : values.counts().entrySet()) {
      double x = factor * (double) bin.getKey();
      if (x >= next || left == bin.getValue()) {
        points.add(Point.of(x, (double) left / (double) all));
        next = SPACING * x;
      }
      left -= bin.getValue();
    }
    return new Chart(
        title,
        new Axis(label, true),
        new Axis("share at or above", true),
        List.of(new Series(String.format(Locale.ROOT, "%,d %s", all, noun), points, 0, 0)));
  }
}
