package org.tannery.decoder.shape.parallel;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.Permutation;
import org.tannery.decoder.graph.Coupling;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.shape.GraphModel;

/**
 * The priors of the variables that one bias unit updates.
 *
 * @param rules a single rule for all layers if possible, or else one for each phase or each layer
 * @param index the signal that chooses among them; null for a single rule
 * @param given whether the unit reads priors that come at run time
 * @param lender an earlier unit whose given priors are the same in every layer, as those of a
 *     window's rounds often are. This one then needs no multiplexer. Null if there is none.
 */
record UnitPriors(
    List<PriorRule> rules, @Nullable String index, boolean given, @Nullable Integer lender) {
  /**
   * A variable's own prior, and the lower ones that its partners give it, lowest first. If its unit
   * reads priors that come at run time, its own counts as the largest here.
   *
   * @param start the constant that its posterior starts from, if it catches up
   */
  record PriorRule(int prior, int start, List<PartnerGroup> steps) {}

  /** The registers that hold partners which give the same prior. */
  record PartnerGroup(int prior, List<Integer> registers) {}

  static List<UnitPriors> of(GraphModel common, List<Unit> units) {
    Datapath datapath = common.datapath();
    Permutation rotation = datapath.schedule().rotation();
    // After t turns, each variable is in the register of the one t places before it in its orbit.
    List<IntUnaryOperator> registers =
        IntStream.range(0, datapath.schedule().period())
            .<IntUnaryOperator>mapToObj(t -> rotation == null ? v -> v : rotation.power(-t)::apply)
            .toList();
    Map<List<Object>, Integer> firsts = new HashMap<>();
    List<UnitPriors> all = new ArrayList<>();
    for (Unit unit : units) {
      UnitPriors own = of(common, unit, registers);
      List<Object> sources =
          unit.served().stream().map(slot -> source(datapath.graph(), slot.index())).toList();
      all.add(
          new UnitPriors(
              own.rules,
              own.index,
              own.given,
              own.given ? firsts.putIfAbsent(sources, unit.index()) : null));
    }
    return all;
  }

  /** Tells whether the unit has a multiplexer for the priors that come at run time. */
  boolean chooses() {
    return given && lender == null;
  }

  /** Returns equal values for variables whose given priors are always equal. */
  private static Object source(Graph graph, @Nullable Integer variable) {
    LivePriors live = graph.live();
    return variable == null || live == null || live.side() != null || live.slot(variable) < 0
        ? Optional.ofNullable(variable)
        : List.of(live.slot(variable), graph.priors().of(variable));
  }

  private static UnitPriors of(GraphModel common, Unit unit, List<IntUnaryOperator> registers) {
    boolean given =
        common.soft()
            || unit.served().stream()
                .anyMatch(slot -> slot.index() != null && varies(common, slot.index()));
    int period = registers.size();
    List<PriorRule> byLayer = new ArrayList<>();
    for (Unit.Slot slot : unit.served()) {
      int t = byLayer.size();
      Integer variable = slot.index();
      // Any rule will do while the unit is idle.
      byLayer.add(
          variable != null
              ? rule(common, given, variable, registers.get(t % period))
              : t > 0 ? byLayer.get(t - 1) : new PriorRule(0, 0, List.of()));
    }
    if (byLayer.stream().distinct().count() == 1) {
      return new UnitPriors(byLayer.subList(0, 1), null, given, null);
    }
    List<PriorRule> byPhase =
        IntStream.range(0, byLayer.size() / period).mapToObj(i -> byLayer.get(i * period)).toList();
    return IntStream.range(0, byLayer.size())
            .allMatch(t -> byLayer.get(t).equals(byPhase.get(t / period)))
        ? new UnitPriors(byPhase, "phase", given, null)
        : new UnitPriors(byLayer, "layer", given, null);
  }

  private static boolean varies(GraphModel common, int variable) {
    LivePriors live = common.graph().live();
    return live != null && live.reaches(variable);
  }

  private static PriorRule rule(
      GraphModel common, boolean given, int variable, IntUnaryOperator register) {
    Graph graph = common.graph();
    Map<Integer, List<Integer>> byPrior =
        graph.coupling().of(variable).stream()
            .collect(
                groupingBy(
                    Coupling.Partner::prior,
                    TreeMap::new,
                    mapping(partner -> register.applyAsInt(partner.variable()), toList())));
    return new PriorRule(
        given ? common.noPrior() : graph.priors().of(variable),
        graph.catchesUp() ? common.design().algorithm().startPrior(graph, variable) : 0,
        byPrior.entrySet().stream()
            .map(
                group ->
                    new PartnerGroup(group.getKey(), group.getValue().stream().sorted().toList()))
            .toList());
  }

  /** Returns how many flips of partners the unit reads. */
  int partners() {
    return rules.stream()
        .flatMap(rule -> rule.steps().stream())
        .mapToInt(step -> step.registers().size())
        .sum();
  }
}
