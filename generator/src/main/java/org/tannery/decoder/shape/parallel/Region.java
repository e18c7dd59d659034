package org.tannery.decoder.shape.parallel;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The template model of a share of a graph's units and registers, with the copies of the control
 * signals that they read. A large graph has a module for each of its regions.
 *
 * @param buses the graph's buses that it reads a share of
 * @param slices the parts of the wide buses of priors that it reads
 * @param imports the posteriors and results that it takes from other regions
 * @param exports those that it gives them
 * @param sent the taps among its exports
 * @param received those among its imports, by the names of their nets
 */
record Region(
    String name,
    List<Cell<Unit>> checks,
    List<Cell<BiasUnit>> biases,
    List<Cell<Wiring.Register>> registers,
    ReadoutShare share,
    List<Trees.Tree> trees,
    List<Nets> buses,
    List<Slice> slices,
    List<Nets> imports,
    List<Nets> exports,
    List<Wiring.Tap> sent,
    Map<String, Wiring.Tap> received) {

  /** A unit or a register, with the name of its copy of each control signal. */
  record Cell<T>(T part, Map<String, String> controls) {}

  /**
   * A unit that updates biases.
   *
   * @param kept for each layer, its variable if that can be kept
   * @param lends whether another region reads its given priors
   */
  record BiasUnit(Unit unit, UnitPriors priors, List<Unit.Slot> kept, boolean lends) {
    boolean keeps() {
      return kept.stream().anyMatch(slot -> slot.index() != null);
    }
  }

  /** A part of a bus, whose bits keep their numbers. */
  record Slice(String bus, int high, int low) {}

  /** Nets of one width. */
  record Nets(int bits, List<String> names) {}

  /** Tells whether any unit gives a change. */
  boolean changes() {
    return units().anyMatch(unit -> unit.changeResults() != null);
  }

  boolean takesPriors() {
    return biases.stream().anyMatch(cell -> cell.part().priors().given());
  }

  boolean padded() {
    return units()
        .flatMap(unit -> unit.reads().stream())
        .anyMatch(slots -> slots.contains(Unit.Slot.EMPTY));
  }

  private Stream<Unit> units() {
    return Stream.concat(
        checks.stream().map(Cell::part), biases.stream().map(cell -> cell.part().unit()));
  }

  /** Returns the loads on all copies of a control signal. */
  int loads(String signal) {
    return trees.stream()
        .filter(tree -> tree.signal().equals(signal))
        .mapToInt(Trees.Tree::loads)
        .sum();
  }

  /** Returns the registers whose posteriors are not declared as ports. */
  List<Integer> privatePosteriors() {
    return undeclared("p", register -> true);
  }

  /** Likewise returns those whose kept flips are not. */
  List<Integer> privateKept() {
    return undeclared("k", register -> register.kept() != null);
  }

  private List<Integer> undeclared(String prefix, Predicate<Wiring.Register> which) {
    Set<String> ports = exports.stream().flatMap(nets -> nets.names().stream()).collect(toSet());
    return registers.stream()
        .map(Cell::part)
        .filter(which)
        .map(Wiring.Register::index)
        .filter(v -> !ports.contains(prefix + v))
        .toList();
  }

  /** Returns the copies of the phase by which adders choose their taps. */
  List<String> decoded() {
    return registers.stream()
        .map(cell -> cell.controls().get("phase"))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Returns the numbers of its registers. */
  List<Run> runs() {
    return Run.of(registers.stream().map(cell -> cell.part().index()));
  }
}
