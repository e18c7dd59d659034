package org.tannery.fpga.flow;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tannery.fpga.flow.FanOut.Driver;
import org.tannery.fpga.flow.FlatNetlist.Cell;

/**
 * Finds the nets with the most loads. It goes by how cells are wired, so it suits any library: a
 * cell that reads one net and drives one is a buffer or an inverter, and one that reads the clock
 * is a register or a memory. A net counts as one with all that buffers and inverters make of it.
 */
final class FanOuts {
  private static final int LISTED = 8;
  private static final String CLOCK = "clk";
  private static final Pattern MEMORY = Pattern.compile("RAM|SRL|DPR|DPW?16");

  private final FlatNetlist netlist;

  /** For the output of each buffer or inverter, its input. */
  private final Map<Integer, Integer> copies = new HashMap<>();

  private final Map<Integer, Cell> drivers = new HashMap<>();
  private final Map<Integer, Integer> loads = new HashMap<>();
  private final Map<Integer, String> copyNames = new HashMap<>();

  private FanOuts(FlatNetlist netlist) {
    this.netlist = netlist;
    for (Cell cell : netlist.cells()) {
      if (copies(cell)) {
        copies.put(cell.outputs()[0], cell.inputs()[0]);
      } else if (cell.inputs().length > 0) {
        Arrays.stream(cell.outputs()).forEach(net -> drivers.put(net, cell));
      }
    }
    netlist.cells().stream()
        .filter(cell -> !copies(cell))
        .flatMapToInt(cell -> Arrays.stream(cell.inputs()))
        .forEach(this::addLoad);
    netlist.outputs().forEach(this::addLoad);
    for (int copy : copies.keySet()) {
      String name = netlist.names().get(copy);
      if (name != null) {
        copyNames.merge(source(copy), name, BinaryOperator.minBy(FlatNetlist.PLAINEST));
      }
    }
  }

  /** Returns the few largest, most loads first, without the clock and the constants. */
  static List<FanOut> largest(FlatNetlist netlist) {
    FanOuts nets = new FanOuts(netlist);
    return nets.loads.entrySet().stream()
        .filter(net -> nets.varies(net.getKey()) && !nets.isClock(net.getKey()))
        .sorted(
            Map.Entry.<Integer, Integer>comparingByValue(Comparator.reverseOrder())
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(LISTED)
        .map(net -> new FanOut(nets.name(net.getKey()), net.getValue(), nets.driver(net.getKey())))
        .toList();
  }

  private static boolean copies(Cell cell) {
    return cell.inputs().length == 1 && cell.outputs().length == 1;
  }

  private void addLoad(int net) {
    loads.merge(source(net), 1, Integer::sum);
  }

  /** Follows a net back through buffers and inverters. A ring of them ends the search. */
  private int source(int net) {
    int source = net;
    for (int steps = 0; steps < copies.size() && copies.containsKey(source); steps++) {
      source = copies.getOrDefault(source, source);
    }
    return source;
  }

  private boolean varies(int net) {
    return drivers.containsKey(net) || netlist.inputs().containsKey(net);
  }

  private boolean isClock(int net) {
    return CLOCK.equals(netlist.inputs().get(net));
  }

  private boolean reads(Cell cell, IntPredicate sources) {
    return Arrays.stream(cell.inputs()).map(this::source).anyMatch(sources);
  }

  private Driver driver(int net) {
    Cell cell = drivers.get(net);
    if (cell == null) {
      return Driver.INPUT;
    }
    if (!reads(cell, this::isClock)) {
      return Driver.LOGIC;
    }
    return MEMORY.matcher(cell.type()).find() ? Driver.MEMORY : Driver.REGISTER;
  }

  private Optional<String> ownName(int net) {
    return Optional.ofNullable(netlist.inputs().get(net))
        .or(() -> Optional.ofNullable(netlist.names().get(net)))
        .or(() -> Optional.ofNullable(copyNames.get(net)));
  }

  private String name(int net) {
    return ownName(net).orElseGet(() -> nameAfter(net));
  }

  /** Names a net that synthesis made by the nearest named one that it leads to. */
  private String nameAfter(int net) {
    Set<Integer> seen = new HashSet<>();
    for (Set<Integer> front = Set.of(net); seen.addAll(front); front = after(front)) {
      Optional<String> name =
          front.stream().flatMap(each -> ownName(each).stream()).min(FlatNetlist.PLAINEST);
      if (name.isPresent()) {
        return "a net before " + name.get();
      }
    }
    return "a net with no name";
  }

  private Set<Integer> after(Set<Integer> nets) {
    return netlist.cells().stream()
        .filter(cell -> !copies(cell) && reads(cell, nets::contains))
        .flatMap(cell -> IntStream.of(cell.outputs()).boxed())
        .collect(toSet());
  }
}
