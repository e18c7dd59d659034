package org.tannery.decoder.shape.parallel;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.Permutation;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.graph.WarmStart;
import org.tannery.decoder.microarchitecture.Layer;
import org.tannery.decoder.microarchitecture.Schedule;
import org.tannery.decoder.shape.GraphModel;

/**
 * How the units of the rotating or wired shape connect to the posteriors' registers.
 *
 * <p>With one phase, the first unit that reads a register computes that register's new value
 * itself. Every other result is a change, which costs an adder in front of the register.
 */
final class Wiring {
  private final Schedule schedule;
  private final int period;

  /** The variables whose new value some unit computes. */
  private final BitSet claimed = new BitSet();

  final List<Unit> checkUnits;
  final List<Unit> biasUnits;
  final List<Register> registers;

  /** One result of a check unit or a bias unit, in one phase. */
  record Tap(int phase, Unit unit, boolean check, int slot) {
    boolean replaces() {
      return slot < unit.replaced();
    }

    /** Returns its place among the unit's changes. */
    int change() {
      return slot - unit.replaced();
    }

    /** Returns the name that it has between two regions. */
    String net() {
      return (check ? "check" : "bias")
          + unit.index()
          + "_out"
          + slot
          + (phase > 0 ? "_" + phase : "");
    }
  }

  /** The variable whose flip a register keeps for a warm start, and its posterior then. */
  record Kept(int source, int posterior) {}

  /**
   * A posterior's register. Its next value is the replacement, or else the value of the register
   * {@code source}, plus each term. A term has at most one tap in any phase. It has an absence
   * unless its variable always exists.
   */
  record Register(
      int index,
      int prior,
      @Nullable Absence absence,
      @Nullable Kept kept,
      int source,
      @Nullable Tap replacement,
      List<List<Tap>> terms) {
    /** Returns the template of its module. */
    String template() {
      return kept != null ? "kept_register" : absence != null ? "optional_register" : "register";
    }

    List<Tap> taps() {
      return terms.stream().flatMap(List::stream).toList();
    }

    /** Returns, for each tap, 1 if it is the last of its term. */
    List<Integer> ends() {
      return terms.stream()
          .flatMap(
              term -> IntStream.rangeClosed(1, term.size()).mapToObj(i -> i == term.size() ? 1 : 0))
          .toList();
    }
  }

  Wiring(GraphModel common) {
    Graph graph = common.graph();
    schedule = common.datapath().schedule();
    period = schedule.period();

    checkUnits = units(Layer::checks, graph.checks()::row);
    biasUnits = units(Layer::biased, v -> new int[] {v});
    List<List<Tap>> taps =
        Stream.<List<Tap>>generate(ArrayList::new).limit(graph.variables()).toList();
    checkUnits.forEach(unit -> connect(unit, true, taps));
    biasUnits.forEach(unit -> connect(unit, false, taps));
    Permutation rotation = schedule.rotation();
    registers =
        IntStream.range(0, graph.variables())
            .mapToObj(v -> register(common, v, rotation == null ? v : rotation.apply(v), taps))
            .toList();
  }

  private List<Unit> units(Function<Layer, List<Integer>> work, IntFunction<int[]> variables) {
    List<List<Integer>> layers = schedule.layers().stream().map(work).toList();
    int count = layers.stream().mapToInt(List::size).max().orElse(0);
    List<Unit> units = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      units.add(unit(index, layers, variables));
    }
    return units;
  }

  private Unit unit(int place, List<List<Integer>> layers, IntFunction<int[]> variables) {
    List<Unit.Slot> served =
        layers.stream()
            .map(layer -> new Unit.Slot(place < layer.size() ? layer.get(place) : null))
            .toList();
    // A phase starts with every variable in its own register.
    List<int[]> rows =
        IntStream.range(0, served.size() / period)
            .mapToObj(phase -> served.get(phase * period).index())
            .map(first -> first == null ? new int[0] : variables.apply(first))
            .collect(toCollection(ArrayList::new));
    int replaced = 0;
    if (rows.size() == 1) {
      int[] row = rows.get(0);
      int[] unclaimed = Arrays.stream(row).filter(v -> !claimed.get(v)).toArray();
      rows.set(
          0,
          IntStream.concat(Arrays.stream(unclaimed), Arrays.stream(row).filter(claimed::get))
              .toArray());
      Arrays.stream(unclaimed).forEach(claimed::set);
      replaced = unclaimed.length;
    }
    int degree = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
    // A unit's results are ignored in a phase in which it has no work at all.
    List<Integer> idle =
        IntStream.range(0, served.size())
            .mapToObj(t -> served.get(t).index() == null && rows.get(t / period).length > 0 ? 1 : 0)
            .toList();
    return new Unit(
        place,
        served,
        rows.stream().map(row -> padded(row, degree)).toList(),
        replaced,
        idle.contains(1) ? idle : List.of());
  }

  private static List<Unit.Slot> padded(int[] row, int degree) {
    return IntStream.range(0, degree)
        .mapToObj(i -> i < row.length ? new Unit.Slot(row[i]) : Unit.Slot.EMPTY)
        .toList();
  }

  private static void connect(Unit unit, boolean check, List<List<Tap>> taps) {
    for (int phase = 0; phase < unit.reads().size(); phase++) {
      for (int slot = 0; slot < unit.degree(); slot++) {
        Integer register = unit.reads().get(phase).get(slot).index();
        if (register != null) {
          taps.get(register).add(new Tap(phase, unit, check, slot));
        }
      }
    }
  }

  /** Each term costs an adder, so a change joins the first term that has no tap in its phase. */
  private static Register register(GraphModel common, int index, int source, List<List<Tap>> taps) {
    Graph graph = common.graph();
    List<List<Tap>> terms = new ArrayList<>();
    Tap replacement = null;
    for (Tap tap : taps.get(source)) {
      if (tap.replaces()) {
        replacement = tap;
      } else {
        terms.stream()
            .filter(term -> term.stream().noneMatch(other -> other.phase() == tap.phase()))
            .findFirst()
            .ifPresentOrElse(term -> term.add(tap), () -> terms.add(new ArrayList<>(List.of(tap))));
      }
    }
    Presence presence = graph.presence(index);
    return new Register(
        index,
        common.design().algorithm().startPrior(graph, index),
        presence.equals(Presence.ALWAYS) ? null : new Absence(presence),
        kept(common, index),
        source,
        replacement,
        terms);
  }

  private static @Nullable Kept kept(GraphModel common, int variable) {
    Graph graph = common.graph();
    WarmStart warm = graph.warmStart();
    if (warm == null || warm.sources().get(variable) < 0) {
      return null;
    }
    int bias = common.design().algorithm().keptBias(graph, variable);
    return new Kept(
        warm.sources().get(variable),
        common.design().algorithm().startPrior(graph, variable) + bias);
  }
}
