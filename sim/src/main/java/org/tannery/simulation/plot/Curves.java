package org.tannery.simulation.plot;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.tannery.InputException.require;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.io.Json;
import org.tannery.simulation.plot.Chart.Axis;
import org.tannery.simulation.plot.Series.Point;
import org.tannery.simulation.results.Row;

/**
 * Turns results into error-rate curves. Rows that differ only in x make one curve. What all curves
 * share goes in the title, and what tells them apart goes in the legend.
 */
public final class Curves {
  private static final String CODE = "code";
  private static final String EBN0 = "ebn0";

  /** Traits whose values speak for themselves. */
  private static final List<String> PLAIN = List.of(CODE, "decoder", "options", "channel");

  /** An x axis whose ends are further apart than this factor is logarithmic. */
  private static final double WIDE = 15;

  private Curves() {}

  /**
   * Draws summed rows.
   *
   * @param key the key of the metadata on the horizontal axis, or null for p or else ebn0
   * @param title the title, or null for what the curves share
   */
  public static Chart of(List<Row> rows, @Nullable String key, @Nullable String title) {
    boolean classical = rows.stream().allMatch(row -> row.label().metadata().has(EBN0));
    String x = Objects.requireNonNullElse(key, classical ? EBN0 : "p");
    List<Row> counted = rows.stream().filter(row -> row.shots() > row.discards()).toList();
    require(!counted.isEmpty(), "there are no shots to plot; give a file from simulate --csv");
    Map<Map<String, String>, List<Point>> curves =
        counted.stream()
            .collect(
                groupingBy(
                    row -> traits(row, x),
                    LinkedHashMap::new,
                    mapping(row -> point(row, x), toList())));
    List<Map<String, String>> all = List.copyOf(curves.keySet());
    List<String> keys =
        all.stream().flatMap(traits -> traits.keySet().stream()).distinct().toList();
    List<String> varying =
        keys.stream().filter(each -> values(all, List.of(each)).size() > 1).toList();
    List<String> shared = keys.stream().filter(each -> !varying.contains(each)).toList();
    List<Series> series =
        curves.entrySet().stream()
            .map(curve -> series(curve.getKey(), curve.getValue(), all, varying))
            .toList();
    double[] xs = counted.stream().mapToDouble(row -> point(row, x).x()).sorted().toArray();
    return new Chart(
        Objects.requireNonNullElse(title, words(all.get(0), shared)),
        new Axis(
            x.equals("p") ? "physical error probability p" : x.equals(EBN0) ? "Eb/N0 in dB" : x,
            !x.equals(EBN0) && xs[0] > 0 && xs[xs.length - 1] > WIDE * xs[0]),
        new Axis(classical ? "frame error rate" : "failures per shot", true),
        series);
  }

  /** Among several codes, each has a colour and each way of decoding has a kind of line. */
  private static Series series(
      Map<String, String> traits,
      List<Point> points,
      List<Map<String, String>> all,
      List<String> varying) {
    List<String> colours = varying.contains(CODE) ? List.of(CODE) : varying;
    List<String> lines = varying.stream().filter(key -> !colours.contains(key)).toList();
    return new Series(
        words(traits, varying.isEmpty() ? List.of("decoder") : varying),
        points.stream().sorted(Comparator.comparingDouble(Point::x)).toList(),
        values(all, colours).indexOf(words(traits, colours)),
        values(all, lines).indexOf(words(traits, lines)));
  }

  private static Point point(Row row, String x) {
    require(
        row.label().metadata().path(x).isNumber(),
        "a row has no number \"%s\" in its metadata; choose another --x, or simulate with --metadata %s=VALUE",
        x,
        x);
    require(
        Double.isFinite(row.label().metadata().path(x).asDouble()),
        "a row has %s=%s, which no axis can show; choose another --x",
        x,
        row.label().metadata().path(x).asText());
    return Point.of(row.label().metadata().path(x).asDouble(), row.rate());
  }

  private static Map<String, String> traits(Row row, String x) {
    Map<String, String> traits = new LinkedHashMap<>();
    PLAIN.forEach(key -> traits.put(key, ""));
    row.label()
        .metadata()
        .properties()
        .forEach(
            entry ->
                traits.put(
                    entry.getKey(),
                    entry.getValue().isValueNode()
                        ? entry.getValue().asText()
                        : entry.getValue().toString()));
    traits.put("decoder", row.label().decoder());
    Stream.of(x, Json.VERSION).forEach(traits::remove);
    return traits;
  }

  private static List<String> values(List<Map<String, String>> all, List<String> keys) {
    return all.stream().map(traits -> words(traits, keys)).distinct().toList();
  }

  private static String words(Map<String, String> traits, List<String> keys) {
    return keys.stream()
        .filter(key -> !traits.getOrDefault(key, "").isEmpty())
        .map(key -> (PLAIN.contains(key) ? "" : key + "=") + traits.get(key))
        .collect(joining(", "))
        .replaceAll("\\p{Cntrl}", " ");
  }
}
