package org.tannery.fpga;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.fpga.flow.CriticalPath;
import org.tannery.fpga.flow.FanOut;
import org.tannery.fpga.flow.Figure;
import org.tannery.fpga.flow.Fit;
import org.tannery.io.Json;
import org.tannery.io.Text;
import org.tannery.io.TextTable;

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
 * @param fanOuts the nets with the most loads; none by formula
 * @param notes what the figures leave out, as sentences
 * @param results where the flow left its scripts, reports and bitstream, if one ran
 */
public record Estimate(
    String top,
    String target,
    @Internal Method method,
    @Internal List<Figure> figures,
    @Internal @Nullable CriticalPath criticalPath,
    @Internal @Nullable Fit fit,
    @Internal Map<String, Long> cells,
    @Internal List<FanOut> fanOuts,
    List<String> notes,
    @Internal @Nullable Path results) {
  /** The version of estimate.json, which {@code --json} prints too. */
  private static final int FORMAT = 1;

  /** Estimators make these. */
  @Internal
  public Estimate {}

  /** How the area was found. */
  @Internal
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

  /**
   * Returns a figure by its key in the JSON, such as {@code luts}, {@code clock_mhz} or {@code
   * latency_mean_cycles}, if this target and kind of core have it.
   */
  public OptionalDouble value(String key) {
    return figure(key).stream().mapToDouble(Figure::quantity).findFirst();
  }

  /** Tells whether the core fits the device. It does if it was not counted against one. */
  public boolean fits() {
    return fit == null || fit.fits();
  }

  /** Returns a figure with its unit and source. */
  @Internal
  public Optional<Figure> figure(String key) {
    return figures.stream().filter(figure -> figure.key().equals(key)).findFirst();
  }

  /** Returns a few rows for a one-screen summary, by their labels. */
  @Internal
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
    rows.put("efficiency", row("efficiency:# LUTs x clocks per iteration / edges"));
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
    rows.put(
        "throughput",
        row(
            "frames_per_second:# frames/s",
            "information_mbps:# Mb/s of information",
            "rounds_per_second:# rounds/s",
            "runs_per_second:# runs/s"));
    rows.put("device", fit == null ? "" : fit.toString());
    rows.values().removeIf(String::isEmpty);
    return rows;
  }

  /** Returns the estimate as JSON, with the figures under their keys. */
  public String toJson() {
    ObjectNode json = Json.MAPPER.createObjectNode().put(Json.VERSION, FORMAT).put("top", top);
    ObjectNode byKey = json.put("target", target).putPOJO("method", method).putObject("figures");
    figures.forEach(figure -> byKey.putPOJO(figure.key(), figure));
    if (criticalPath != null) {
      json.putPOJO("critical_path", criticalPath);
    }
    if (fit != null) {
      json.putPOJO("fit", fit);
    }
    if (!fanOuts.isEmpty()) {
      json.putPOJO("fan_outs", fanOuts);
    }
    return Json.write(json.putPOJO("cells", cells).putPOJO("notes", notes));
  }

  /** Returns the report that {@code tannery estimate} prints. Its wording may change. */
  @Override
  public String toString() {
    TextTable table = new TextTable();
    figures.forEach(each -> table.add(each.label(), each.text(), each.basis(), each.source()));
    return top
        + " for "
        + target
        + ", "
        + method
        + "\n\n"
        + table
        + "\n"
        + fanOutTable()
        + (criticalPath == null ? "" : "Critical path: " + criticalPath + "\n")
        + (fit == null ? "" : "The core " + fit + ".\n")
        + notes.stream().map(note -> note + "\n").collect(joining())
        + (results == null ? "" : "The flow's files are in " + results + "\n");
  }

  private String fanOutTable() {
    TextTable table = new TextTable();
    table.add("largest fan-outs", "loads", "driver");
    fanOuts.forEach(net -> table.add(net.name(), Text.format("%,d", net.loads()), net.driver()));
    return fanOuts.isEmpty() ? "" : table + "\n";
  }

  /** Each entry is a key, a colon, and a phrase with # for the value. Zeros are left out. */
  private String row(String... entries) {
    return Stream.of(entries)
        .map(entry -> entry.split(":", 2))
        .flatMap(
            entry ->
                figure(entry[0])
                    .filter(figure -> figure.quantity() != 0)
                    .map(figure -> entry[1].replace("#", figure.number()))
                    .stream())
        .collect(joining(", "));
  }
}
