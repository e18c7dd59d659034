package org.tannery.decoder.shape.parallel;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.algebra.Permutation;
import org.tannery.decoder.graph.Graph;

/**
 * The template model of a regular graph in the rotating shape, whose Verilog is a few loops over
 * small tables. It is the same circuit that a {@link ParallelGraph} lists wire by wire.
 *
 * @param graph what the two forms share
 * @param orbits the orbits of the rotation on the variables. Bias unit k serves orbit k, in order.
 */
record OrbitGraph(ParallelGraph graph, List<List<Integer>> orbits) {
  /** Verilator unrolls no longer loop by default. */
  private static final int LONGEST_LOOP = 1000;

  /** Past this, the tools take much longer over the loops than over a list. */
  private static final int MOST_EDGES = 10_000;

  /** Returns the model if the graph has one phase and one prior, and its check units are alike. */
  static Optional<OrbitGraph> of(ParallelGraph graph) {
    Permutation rotation = graph.schedule().rotation();
    Graph code = graph.common().graph();
    List<Unit> units = graph.checkUnits();
    if (rotation == null
        || graph.multiplexed()
        || graph.common().soft()
        || code.observes()
        || units.size() * graph.common().layers() != code.syndromeBits()
        || units.stream().map(Unit::degree).distinct().count() != 1
        || code.edges() > MOST_EDGES
        || Stream.of("clear", "layer", "restart").anyMatch(signal -> copies(graph, signal) > 1)
        || Stream.of(
                units.size(),
                units.get(0).degree(),
                graph.common().layers(),
                rotation.cycles().size())
            .anyMatch(count -> count > LONGEST_LOOP)) {
      return Optional.empty();
    }
    Stream<Integer> starts =
        graph.common().relay()
            ? graph.schedule().layers().get(0).biased().stream()
            : rotation.cycles().stream().map(orbit -> orbit[0]);
    return Optional.of(new OrbitGraph(graph, starts.map(start -> orbit(rotation, start)).toList()));
  }

  private static List<Integer> orbit(Permutation rotation, int start) {
    return Stream.concat(
            Stream.of(start),
            Stream.iterate(rotation.apply(start), v -> v != start, rotation::apply))
        .toList();
  }

  private static int copies(ParallelGraph graph, String signal) {
    return Trees.copies(graph.regions().stream().mapToLong(region -> region.loads(signal)).sum());
  }

  /** Returns the copies of {@code load} and of {@code step}. The other signals have one each. */
  int copies() {
    return Math.min(variables(), Math.max(copies(graph, "load"), copies(graph, "step")));
  }

  int variables() {
    return graph.registers().size();
  }

  int degree() {
    return graph.checkUnits().get(0).degree();
  }

  int prior() {
    return graph.registers().get(0).prior();
  }

  /** Returns the orbits, of which a short one repeats to fill the period. */
  List<List<Integer>> places() {
    return orbits.stream()
        .map(
            orbit ->
                IntStream.range(0, graph.common().layers())
                    .mapToObj(turn -> orbit.get(turn % orbit.size()))
                    .toList())
        .toList();
  }

  List<List<Integer>> lengths() {
    return List.of(orbits.stream().map(List::size).toList());
  }

  /** Returns, for each check unit, the places of the variables that it reads. */
  List<List<Integer>> inputs() {
    List<Integer> places = places().stream().flatMap(List::stream).toList();
    return graph.checkUnits().stream()
        .map(unit -> reads(unit).map(places::indexOf).toList())
        .toList();
  }

  /** Returns, for each check unit, its row in each layer. */
  List<List<Integer>> rows() {
    return graph.checkUnits().stream()
        .map(unit -> unit.served().stream().map(slot -> requireNonNull(slot.index())).toList())
        .toList();
  }

  /** Returns, for each input of each check unit, how many earlier units read its variable. */
  List<List<Integer>> ranks() {
    int[] readers = new int[variables()];
    return graph.checkUnits().stream()
        .map(unit -> reads(unit).map(v -> readers[v]++).toList())
        .toList();
  }

  List<List<Integer>> replaces() {
    return List.of(graph.checkUnits().stream().map(Unit::replaced).toList());
  }

  /** Returns, for each place, how many units read its variable. */
  List<List<Integer>> readers() {
    int[] readers = new int[variables()];
    Stream.concat(graph.checkUnits().stream(), graph.biasUnits().stream())
        .flatMap(OrbitGraph::reads)
        .forEach(v -> readers[v]++);
    return places().stream().map(orbit -> orbit.stream().map(v -> readers[v]).toList()).toList();
  }

  /** Tells whether one check unit reads each variable, and no other unit does. */
  boolean disjoint() {
    return !graph.common().relay()
        && readers().stream().flatMap(List::stream).allMatch(count -> count == 1);
  }

  /** Returns the most changes that are added to a posterior. */
  int terms() {
    return graph.registers().stream()
        .mapToInt(register -> register.terms().size())
        .max()
        .orElseThrow();
  }

  int groupSize() {
    return Math.min(variables(), graph.readout().groupSize(variables()));
  }

  private static Stream<Integer> reads(Unit unit) {
    return unit.reads().get(0).stream().map(slot -> requireNonNull(slot.index()));
  }
}
