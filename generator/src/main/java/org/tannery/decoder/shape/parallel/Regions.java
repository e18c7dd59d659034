package org.tannery.decoder.shape.parallel;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.Permutation;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.microarchitecture.Schedule;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.shape.GraphModel;

/**
 * Divides a graph into {@link Region}s that a floorplan can place: one for each round of a window
 * and each basis, or for each slice of a large graph's checks and each basis. A register goes with
 * the first check of its variable, so most wires stay within a region or reach the next.
 *
 * <p>A wired graph with several layers stays whole, since each of its units serves checks from all
 * over the graph.
 */
final class Regions {
  /** About so many variables make a slice. */
  private static final int SLICE = 1000;

  /** Puts p9 before p10. */
  private static final Comparator<String> BY_NUMBERS =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  /** A net that passes from one region to another. Only a result has a tap. */
  private record Crossing(String net, int bits, String from, String to, Wiring.@Nullable Tap tap) {}

  private final GraphModel common;
  private final Graph graph;
  private final Wiring wiring;
  private final ParallelReadout readout;
  private final IntFunction<String> ofCheck;
  private final String[] ofRegister;
  private final Set<String> names = new TreeSet<>(BY_NUMBERS);
  private final List<Crossing> crossings = new ArrayList<>();
  private final Set<String> crossed = new HashSet<>();

  Regions(GraphModel common, Wiring wiring) {
    this.common = common;
    this.wiring = wiring;
    graph = common.graph();
    ofCheck = byCheck(common);
    int[] firstChecks =
        Arrays.stream(graph.checks().transpose().toArrays())
            .mapToInt(checks -> checks.length == 0 ? 0 : checks[0])
            .toArray();
    ofRegister = Arrays.stream(firstChecks).mapToObj(ofCheck).toArray(String[]::new);
    Permutation rotation = common.datapath().schedule().rotation();
    for (int[] orbit : rotation == null ? List.<int[]>of() : rotation.cycles()) {
      String first = ofCheck.apply(Arrays.stream(orbit).map(v -> firstChecks[v]).min().orElse(0));
      Arrays.stream(orbit).forEach(v -> ofRegister[v] = first);
    }
    Collections.addAll(names, ofRegister);
    readout = ParallelReadout.of(common, names.size() > 1);
  }

  ParallelReadout readout() {
    return readout;
  }

  private static IntFunction<String> byCheck(GraphModel common) {
    Graph graph = common.graph();
    Schedule schedule = common.datapath().schedule();
    int parts =
        common.design().stream().map(StreamProblem::window).orElse(graph.variables() / SLICE);
    if (parts < 2 || (schedule.rotation() == null && schedule.phases() > 1)) {
      return check -> "";
    }
    return check ->
        (graph.slides() ? "round" : "slice")
            + (long) check * parts / graph.syndromeBits()
            + (graph.untested().isEmpty() ? "" : graph.untested().get(check) ? "_b" : "_a");
  }

  List<Region> all() {
    wiring.checkUnits.forEach(unit -> crossReads(unit, true));
    for (Unit unit : wiring.biasUnits) {
      crossReads(unit, false);
      indices(kept(unit).stream())
          .forEach(v -> cross("k" + v, 1, ofRegister[v], of(unit, false), null));
    }
    for (Wiring.Register register : wiring.registers) {
      Stream.concat(Stream.ofNullable(register.replacement()), register.taps().stream())
          .forEach(
              tap ->
                  cross(
                      tap.net(),
                      tap.replaces() ? common.posteriorBits() : common.changeBits(),
                      of(tap.unit(), tap.check()),
                      ofRegister[register.index()],
                      tap));
    }
    List<UnitPriors> priors = UnitPriors.of(common, wiring.biasUnits);
    for (Unit unit : wiring.biasUnits) {
      Integer lender = priors.get(unit.index()).lender();
      if (lender != null) {
        cross(
            "given" + lender,
            common.givenBits(),
            of(wiring.biasUnits.get(lender), false),
            of(unit, false),
            null);
      }
    }
    crossings.forEach(crossing -> crossed.add(crossing.net()));
    return names.stream().map(name -> region(name, priors)).toList();
  }

  private String of(Unit unit, boolean check) {
    int first = indices(unit.served().stream()).findFirst().orElseThrow();
    return check ? ofRow(first) : ofRegister[first];
  }

  /** A check joins its variables if none starts in its own region. */
  private String ofRow(int check) {
    String own = ofCheck.apply(check);
    return names.contains(own)
        ? own
        : ofRegister[Arrays.stream(graph.checks().row(check)).findFirst().orElse(0)];
  }

  private void crossReads(Unit unit, boolean check) {
    indices(unit.reads().stream().flatMap(List::stream))
        .forEach(v -> cross("p" + v, common.posteriorBits(), ofRegister[v], of(unit, check), null));
  }

  private static Stream<Integer> indices(Stream<Unit.Slot> slots) {
    return slots.map(Unit.Slot::index).filter(Objects::nonNull);
  }

  private List<Unit.Slot> kept(Unit unit) {
    return unit.served().stream()
        .map(
            slot ->
                slot.index() != null && wiring.registers.get(slot.index()).kept() != null
                    ? slot
                    : Unit.Slot.EMPTY)
        .toList();
  }

  private void cross(String net, int bits, String from, String to, Wiring.@Nullable Tap tap) {
    if (!from.equals(to)) {
      crossings.add(new Crossing(net, bits, from, to, tap));
    }
  }

  private Region region(String name, List<UnitPriors> priors) {
    Trees trees = new Trees(Map.of("layer", common.layerBits(), "phase", common.phaseBits()));
    return new Region(
        name,
        cells(
            wiring.checkUnits.stream().filter(unit -> of(unit, true).equals(name)),
            unit -> Loads.ofCheck(common, unit),
            trees),
        cells(
            wiring.biasUnits.stream()
                .filter(unit -> of(unit, false).equals(name))
                .map(
                    unit ->
                        new Region.BiasUnit(
                            unit,
                            priors.get(unit.index()),
                            kept(unit),
                            crossed.contains("given" + unit.index()))),
            bias -> Loads.ofBias(common, bias),
            trees),
        cells(
            wiring.registers.stream().filter(each -> ofRegister[each.index()].equals(name)),
            register -> Loads.ofRegister(common, register),
            trees),
        ReadoutShare.of(
            readout, check -> ofRow(check).equals(name), v -> ofRegister[v].equals(name)),
        trees.all(),
        buses(),
        slices(name),
        nets(crossing -> crossing.to().equals(name)),
        nets(crossing -> crossing.from().equals(name)),
        taps(crossing -> crossing.from().equals(name)).toList(),
        taps(crossing -> crossing.to().equals(name)).collect(toMap(Wiring.Tap::net, tap -> tap)));
  }

  private static <T> List<Region.Cell<T>> cells(
      Stream<T> parts, Function<T, Map<String, Integer>> loads, Trees trees) {
    List<Region.Cell<T>> cells = new ArrayList<>();
    for (T part : parts.toList()) {
      Map<String, String> controls = new HashMap<>();
      loads.apply(part).forEach((signal, count) -> controls.put(signal, trees.tap(signal, count)));
      cells.add(new Region.Cell<>(part, controls));
    }
    return cells;
  }

  private List<Region.Nets> buses() {
    return Stream.of(
            bus("signs", graph.variables()),
            bus("flips", readout.unwinds() ? graph.variables() : 0),
            bus(readout.failed(), readout.screens().isEmpty() ? 0 : graph.testedChecks()),
            bus("syndrome", graph.syndromeBits()),
            bus("gammas", common.relay() ? 3 * wiring.biasUnits.size() : 0),
            bus("erased", common.erases() ? graph.variables() : 0),
            bus("off", common.switches() ? graph.syndromeBits() : 0))
        .filter(bus -> bus.bits() > 0)
        .toList();
  }

  /** Whole buses of priors in every region would make synthesis several times as slow. */
  private List<Region.Slice> slices(String name) {
    IntSummaryStatistics read =
        Stream.concat(
                indices(
                    wiring.biasUnits.stream()
                        .filter(unit -> of(unit, false).equals(name))
                        .flatMap(unit -> unit.served().stream())),
                wiring.registers.stream()
                    .map(Wiring.Register::index)
                    .filter(v -> common.soft() && ofRegister[v].equals(name)))
            .mapToInt(Integer::intValue)
            .summaryStatistics();
    if (!common.given() || read.getCount() == 0) {
      return List.of();
    }
    Region.Slice priors = slice("priors", common.priorBits(), read);
    return common.follows()
        ? List.of(priors, slice("raises", common.raiseBits(), read))
        : List.of(priors);
  }

  private static Region.Slice slice(String bus, int bits, IntSummaryStatistics variables) {
    return new Region.Slice(bus, (variables.getMax() + 1) * bits - 1, variables.getMin() * bits);
  }

  private static Region.Nets bus(String name, int bits) {
    return new Region.Nets(bits, List.of(name));
  }

  private List<Region.Nets> nets(Predicate<Crossing> which) {
    return crossings.stream()
        .filter(which)
        .collect(
            groupingBy(
                Crossing::bits,
                TreeMap::new,
                mapping(Crossing::net, toCollection(() -> new TreeSet<>(BY_NUMBERS)))))
        .entrySet()
        .stream()
        .map(each -> new Region.Nets(each.getKey(), List.copyOf(each.getValue())))
        .toList();
  }

  private Stream<Wiring.Tap> taps(Predicate<Crossing> which) {
    return crossings.stream().filter(which).map(Crossing::tap).filter(Objects::nonNull);
  }
}
