package org.tannery.fpga;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.fpga.flow.CriticalPath;
import org.tannery.fpga.flow.Figure;
import org.tannery.fpga.flow.Fit;
import org.tannery.io.Json;

/**
 * What a core costs and how fast it is.
 *
 * @param top the top module
 * @param target the technology
 * @param method how the area was found
 * @param figures area, delay, latency and throughput, in the order of a report
 * @param criticalPath the slowest path, if the core was timed
 * @param fit whether the core fits, if it was counted against a device
 * @param cells the netlist's cells by type; by formula, the counts of its terms
 * @param notes what the figures leave out, as sentences
 */
public record Estimate(
    String top,
    String target,
    Method method,
    List<Figure> figures,
    @Nullable CriticalPath criticalPath,
    @Nullable Fit fit,
    Map<String, Long> cells,
    List<String> notes) {
  private static final int FORMAT = 1;

  /** How the area was found. */
  public enum Method {
    FLAT("synthesised flat"),
    HIERARCHY("synthesised by hierarchy"),
    FORMULA("by formula");

    private final String phrase;

    Method(String phrase) {
      this.phrase = phrase;
    }

    @Override
    public String toString() {
      return phrase;
    }
  }

  /** Returns the figure with a key, if this target and kind of core have it. */
  public Optional<Figure> figure(String key) {
    return figures.stream().filter(figure -> figure.key().equals(key)).findFirst();
  }

  /** Returns a few rows for a one-screen summary, by their labels. */
  public Map<String, String> summary() {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(
        "area",
        row(
                "luts:# LUTs",
                "flip_flops:# flip-flops",
                "block_rams:# block RAMs",
                "area_um2:# um^2",
                "gate_equivalents:# gate equivalents")
            + " ("
            + target
            + ", "
            + method
            + ", "
            + figures.get(0).source()
            + ")");
    rows.put("efficiency", row("efficiency:# LUTs x clocks an iteration / edges"));
    rows.put(
        "timing",
        row(
            "logic_delay_ns:# ns of logic delay with no routing",
            "critical_path_ns:# ns on the critical path",
            "clock_mhz:times are at # MHz"));
    rows.put(
        "latency",
        row(
            "latency_mean_cycles:mean # clocks",
            "latency_p999_cycles:99.9% within #",
            "latency_worst_cycles:worst #",
            "latency_mean_ns:mean # ns",
            "run_cycles:# clocks",
            "run_ns:# ns"));
    rows.put("throughput", row("frames_per_second:# frames/s", "runs_per_second:# runs/s"));
    rows.put("device", fit == null ? "" : fit.toString());
    rows.values().removeIf(String::isEmpty);
    return rows;
  }

  /** Returns the estimate as JSON, with the figures under their keys. */
  public String json() {
    ObjectNode byKey = Json.MAPPER.createObjectNode();
    for (Figure figure : figures) {
      ObjectNode entry = Json.MAPPER.valueToTree(figure);
      entry.putPOJO("value", figure.value()).remove("key");
      byKey.set(figure.key(), entry);
    }
    ObjectNode root = Json.MAPPER.createObjectNode().put(Json.VERSION, FORMAT);
    root.setAll(Json.MAPPER.<ObjectNode>valueToTree(this));
    root.set("figures", byKey);
    return Json.write(root);
  }

  /** Each entry is a key, a colon, and a phrase with # for the value. Zeros are left out. */
  private String row(String... entries) {
    return Stream.of(entries)
        .map(entry -> entry.split(":", 2))
        .flatMap(
            entry ->
                figure(entry[0])
                    .filter(figure -> figure.value().doubleValue() != 0)
                    .map(figure -> entry[1].replace("#", figure.number()))
                    .stream())
        .collect(joining(", "));
  }
}
