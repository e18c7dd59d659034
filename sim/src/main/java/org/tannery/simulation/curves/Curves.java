package org.tannery.simulation.curves;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.tannery.InputException.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tannery.InputException;
import org.tannery.io.Json;
import org.tannery.simulation.plot.Chart;
import org.tannery.simulation.plot.Chart.Axis;
import org.tannery.simulation.plot.NoiseAxis;
import org.tannery.simulation.plot.Series;
import org.tannery.simulation.plot.Series.Point;
import org.tannery.simulation.results.Measurement;
import org.tannery.simulation.results.StrataRows;
import org.tannery.simulation.results.Task;

/**
 * Turns results into error-rate curves. Rows that differ only in x make one curve. What all curves
 * share goes in the title, and what tells them apart goes in the legend.
 */
final class Curves {
  private static final String CODE = "code";
  private static final String EBN0 = NoiseAxis.EBN0.key();
  private static final String ESTIMATOR = "estimator";

  /** Traits whose values speak for themselves. */
  private static final List<String> PLAIN =
      List.of(CODE, "decoder", "options", "channel", ESTIMATOR);

  /** A model's p follows the scale of its noise. */
  private static final List<String> SCALED = List.of("p", Task.NOISE_SCALE);

  private Curves() {}

  static Chart of(Plot plot) {
    RateUnit unit = new RateUnit(plot);
    List<Measurement> shown = select(plot);
    String x = requireNonNullElse(plot.x, noiseKey(shown));
    Map<Map<String, String>, List<Point>> curves =
        shown.stream()
            .collect(
                groupingBy(
                    row -> traits(row, x, plot.groups),
                    LinkedHashMap::new,
                    mapping(row -> Point.of(place(row, x), unit.of(row)), toList())));
    List<Map<String, String>> all = List.copyOf(curves.keySet());
    List<String> varying = plot.groups.isEmpty() ? keys(all, true) : plot.groups;
    // Some of the keys that vary choose a curve's colour, and the others its kind of line.
    List<String> colours =
        !plot.groups.isEmpty()
            ? varying.subList(0, 1)
            : varying.contains(CODE) ? List.of(CODE) : varying;
    List<String> lines = varying.stream().filter(key -> !colours.contains(key)).toList();
    List<Series> series = new ArrayList<>();
    curves.forEach(
        (traits, points) -> {
          String name = words(traits, varying.isEmpty() ? List.of("decoder") : varying);
          series.add(
              new Series(
                  name.isEmpty() ? traits.getOrDefault("decoder", "the others") : name,
                  points.stream().sorted(Comparator.comparingDouble(Point::x)).toList(),
                  values(all, colours).indexOf(words(traits, colours)),
                  values(all, lines).indexOf(words(traits, lines))));
        });
    int colour = values(all, colours).size();
    for (Map.Entry<String, List<Point>> stars : plot.marks.entrySet()) {
      series.add(new Series(stars.getKey(), stars.getValue(), colour++, Series.STARS));
    }
    List<Double> xs =
        series.stream().flatMap(each -> each.points().stream()).map(Point::x).toList();
    double least = Collections.min(xs);
    boolean wide = least > 0 && Collections.max(xs) > Axis.WIDE * least;
    List<Map<String, String>> everyRow =
        shown.stream().map(row -> traits(row, x, List.of())).toList();
    boolean classical = shown.stream().allMatch(row -> row.label().metadata().has(EBN0));
    String perShot =
        x.equals(Measurement.DISCARDED) ? "failures per kept shot" : "failures per shot";
    return new Chart(
        requireNonNullElse(plot.title, words(everyRow.get(0), keys(everyRow, false))),
        new Axis(NoiseAxis.labelOf(x), wide && !x.equals(EBN0)),
        new Axis(unit.label(classical ? "frame error rate" : perShot), true),
        series);
  }

  private static List<Measurement> select(Plot plot) {
    // Along the faults it is the strata that are drawn, and not the points that they estimate.
    Stream<Measurement> measured =
        StrataRows.FAULTS.equals(plot.x)
            ? plot.rows.stream().map(Measurement::of)
            : Measurement.of(plot.rows).stream();
    // A stratum that is known never to fail has no place on a logarithmic axis.
    List<Measurement> all =
        measured
            .filter(
                row ->
                    !row.strata().isEmpty() || (row.counts().shots() > 0 && row.rate().high() > 0))
            .toList();
    require(!all.isEmpty(), "there are no shots to plot; give a file from simulate --csv");
    Stream.concat(plot.filters.stream().map(RowFilter::key), plot.groups.stream())
        .forEach(key -> requireKey(all, key));
    List<Measurement> kept =
        all.stream().filter(row -> RowFilter.keeps(plot.filters, row)).toList();
    require(!kept.isEmpty(), "no row passes every --filter; loosen or drop one");
    return Measurement.DISCARDED.equals(plot.x) ? postselected(kept) : kept;
  }

  /** Each row that has confidences becomes a curve of its own. */
  private static List<Measurement> postselected(List<Measurement> rows) {
    List<Measurement> points = rows.stream().flatMap(row -> row.postselected().stream()).toList();
    require(
        !points.isEmpty(),
        "no row has confidences to discard shots by; simulate with --confidence and without --stratify, or choose another --x");
    return points;
  }

  private static void requireKey(List<Measurement> rows, String key) {
    if (rows.stream().allMatch(row -> row.value(key).isMissingNode())) {
      String known =
          rows.stream()
              .flatMap(
                  row ->
                      traits(row, "", List.of()).keySet().stream()
                          .filter(each -> !row.value(each).isMissingNode()))
              .distinct()
              .collect(joining(", "));
      throw new InputException("no row has the key \"" + key + "\"; choose from " + known);
    }
  }

  private static String noiseKey(List<Measurement> rows) {
    return NoiseAxis.ALL.stream()
        .map(NoiseAxis::key)
        .filter(key -> rows.stream().allMatch(row -> row.label().metadata().has(key)))
        .findFirst()
        .orElse("p");
  }

  /** Returns the keys whose values differ, or those whose values do not. */
  private static List<String> keys(List<Map<String, String>> all, boolean differ) {
    return all.stream()
        .flatMap(traits -> traits.keySet().stream())
        .distinct()
        .filter(key -> (values(all, List.of(key)).size() > 1) == differ)
        .toList();
  }

  private static double place(Measurement row, String x) {
    JsonNode value = row.label().metadata().path(x);
    require(
        value.isNumber(),
        "a row has no number \"%s\" in its metadata; choose another --x, or simulate with --metadata %s=VALUE",
        x,
        x);
    require(
        Double.isFinite(value.asDouble()),
        "a row has %s=%s, which no axis can show; choose another --x",
        x,
        value.asText());
    return value.asDouble();
  }

  /**
   * Returns what a row's curve is known by: the given keys, or else all but those that follow x.
   */
  private static Map<String, String> traits(Measurement row, String x, List<String> given) {
    Map<String, String> traits = new LinkedHashMap<>();
    if (!given.isEmpty()) {
      given.forEach(key -> traits.put(key, row.text(key)));
      return traits;
    }
    PLAIN.forEach(key -> traits.put(key, ""));
    row.label().metadata().fieldNames().forEachRemaining(key -> traits.put(key, row.text(key)));
    traits.put("decoder", row.label().decoder());
    if (StrataRows.has(row.label())) {
      StrataRows.TIES.forEach(traits::remove);
      traits.put(ESTIMATOR, "stratified");
    }
    if (SCALED.contains(x)) {
      SCALED.forEach(traits::remove);
    }
    Stream.of(x, Json.VERSION).forEach(traits::remove);
    return traits;
  }

  private static List<String> values(List<Map<String, String>> all, List<String> keys) {
    return all.stream().map(traits -> words(traits, keys)).distinct().toList();
  }

  private static String words(Map<String, String> traits, List<String> keys) {
    return printable(
        keys.stream()
            .filter(key -> !traits.getOrDefault(key, "").isEmpty())
            .map(key -> (PLAIN.contains(key) ? "" : key + "=") + traits.get(key))
            .collect(joining(", ")));
  }

  static String printable(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }
}
