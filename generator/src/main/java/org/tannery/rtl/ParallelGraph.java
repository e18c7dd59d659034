package org.tannery.rtl;

import static org.tannery.decoder.Arithmetic.unsignedBits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;
import org.tannery.decoder.Part;

/**
 * The wiring of the rotating and wired shapes, which run one layer a clock. They are one circuit:
 * in the rotating shape every multiplexer has shrunk to a wire, and the posteriors move instead.
 */
record ParallelGraph(
    Sizes s,
    Part part,
    String ports,
    List<Unit> checkUnits,
    List<Unit> refreshUnits,
    List<Register> registers,
    boolean replaces) {
  /** A longer sum makes simulators and synthesis slow, and saves no logic. */
  private static final int TALLY_SIZE = 256;

  /** A unit's result in one layer: a slot of a check unit, or with no slot a refresh unit's. */
  record Tap(int layer, int unit, @Nullable Integer slot) {}

  /** A posterior. It takes its source plus each term, and a term has one tap a layer at most. */
  record Register(int index, int prior, int source, List<List<Tap>> terms) {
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

  /** Variables whose flips weigh the same. */
  record Tally(int index, int weight, List<Integer> variables) {}

  static ParallelGraph of(Sizes sizes, Part part, String ports) {
    List<Unit> checks = Unit.checks(part);
    List<Unit> refreshes = Unit.refreshes(part);
    List<List<List<Tap>>> terms =
        Stream.<List<List<Tap>>>generate(ArrayList::new).limit(part.variables()).toList();
    checks.forEach(unit -> connect(unit, true, terms));
    refreshes.forEach(unit -> connect(unit, false, terms));
    Permutation rotation = part.schedule().rotation();
    List<Register> registers = new ArrayList<>();
    for (int v = 0; v < part.variables(); v++) {
      int source = rotation == null ? v : rotation.apply(v);
      registers.add(new Register(v, part.priors().get(v), source, terms.get(source)));
    }
    // Where no two units share a variable, a check unit's own sum is the new posterior.
    boolean replaces =
        rotation != null && refreshes.isEmpty() && terms.stream().allMatch(own -> own.size() <= 1);
    return new ParallelGraph(sizes, part, ports, checks, refreshes, registers, replaces);
  }

  private static void connect(Unit unit, boolean check, List<List<List<Tap>>> terms) {
    for (int layer = 0; layer < unit.reads().size(); layer++) {
      for (int slot = 0; slot < unit.degree(); slot++) {
        Integer register = unit.reads().get(layer).get(slot).index();
        if (register != null) {
          add(terms.get(register), new Tap(layer, unit.index(), check ? slot : null));
        }
      }
    }
  }

  /** A term costs an adder, so a tap joins the first one that is free in its layer. */
  private static void add(List<List<Tap>> terms, Tap tap) {
    terms.stream()
        .filter(term -> term.stream().noneMatch(other -> other.layer() == tap.layer()))
        .findFirst()
        .ifPresentOrElse(term -> term.add(tap), () -> terms.add(new ArrayList<>(List.of(tap))));
  }

  boolean rotating() {
    return part.schedule().rotation() != null;
  }

  boolean multiplexed() {
    return !rotating() && layers() > 1;
  }

  boolean adds() {
    return !replaces;
  }

  boolean padded() {
    return Stream.concat(checkUnits.stream(), refreshUnits.stream())
        .flatMap(unit -> unit.reads().stream())
        .anyMatch(slots -> slots.contains(Unit.Slot.EMPTY));
  }

  int layers() {
    return part.schedule().layers().size();
  }

  int layerBits() {
    return unsignedBits(layers() - 1);
  }

  int rowCount() {
    return part.syndromeBits();
  }

  List<List<Integer>> rows() {
    return lists(part.checks());
  }

  List<List<Integer>> observables() {
    return part.observables() == null ? List.of() : lists(part.observables());
  }

  List<Tally> tallies() {
    Map<Integer, List<Integer>> byWeight = new TreeMap<>();
    IntStream.range(0, part.variables())
        .forEach(v -> byWeight.computeIfAbsent(part.weight(v), weight -> new ArrayList<>()).add(v));
    List<Tally> tallies = new ArrayList<>();
    byWeight.forEach(
        (weight, variables) -> {
          for (int from = 0; from < variables.size(); from += TALLY_SIZE) {
            tallies.add(
                new Tally(
                    tallies.size(),
                    weight,
                    variables.subList(from, Math.min(variables.size(), from + TALLY_SIZE))));
          }
        });
    return tallies;
  }

  private static List<List<Integer>> lists(SparseMatrix matrix) {
    return Arrays.stream(matrix.toArrays())
        .map(row -> Arrays.stream(row).boxed().toList())
        .toList();
  }
}
