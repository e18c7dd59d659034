package org.tannery.decoder.shape.parallel;

import java.util.LinkedHashMap;
import java.util.Map;
import org.tannery.decoder.shape.GraphModel;

/**
 * The control signals that a unit or a register reads, and at most how many cells each of their
 * bits drives there once it is synthesised.
 */
final class Loads {
  /** A bit of a multiplexer's select may enter a LUT for every two choices. */
  private static final int CHOICES_PER_LUT = 2;

  /** The LUTs for each bit of a magnitude that a check's {@code mute} can spread to. */
  private static final int MUTED = 8;

  private final GraphModel common;
  private final Map<String, Integer> bySignal = new LinkedHashMap<>();

  private Loads(GraphModel common) {
    this.common = common;
  }

  static Map<String, Integer> ofCheck(GraphModel common, Unit unit) {
    return new Loads(common)
        .unit(unit, 2 * unit.degree() + 2 * common.magnitudeBits())
        .add("layer", common.switches() ? selects(common.layers()) : 0)
        .add("restart", common.relay() ? MUTED * common.magnitudeBits() : 0)
        .bySignal;
  }

  static Map<String, Integer> ofBias(GraphModel common, Region.BiasUnit bias) {
    UnitPriors priors = bias.priors();
    int holds = bias.keeps() ? 2 * common.biasBits() : 0;
    Loads loads =
        new Loads(common)
            .unit(bias.unit(), common.biasBits())
            .add("layer", priors.chooses() ? common.givenBits() * selects(common.layers()) : 0)
            .add(
                "opening",
                !common.opens()
                    ? 0
                    : common.posteriorBits()
                        + holds
                        + (common.graph().catchesUp() ? common.biasBits() : 0))
            .add("warm", holds);
    // The prior and the lowered prior may each come from a table, and so may all that follows them.
    int tables =
        (common.graph().catchesUp() ? 3 : 2) * common.priorBits() * selects(priors.rules().size())
            + common.posteriorBits();
    return priors.index() == null ? loads.bySignal : loads.add(priors.index(), tables).bySignal;
  }

  static Map<String, Integer> ofRegister(GraphModel common, Wiring.Register register) {
    int bits = common.posteriorBits();
    boolean multiplexed = common.datapath().schedule().phases() > 1;
    Loads loads =
        new Loads(common)
            .add("load", bits)
            .add("keep", register.kept() == null ? 0 : 1)
            .add("warm", register.kept() == null ? 0 : common.priorBits())
            .add("step", common.staged() ? bits : 0)
            .add("phase", multiplexed ? register.taps().size() * common.changeBits() : 0);
    return register.absence() == null
        ? loads.bySignal
        : loads.add(register.absence().name(), bits).bySignal;
  }

  /** Adds what check units and bias units share: their inputs, and a delay line of so many bits. */
  private Loads unit(Unit unit, int stored) {
    int phases = common.datapath().schedule().phases();
    return add("clear", stored)
        .add("step", common.staged() ? stored * common.layers() : 0)
        .add("layer", 2 * selects(common.layers()))
        .add("phase", phases > 1 ? unit.degree() * common.posteriorBits() * selects(phases) : 0);
  }

  private static int selects(int choices) {
    return (choices + CHOICES_PER_LUT - 1) / CHOICES_PER_LUT;
  }

  private Loads add(String signal, int loads) {
    if (loads > 0) {
      bySignal.merge(signal, loads, Integer::sum);
    }
    return this;
  }
}
