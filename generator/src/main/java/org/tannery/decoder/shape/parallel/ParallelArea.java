package org.tannery.decoder.shape.parallel;

import static org.tannery.decoder.shape.Census.PER_CHOICE;

import java.util.List;
import java.util.stream.IntStream;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.shape.Census;
import org.tannery.decoder.shape.GraphModel;

/** The area terms of the rotating and wired shapes. */
final class ParallelArea {
  /** A tree of XORs or ORs takes one LUT for every five inputs. */
  private static final double PER_TREE_INPUT = 1 / 5.0;

  private enum ParallelTerm {
    /** Subtracting an edge's previous message from its posterior. */
    SUBTRACTORS,
    /** Finding min1 and min2 in thermometer code. */
    LEVELS,
    /** Finding them bit by bit. */
    COMPARISONS,
    /** What a check unit has once, whatever its degree. */
    CHECK_UNITS,
    /** Adding the new message, where that gives the new posterior. */
    REPLACEMENTS,
    /** Subtracting the previous message from the new one, everywhere else. */
    CHANGES,
    /** The adders that apply those changes. */
    ADDERS,
    /** The shift registers that hold messages and biases for one iteration. */
    DELAYS,
    /** The multiplexers that pick each phase's posteriors. */
    SELECTS,
    /** Those that pick its changes. */
    TAPS,
    /** The units that update biases. */
    REFRESHES,
    /** Lowering priors by the partners' flips. */
    PARTNERS,
    /** The XOR trees of the stop test and of the observables. */
    PARITIES,
    /** Undoing the rotation for an early stop. */
    UNWINDING,
    /** Summing the weight of a solution. */
    WEIGHTS,
    /** Loading zero in place of an erased variable's prior. */
    ERASURES,
    /** Holding the posterior of a variable that a window lacks. */
    ABSENCES,
    /** Loading the posterior of a kept flip, and holding its bias. */
    WARM_STARTS,
    /** Counting the unmet checks, and screening the committed flips. */
    DEFERRALS,
    /** Loading a prior that comes at run time, and choosing it for a bias unit. */
    SOFT_PRIORS
  }

  private ParallelArea() {}

  static void count(GraphModel common, Census census) {
    Wiring wiring = new Wiring(common);
    ParallelReadout readout = ParallelReadout.of(common, false);
    int variables = common.graph().variables();
    countChecks(common, wiring.checkUnits, census);
    countBiases(common, wiring.biasUnits, census);
    countWiring(common, wiring.registers, census);
    countReadout(common, census);
    countHandover(common, wiring, readout, census);
    if (readout.unwinds()) {
      // A LUT takes two bits of the turn.
      int levels = (readout.turnBits() + 1) / 2;
      census.add(ParallelTerm.UNWINDING, levels * variables);
    }
    if (common.given()) {
      countGiven(common, wiring.biasUnits, census);
    }
  }

  /** Without loads, only the variables that side information reaches need more than constants. */
  private static void countGiven(GraphModel common, List<Unit> biasUnits, Census census) {
    Graph graph = common.graph();
    LivePriors live = graph.live();
    long varying =
        live == null || graph.soft() != null
            ? graph.variables()
            : IntStream.range(0, graph.variables()).filter(live::reaches).count();
    double loaded = !common.soft() ? 0 : graph.soft() == null ? 2 : common.posteriorBits();
    List<UnitPriors> priors = live == null ? List.of() : UnitPriors.of(common, biasUnits);
    long units = priors.stream().filter(UnitPriors::given).count();
    double choosing =
        units == 0 ? 1 : (double) priors.stream().filter(UnitPriors::chooses).count() / units;
    double chosen = biasUnits.isEmpty() ? 0 : choosing * common.givenBits() * PER_CHOICE;
    census.add(ParallelTerm.SOFT_PRIORS, (double) varying * (loaded + chosen));
    if (live != null) {
      int steps = (common.coupled() ? 2 : 0) + (graph.catchesUp() ? 2 : 0);
      census.add(ParallelTerm.SOFT_PRIORS, (double) units * steps * common.priorBits());
    }
  }

  private static void countHandover(
      GraphModel common, Wiring wiring, ParallelReadout readout, Census census) {
    Graph graph = common.graph();
    for (Wiring.Register register : wiring.registers) {
      if (register.kept() != null) {
        int differing = Integer.bitCount(register.prior() ^ register.kept().posterior());
        double held = 2.0 * common.biasBits() / common.layers();
        census.add(ParallelTerm.WARM_STARTS, differing + PER_CHOICE + held);
      }
    }
    if (graph.deferral() != null) {
      census.add(
          ParallelTerm.DEFERRALS,
          readout.screens().size() + 1.5 * graph.testedChecks() + graph.resultBits());
    }
  }

  private static void countChecks(GraphModel common, List<Unit> units, Census census) {
    Minima minima = new Minima(common);
    int inputs = units.stream().mapToInt(Unit::degree).sum();
    int replaced = units.stream().mapToInt(Unit::replaced).sum();
    census.add(ParallelTerm.SUBTRACTORS, inputs * common.posteriorBits());
    if (minima.bitwise()) {
      census.add(ParallelTerm.COMPARISONS, inputs * minima.comparedBits() * 6);
    } else {
      census.add(ParallelTerm.LEVELS, inputs * common.rule().largestMessage() * 3);
    }
    census.add(
        ParallelTerm.CHECK_UNITS,
        units.size() * (4 * common.magnitudeBits() + common.layers() * PER_CHOICE));
    census.add(ParallelTerm.REPLACEMENTS, replaced * common.posteriorBits());
    census.add(ParallelTerm.CHANGES, (inputs - replaced) * 2 * common.changeBits());
    countDelays(common, 2 * inputs + 2 * common.magnitudeBits() * units.size(), census);
  }

  private static void countBiases(GraphModel common, List<Unit> units, Census census) {
    census.add(
        ParallelTerm.REFRESHES, units.size() * (common.relay() ? 7 : 2) * common.posteriorBits());
    countDelays(common, units.size() * common.biasBits(), census);
    double partners = 0;
    if (common.coupled()) {
      for (UnitPriors priors : UnitPriors.of(common, units)) {
        partners +=
            priors.partners() * 2 * PER_TREE_INPUT
                + (3 + priors.rules().size() * PER_CHOICE) * common.priorBits();
      }
    }
    census.add(ParallelTerm.PARTNERS, partners);
  }

  /** A shift-register LUT holds from 3 to 32 stages, and the last stage is a flip-flop. */
  private static void countDelays(GraphModel common, int bits, Census census) {
    int stages = common.layers() - 1;
    census.add(ParallelTerm.DELAYS, stages < 3 ? 0 : bits * Math.ceil(stages / 32.0));
  }

  private static void countWiring(
      GraphModel common, List<Wiring.Register> registers, Census census) {
    int terms = registers.stream().mapToInt(register -> register.terms().size()).sum();
    census.add(ParallelTerm.ADDERS, terms * common.posteriorBits());
    long optional = registers.stream().filter(register -> register.absence() != null).count();
    if (optional > 0) {
      census.add(ParallelTerm.ABSENCES, 2.0 * optional);
    }
    int phases = common.datapath().schedule().phases();
    if (phases > 1) {
      int taps = registers.stream().mapToInt(register -> register.taps().size()).sum();
      // Even the smallest multiplexer takes a whole LUT.
      census.add(
          ParallelTerm.SELECTS, taps * common.posteriorBits() * Math.max(PER_CHOICE, 1.0 / phases));
      census.add(ParallelTerm.TAPS, (taps - terms) * common.changeBits() * PER_CHOICE);
    }
  }

  private static void countReadout(GraphModel common, Census census) {
    Graph graph = common.graph();
    int[] degrees = graph.checks().rowWeights();
    int tested =
        IntStream.range(0, degrees.length)
            .map(row -> graph.untested().get(row) ? 0 : degrees[row] + 1)
            .sum();
    int observed = graph.observes() ? graph.observables().ones() : 0;
    census.add(ParallelTerm.PARITIES, (tested + observed) * PER_TREE_INPUT);
    long weighed =
        IntStream.range(0, graph.variables()).filter(v -> graph.priors().weight(v) > 0).count();
    census.add(ParallelTerm.WEIGHTS, common.weighs() ? 2.0 * weighed : 0);
    // Each bit that is set in a prior depends on the mask, and so does the flip's weight.
    int masked =
        IntStream.range(0, graph.variables())
            .map(v -> 1 + Integer.bitCount(graph.priors().of(v)))
            .sum();
    census.add(ParallelTerm.ERASURES, common.erases() ? masked : 0);
  }
}
