package org.tannery.decoder.shape.words;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.Priors;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.shape.GraphModel;
import org.tannery.decoder.shape.Modules;
import org.tannery.memory.Rom;

/**
 * The template model of a graph in the banked shape, and of the modules in it.
 *
 * @param stages the multiplexers in a row that turn a word
 * @param syndromes the check of each lane, layer by layer
 * @param arrivals the bank and the turn of each word of a frame; null unless the graph is classical
 * @param flips for each variable, where its sign ends up
 */
record BankedGraph(
    GraphModel common,
    int lanes,
    int stages,
    List<Bank> banks,
    List<Lane> syndromes,
    @Nullable LookupTable arrivals,
    List<Flip> flips) {

  /** A table of up to so many words is made of logic, and a longer one is a ROM. */
  private static final int LONGEST_LOGIC = 128;

  /**
   * A bank.
   *
   * @param bits the width of its posteriors
   * @param stored its words that are not punctured
   * @param variables its variables by address, in the order of each word's first read
   */
  record Bank(
      int index, int bits, int depth, int stored, LookupTable control, List<Variable> variables) {
    int addressBits() {
      return Widths.unsignedBits(depth - 1);
    }

    boolean receives() {
      return stored > 0;
    }
  }

  record Variable(int index, int prior, int weight) {}

  /** A check, or nothing in an idle clock. */
  record Lane(@Nullable Integer check) {}

  record Flip(int bank, int bit) {}

  /** Constants by address, as a ROM or as logic. */
  record LookupTable(Rom rom) {
    boolean logic() {
      return rom.words().size() <= LONGEST_LOGIC;
    }

    List<String> hex() {
      return rom.words().stream().map(word -> word.toString(16)).toList();
    }
  }

  static BankedGraph of(GraphModel common) {
    Graph graph = common.graph();
    BankPlan plan = BankPlan.of(common.datapath());
    return new BankedGraph(
        common,
        plan.lanes(),
        plan.stages(),
        IntStream.range(0, plan.banks()).mapToObj(bank -> bank(common, plan, bank)).toList(),
        common.datapath().schedule().layers().stream()
            .flatMap(
                layer ->
                    layer.checks().isEmpty()
                        ? Collections.nCopies(plan.lanes(), new Lane(null)).stream()
                        : layer.checks().stream().map(Lane::new))
            .toList(),
        graph.classical() ? arrivals(plan, graph, common.module()) : null,
        flips(plan, graph));
  }

  private static boolean isSent(BankPlan.Word word, Graph graph) {
    return graph.soft() == null || !graph.soft().punctured().get(word.variables().get(0));
  }

  private static Bank bank(GraphModel common, BankPlan plan, int bank) {
    Graph graph = common.graph();
    List<BankPlan.Word> words = plan.words(bank);
    int addressBits = Widths.unsignedBits(words.size() - 1);
    int flags = addressBits + 2 * plan.stages();
    List<BigInteger> control =
        IntStream.range(0, common.layers())
            .mapToObj(
                layer ->
                    plan.access(bank, layer)
                        .map(
                            read ->
                                ((read.first() ? 3L : 2L) << flags)
                                    + ((long) read.turn() << addressBits)
                                    + read.address())
                        .orElse(0L))
            .map(BigInteger::valueOf)
            .toList();
    return new Bank(
        bank,
        plan.bits(bank, common),
        words.size(),
        (int) words.stream().filter(word -> isSent(word, graph)).count(),
        new LookupTable(
            new Rom(
                common.module() + "_reads" + bank,
                "What bank " + bank + " reads in each layer: {active, first, turn, address}.",
                flags + 2,
                control)),
        words.stream()
            .flatMap(word -> word.variables().stream())
            .map(v -> new Variable(v, graph.priors().of(v), graph.priors().weight(v)))
            .toList());
  }

  private static LookupTable arrivals(BankPlan plan, Graph graph, String module) {
    int turnBits = 2 * plan.stages();
    return new LookupTable(
        new Rom(
            module + "_arrivals",
            "Where each word of a frame goes: {bank, turn}.",
            Widths.unsignedBits(plan.banks() - 1) + turnBits,
            plan.words().stream()
                .filter(word -> isSent(word, graph))
                .map(word -> BigInteger.valueOf(((long) word.bank() << turnBits) + word.offset()))
                .toList()));
  }

  /** A bank shifts in the signs of each word at its first read. */
  private static List<Flip> flips(BankPlan plan, Graph graph) {
    Flip[] flips = new Flip[graph.variables()];
    int[] shifted = new int[plan.banks()];
    plan.words().stream()
        .sorted(Comparator.comparingInt(BankPlan.Word::firstLayer))
        .forEach(
            word ->
                word.variables()
                    .forEach(v -> flips[v] = new Flip(word.bank(), shifted[word.bank()]++)));
    return List.of(flips);
  }

  /** Adds this graph's module, after those that it uses. */
  void addTo(Modules modules) {
    WordShape.addUnits(common, modules);
    if (common.relay()) {
      common.addBias(modules);
    }
    modules.addUnit("words/rotator");
    modules.addUnit("words/bank", this);
    Stream.concat(banks.stream().map(Bank::control), Stream.ofNullable(arrivals))
        .filter(table -> !table.logic())
        .forEach(table -> modules.add(table.rom()));
    if (arrivals != null) {
      modules.addUnits(common, "words", "loader", "prior_store");
    }
    modules.add(common.module(), "words/banked_graph", this);
  }

  /** Tells whether every variable has the same prior and weight, so that they need no table. */
  boolean uniform() {
    return common.graph().priors() instanceof Priors.Uniform;
  }

  int bankBits() {
    return Widths.unsignedBits(banks.size() - 1);
  }

  /** Returns the width of one variable's weight. */
  int costBits() {
    Graph graph = common.graph();
    return common.weighsLive()
        ? common.priorBits()
        : Widths.unsignedBits(
            IntStream.range(0, graph.variables()).map(graph.priors()::weight).max().orElseThrow());
  }
}
