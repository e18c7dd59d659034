package org.tannery.fpga.flow;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.tannery.io.FileFailures;
import org.tannery.io.Json;

/**
 * Which cells a flat netlist has, and the nets between them. A net is its number in Yosys's JSON.
 * That file can have hundreds of megabytes, so it is read one cell or wire at a time.
 */
final class FlatNetlist {
  /** The nets of a cell's pins, without those that are tied to constants. */
  @SuppressWarnings("ArrayRecordComponent")
  record Cell(String type, int[] inputs, int[] outputs) {}

  /** Of a net's names, the one that is highest in the hierarchy tells a reader most. */
  static final Comparator<String> PLAINEST =
      Comparator.<String>comparingLong(name -> name.chars().filter(c -> c == '.').count())
          .thenComparing(name -> name.endsWith("]"))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private final List<Cell> cells = new ArrayList<>();
  private final Map<String, String> types = new HashMap<>();
  private final Map<Integer, String> inputs = new HashMap<>();
  private final List<Integer> outputs = new ArrayList<>();
  private final Map<Integer, String> names = new HashMap<>();

  private FlatNetlist() {}

  /** Reads a file that has one module. */
  static FlatNetlist read(Path file) {
    FlatNetlist netlist = new FlatNetlist();
    try (JsonParser json = Json.MAPPER.createParser(file.toFile())) {
      while (json.nextToken() != null) {
        // The module's name comes at depth 2, and its sections at depth 3.
        if (json.hasToken(JsonToken.FIELD_NAME)
            && json.getParsingContext().getNestingDepth() == 3) {
          switch (json.currentName()) {
            case "ports" -> forEachEntry(json, netlist::addPort);
            case "cells" -> forEachEntry(json, (name, cell) -> netlist.addCell(cell));
            case "netnames" -> forEachEntry(json, netlist::addWire);
            default -> {}
          }
        }
      }
    } catch (IOException e) {
      throw FileFailures.reading(file, e);
    }
    return netlist;
  }

  List<Cell> cells() {
    return cells;
  }

  /** Returns the name of each net that is an input of the module. */
  Map<Integer, String> inputs() {
    return inputs;
  }

  List<Integer> outputs() {
    return outputs;
  }

  /** Returns the plainest name of each net that has one in the Verilog. */
  Map<Integer, String> names() {
    return names;
  }

  private static void forEachEntry(JsonParser json, BiConsumer<String, JsonNode> action)
      throws IOException {
    json.nextToken();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      action.accept(name, json.readValueAsTree());
    }
  }

  private void addPort(String name, JsonNode port) {
    if (port.path("direction").asText().equals("input")) {
      forEachBit(name, port, inputs::put);
    } else {
      forEachBit(name, port, (net, bit) -> outputs.add(net));
    }
  }

  private void addCell(JsonNode cell) {
    String type = types.computeIfAbsent(cell.path("type").asText(), first -> first);
    cells.add(new Cell(type, nets(cell, "input"), nets(cell, "output")));
  }

  private static int[] nets(JsonNode cell, String direction) {
    IntStream.Builder nets = IntStream.builder();
    for (Map.Entry<String, JsonNode> pin : cell.path("connections").properties()) {
      if (cell.path("port_directions").path(pin.getKey()).asText().equals(direction)) {
        forEachNet(pin.getValue(), (net, index) -> nets.add(net));
      }
    }
    return nets.build().toArray();
  }

  /** The names that Yosys makes up have a dollar sign or a cell's type in them. */
  private void addWire(String name, JsonNode wire) {
    if (!name.contains("$")
        && types.keySet().stream().noneMatch(type -> name.contains("_" + type + "_"))) {
      forEachBit(name, wire, (net, bit) -> names.merge(net, bit, BinaryOperator.minBy(PLAINEST)));
    }
  }

  private static void forEachBit(String name, JsonNode wire, BiConsumer<Integer, String> action) {
    JsonNode bits = wire.path("bits");
    int offset = wire.path("offset").asInt();
    forEachNet(
        bits,
        (net, index) ->
            action.accept(net, bits.size() == 1 ? name : name + "[" + (offset + index) + "]"));
  }

  /** Gives each net with its index. A constant is a string, and is left out. */
  private static void forEachNet(JsonNode bits, BiConsumer<Integer, Integer> action) {
    for (int index = 0; index < bits.size(); index++) {
      if (bits.get(index).isInt()) {
        action.accept(bits.get(index).intValue(), index);
      }
    }
  }
}
