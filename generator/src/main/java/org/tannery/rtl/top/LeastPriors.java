package org.tannery.rtl.top;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.graph.PriorSlots;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.graph.SideInformation.Link;
import org.tannery.decoder.priors.SoftFormat;

/** Makes the template model of the module that works out {@link LivePriors}. */
final class LeastPriors {
  /** Bits of an input, which count in the windows of some presence, or if that is null in all. */
  record Bits(String bus, int low, int bits, @Nullable Presence presence) {}

  /** A function of a few bits, with a constant for each bit of its value. */
  record Table(String name, String meaning, int size, List<String> planes) {}

  record Lookup(String name, String table, Bits field) {}

  /** Heralds that give the same prior. */
  record HeraldGroup(int prior, List<Bits> fields) {}

  /** The sources of one prior. Its heralds are in order of theirs, lowest first. */
  record Least(String base, List<HeraldGroup> heralds, List<String> results) {}

  record Weight(boolean counts, int discount) {}

  record Input(String name, int bits) {}

  /**
   * The model. A template takes null as none.
   *
   * @param source the loaded priors, if there are any
   * @param none the prior of a source that says nothing
   */
  record LeastModel(
      String prefix,
      int priorBits,
      boolean signed,
      boolean slides,
      @Nullable Input source,
      @Nullable Integer sideBits,
      int none,
      List<Table> tables,
      List<Lookup> lookups,
      List<Least> priors,
      int raiseBits,
      List<String> raises,
      List<Weight> weights) {
    int raisesBits() {
      return raises.size() * raiseBits;
    }

    boolean reduces() {
      return !weights.isEmpty() || (signed && !raises.isEmpty());
    }

    int bits() {
      return priors.size() * priorBits;
    }

    boolean lowers() {
      return priors.stream().anyMatch(each -> !each.heralds.isEmpty() || !each.results.isEmpty());
    }
  }

  private final Blueprint design;
  private final Graph graph;
  private final LivePriors live;
  private final int priorBits;
  private final int none;
  private final Map<List<Integer>, Table> tables = new LinkedHashMap<>();
  private final Map<List<Object>, Lookup> lookups = new LinkedHashMap<>();

  private LeastPriors(Blueprint design) {
    this.design = design;
    graph = design.problem().graphs().get(0);
    live = requireNonNull(graph.live());
    priorBits = design.widths().prior();
    none = (1 << (priorBits - (graph.startsFromGiven() ? 1 : 0))) - 1;
  }

  static LeastModel of(Blueprint design) {
    return new LeastPriors(design).model();
  }

  private LeastModel model() {
    SoftFormat soft = graph.soft();
    SideInformation side = live.side();
    List<Least> priors = IntStream.range(0, graph.variables()).mapToObj(this::least).toList();
    return new LeastModel(
        design.prefix(),
        priorBits,
        graph.startsFromGiven(),
        graph.slides(),
        soft == null
            ? null
            : new Input(
                graph.slides() ? "slots" : "loaded",
                design.problem().priorCount()
                    * (soft.bits()
                        + (graph.slides() && graph.raises() ? PriorSlots.RAISE_BITS : 0))),
        side == null ? null : side.bits(),
        none,
        List.copyOf(tables.values()),
        List.copyOf(lookups.values()),
        priors,
        graph.slides() ? PriorSlots.RAISE_BITS : priorBits,
        IntStream.range(0, graph.raises() ? graph.variables() : 0).mapToObj(this::raise).toList(),
        IntStream.range(0, design.algorithm().weighs() ? graph.variables() : 0)
            .mapToObj(v -> new Weight(graph.weighsLive(v), graph.discount(v)))
            .toList());
  }

  private Least least(int variable) {
    SideInformation side = live.side();
    Map<Integer, List<Bits>> heralds = new TreeMap<>();
    List<String> results = new ArrayList<>();
    for (Link link : side == null ? List.<Link>of() : side.links().get(variable)) {
      SideInformation words = requireNonNull(side);
      Presence gate = link.presence().equals(Presence.ALWAYS) ? null : link.presence();
      Bits field = new Bits("side", words.low(link), words.bits(link), gate);
      if (words.isHerald(link)) {
        heralds
            .computeIfAbsent(Math.min(none, link.prior()), prior -> new ArrayList<>())
            .add(field);
      } else {
        results.add(
            lookup(
                field,
                "The prior that each doubt gives",
                doubt -> doubt == 0 ? none : Math.min(none, words.resultPriors().get(doubt - 1))));
      }
    }
    return new Least(
        base(variable),
        heralds.entrySet().stream()
            .map(each -> new HeraldGroup(each.getKey(), each.getValue()))
            .toList(),
        results);
  }

  /** Returns a variable's prior without its side information. */
  private String base(int variable) {
    Algorithm algorithm = design.algorithm();
    SoftFormat soft = graph.soft();
    if (soft == null || (graph.slides() && live.slot(variable) < 0)) {
      return priorBits + "'d" + algorithm.largestPrior(graph, variable);
    } else if (!graph.slides()) {
      return "loaded[" + variable + "*P+:P]";
    }
    int bits = soft.bits();
    return lookup(
        new Bits("slots", live.slot(variable) * bits, bits, null),
        "A variable's prior for each code of its slot",
        code ->
            algorithm.loadedPrior(
                graph, variable, code > soft.largest() ? code - (1 << bits) : code));
  }

  private String raise(int variable) {
    if (!graph.slides()) {
      return "reduced("
          + base(variable)
          + ", "
          + priorBits
          + "'d"
          + graph.priors().of(variable)
          + ")";
    }
    int bits = PriorSlots.RAISE_BITS;
    int first = design.problem().priorCount() * requireNonNull(graph.soft()).bits();
    return live.slot(variable) < 0
        ? bits + "'d0"
        : Expressions.slice("slots", first + live.slot(variable) * bits, bits);
  }

  /** Returns the net that has a function of some bits. Equal ones share their logic. */
  private String lookup(Bits field, String meaning, IntUnaryOperator function) {
    List<Integer> values = IntStream.range(0, 1 << field.bits()).map(function).boxed().toList();
    Table table = tables.computeIfAbsent(values, key -> table(meaning, values));
    return lookups
        .computeIfAbsent(
            List.of(field, table.name()),
            key -> new Lookup("q" + lookups.size(), table.name(), field))
        .name();
  }

  private Table table(String meaning, List<Integer> values) {
    return new Table(
        "TABLE" + tables.size(),
        meaning + ", from 0 up: " + values.stream().map(String::valueOf).collect(joining(" ")),
        values.size(),
        IntStream.range(0, priorBits)
            .mapToObj(
                bit ->
                    Expressions.constant(
                        values.size(),
                        IntStream.range(0, values.size())
                            .filter(i -> (values.get(i) >> bit & 1) != 0)))
            .toList());
  }
}
