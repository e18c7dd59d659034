package org.tannery.simulation.results;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Counts.Event;
import org.tannery.simulation.montecarlo.FailedShot;
import org.tannery.simulation.montecarlo.Histogram;
import org.tannery.simulation.montecarlo.Span;

/**
 * One row of a results file.
 *
 * @param label what was counted
 * @param shots all shots
 * @param errors those that failed
 * @param discards those that were thrown away, which Tannery never does
 * @param seconds the CPU time
 * @param customCounts further counts and notes, by name
 * @param spans which shots these are; empty for a row that another tool wrote
 */
public record Row(
    Label label,
    long shots,
    long errors,
    long discards,
    double seconds,
    SortedMap<String, Long> customCounts,
    List<Span> spans) {

  private static final String ITERATIONS = "iterations";
  private static final String CYCLES = "cycles";

  private static final String CONFIDENCE = "confidence=";
  private static final String FAILED_WITH = "failed:confidence=";
  private static final String OTHER_OPTIONS = "also_options=";
  private static final Pattern FAILED = Pattern.compile("failed:seed=(-?\\d+),shot=(\\d{1,18})");

  static Row of(Label label, List<Span> spans, Counts counts) {
    SortedMap<String, Long> customCounts = new TreeMap<>();
    for (Event event : Event.values()) {
      customCounts.put(event.key(), counts.of(event));
    }
    store(customCounts, ITERATIONS, counts.iterations());
    store(customCounts, CYCLES, counts.cycles());
    counts.confidences().shots().forEach((value, n) -> customCounts.put(CONFIDENCE + value, n));
    counts.confidences().errors().forEach((value, n) -> customCounts.put(FAILED_WITH + value, n));
    counts
        .failed()
        .forEach(
            shot -> customCounts.put("failed:seed=" + shot.seed() + ",shot=" + shot.index(), 1L));
    customCounts.values().removeIf(count -> count == 0);
    return new Row(
        label, counts.shots(), counts.errors(), 0, counts.seconds(), customCounts, spans);
  }

  /** Returns a row of no shots, which only carries its label. */
  static Row empty(Label label) {
    return new Row(label, 0, 0, 0, 0, new TreeMap<>(), List.of());
  }

  /** Returns this row under another label. If that lists other flags, the row notes its own. */
  Row withLabel(Label other) {
    Row noted =
        label.options().equals(other.options()) ? this : with(OTHER_OPTIONS + label.options(), 1);
    return new Row(other, shots, errors, discards, seconds, noted.customCounts, spans);
  }

  /** Returns the other flags that gave this row's decoder; see {@link SharedPoints}. */
  List<String> otherOptions() {
    return notes(OTHER_OPTIONS);
  }

  /** Returns how many of a span's shots this row counts. */
  long common(Span span) {
    return spans.stream().mapToLong(span::common).sum();
  }

  Row with(String key, long count) {
    SortedMap<String, Long> noted = new TreeMap<>(customCounts);
    noted.put(key, count);
    return new Row(label, shots, errors, discards, seconds, noted, spans);
  }

  List<String> notes(String prefix) {
    return customCounts.keySet().stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()))
        .toList();
  }

  /** Returns the sum of two rows with one label, which must not share a shot. */
  Row plus(Row other) {
    SortedMap<String, Long> sums = new TreeMap<>(customCounts);
    other.customCounts.forEach((name, count) -> sums.merge(name, count, Long::sum));
    return new Row(
        label,
        shots + other.shots,
        errors + other.errors,
        discards + other.discards,
        seconds + other.seconds,
        sums,
        Span.joined(Stream.concat(spans.stream(), other.spans.stream()).toList()));
  }

  /** Tells whether the row says of each failure if it was detected, as another tool's does not. */
  boolean sortsFailures() {
    return !(customCounts.isEmpty() && spans.isEmpty())
        && count(Event.DETECTED.key()) + count(Event.UNDETECTED.key()) == errors;
  }

  /** Returns the counts. A failure is undetected unless the row says that it was detected. */
  public Counts counts() {
    Counts counts = new Counts(shots - discards, histogram(ITERATIONS), histogram(CYCLES));
    long undetected = errors - count(Event.DETECTED.key());
    for (Event event : Event.values()) {
      counts.add(event, event == Event.UNDETECTED ? undetected : count(event.key()));
    }
    customCounts.keySet().stream()
        .map(FAILED::matcher)
        .filter(Matcher::matches)
        .map(
            key ->
                new FailedShot(
                    new BigInteger(key.group(1)).longValue(), Long.parseLong(key.group(2))))
        .forEach(counts::remember);
    for (String value : notes(CONFIDENCE)) {
      long rated = count(CONFIDENCE + value);
      long failed = count(FAILED_WITH + value);
      // Another tool may use these keys for something else.
      if (value.matches("\\d{1,9}") && rated > 0 && failed <= rated) {
        counts.confidences().add(Integer.parseInt(value), rated, failed);
      }
    }
    return counts;
  }

  long count(String name) {
    return customCounts.getOrDefault(name, 0L);
  }

  private static void store(
      SortedMap<String, Long> customCounts, String name, Histogram histogram) {
    customCounts.put(name, histogram.total());
    histogram.counts().forEach((value, count) -> customCounts.put(name + "=" + value, count));
  }

  private Histogram histogram(String name) {
    SortedMap<Long, Long> values = new TreeMap<>();
    customCounts.forEach(
        (key, count) -> {
          if (key.matches(name + "=\\d{1,18}")) {
            values.put(Long.valueOf(key.substring(name.length() + 1)), count);
          }
        });
    return new Histogram(values, count(name));
  }
}
