package org.tannery.simulation.streams;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tannery.Internal;
import org.tannery.io.Text;
import org.tannery.simulation.plot.Chart;
import org.tannery.simulation.plot.Chart.Axis;
import org.tannery.simulation.plot.Series;
import org.tannery.simulation.plot.Series.Point;
import org.tannery.simulation.statistics.Spread;

/**
 * The load on a streaming core at one clock. The components are the JSON keys.
 *
 * @param queue the rounds that the queue holds
 * @param pushbacks the rounds that found it full
 * @param queueDepth how many rounds were waiting as each one entered the window, itself included.
 *     Those that a full queue pushed back count too.
 * @param reactionCycles the clocks from each window's last round in to its answer out
 * @param leastClockMhz the least clock at which the rounds would not pile up for ever
 * @param leastClockWithoutPushbackMhz the least at which no round would have been pushed back
 */
public record Load(
    double clockMhz,
    double roundNs,
    int queue,
    long pushbacks,
    Spread queueDepth,
    Spread reactionCycles,
    double leastClockMhz,
    double leastClockWithoutPushbackMhz) {
  /** A curve has at most one point in each such factor of its horizontal axis. */
  private static final double SPACING = 1.15;

  /** Returns a few lines, by their labels. */
  @Internal
  public Map<String, String> summary() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("pace", new Pace(clockMhz, roundNs).text());
    lines.put("queue depth", spread(queueDepth, 1, "rounds"));
    lines.put("pushed back", Text.format("%,d rounds, by a queue of %,d", pushbacks, queue));
    lines.put("reaction time", spread(reactionCycles, 1000 / clockMhz, "ns"));
    lines.put(
        "least clock",
        Text.format(
            "%.1f MHz to keep up, and %.1f MHz to push nothing back",
            leastClockMhz, leastClockWithoutPushbackMhz));
    return lines;
  }

  private static String spread(Spread values, double factor, String unit) {
    return Text.format(
        "mean %,.1f %s, 99.9%% within %,.0f, most %,.0f",
        factor * values.mean(),
        unit,
        factor * (double) values.p999(),
        factor * (double) values.max());
  }

  /** Returns the tails of the queue's depth and of the reaction time. */
  @Internal
  public List<Chart> charts() {
    return List.of(
        tail("Queue depth", "rounds waiting", "rounds", queueDepth, 1),
        tail(
            "Reaction time",
            "ns from last round in to answer out",
            "windows",
            reactionCycles,
            1000 / clockMhz));
  }

  private static Chart tail(String title, String label, String noun, Spread values, double factor) {
    List<Point> points = new ArrayList<>();
    long all = values.size();
    long left = all;
    double next = 0;
    for (Map.Entry<Long, Long> bin : values.histogram().entrySet()) {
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
        List.of(new Series(Text.format("%,d %s", all, noun), points, 0, 0)));
  }
}
