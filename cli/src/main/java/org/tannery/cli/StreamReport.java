package org.tannery.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.noise.Channel;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Rate;
import org.tannery.simulation.montecarlo.StreamCounts;
import org.tannery.simulation.streams.Traffic;

/**
 * What a simulation through a window adds to its {@link PointReport}. The components are the JSON
 * keys. The windows are counted only if the model was extended.
 */
record StreamReport(
    long roundsPerShot,
    long failures,
    Rate ratePerRound,
    double cyclesPerRound,
    @Nullable Long windows,
    @Nullable Long unconvergedWindows,
    @Nullable Long cutShortWindows,
    @Nullable Load load) {

  /** The queue and the reaction time at one clock. */
  record Load(
      double clockMhz,
      double roundNs,
      int queue,
      long pushbacks,
      PointReport.@Nullable Spread queueDepth,
      PointReport.@Nullable Spread reactionCycles,
      double leastClockMhz,
      double leastClockWithoutPushbackMhz) {

    static Load of(Traffic traffic, int queue, double clockMhz, double roundNs) {
      return new Load(
          clockMhz,
          roundNs,
          queue,
          traffic.pushbacks(),
          PointReport.Spread.of(traffic.depth()),
          PointReport.Spread.of(traffic.reaction()),
          1000 * traffic.sustainablePace() / roundNs,
          1000 * traffic.safePace() / roundNs);
    }

    private void addTo(TextTable lines) {
      lines.add(
          "pace",
          format("a round every %s ns, at %s MHz", Channel.text(roundNs), Channel.text(clockMhz)));
      lines.add("queue depth", spread(queueDepth, 1, "rounds"));
      lines.add("pushed back", format("%,d rounds, by a queue of %,d", pushbacks, queue));
      lines.add("reaction time", spread(reactionCycles, 1000 / clockMhz, "ns"));
      lines.add(
          "least clock",
          format(
              "%.1f MHz to keep up, and %.1f MHz to push nothing back",
              leastClockMhz, leastClockWithoutPushbackMhz));
    }

    private static String spread(PointReport.@Nullable Spread spread, double factor, String unit) {
      return spread == null
          ? "-"
          : format(
              "mean %,.1f %s, 99.9%% within %,.0f, most %,.0f",
              factor * spread.mean(),
              unit,
              factor * (double) spread.p999(),
              factor * (double) spread.max());
    }
  }

  static StreamReport of(long rounds, Counts counts, @Nullable Load load) {
    StreamCounts within = counts.stream();
    boolean counted = within.windows() > 0;
    return new StreamReport(
        rounds,
        counts.failures(),
        Rate.of(counts.failures(), Math.max(counts.failures(), counts.shots() * rounds)),
        counts.cycles().mean() / (double) rounds,
        counted ? within.windows() : null,
        counted ? within.unconverged() : null,
        counted ? within.cutShort() : null,
        load);
  }

  String text() {
    TextTable lines = new TextTable();
    lines.add("rounds", format("%,d in each shot", roundsPerShot));
    lines.add(
        "failures",
        format(
            "%,d, or %s per round (%s)",
            failures, Rate.text(ratePerRound.value()), ratePerRound.interval()));
    lines.add("clocks", format("%.1f per round", cyclesPerRound));
    if (windows != null && unconvergedWindows != null && cutShortWindows != null) {
      lines.add(
          "windows",
          format(
              "%,d, of which %,d did not converge and %,d were cut short",
              windows, unconvergedWindows, cutShortWindows));
    }
    if (load != null) {
      load.addTo(lines);
    }
    return lines.toString();
  }

  String histograms() {
    return load == null
        ? ""
        : PointReport.bars("queue depth", "rounds", load.queueDepth())
            + PointReport.bars("reaction cycles", "windows", load.reactionCycles());
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
