package org.tannery.fpga.formula;

import static org.tannery.decoder.Arithmetic.unsignedBits;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tannery.decoder.Design;
import org.tannery.decoder.Layer;
import org.tannery.decoder.Part;
import org.tannery.decoder.Shape;
import org.tannery.rtl.Framing;

/**
 * Counts a design's logic by {@link Term}. Each count is a first guess in 6-input LUTs, such as one
 * for each bit of an adder, so that the fitted factors are near 1 and carry over to larger codes.
 */
final class Census {
  /** A multiplexer tree of 6-input LUTs takes one for every three inputs. */
  private static final double PER_CHOICE = 1 / 3.0;

  /** A parity tree takes one for every five. */
  private static final double PER_PARITY_BIT = 1 / 5.0;

  /** Yosys takes a block RAM for a memory that would need more LUT-RAM cells than this. */
  private static final int MOST_LUT_RAMS = 16;

  /** A table of this many words is always in block RAM. */
  private static final int LEAST_BLOCK_TABLE = 128;

  private final Map<Term, Double> counts = new EnumMap<>(Term.class);
  private final Design design;
  private final int posteriorBits;
  private final int messageBits;
  private final int levels;
  private final boolean erases;

  private Census(Design design) {
    this.design = design;
    this.posteriorBits = design.posteriorBits();
    this.messageBits = design.arithmetic().messageBits();
    this.levels = design.arithmetic().largestMessage();
    this.erases = design.joint() || design.erasureBits() > 0;
  }

  static Map<Term, Double> of(Design design) {
    Census census = new Census(design);
    Framing output = Framing.output(design);
    census.add(Term.BUFFERS, output.beats() > 1 ? output.bits() * PER_CHOICE : 0);
    for (Part part : design.parts()) {
      census.search(part);
      if (part.schedule().shape() == Shape.FOLDED) {
        census.folded(part);
      } else {
        census.parallel(part);
      }
    }
    return census.counts;
  }

  private void search(Part part) {
    add(Term.CONTROL, design.joint() ? 70 : 40);
    add(Term.LEGS, design.relay().enabled() ? 100 : 0);
    add(Term.BUFFERS, design.relay().compares() ? part.resultBits() : 0);
  }

  private void parallel(Part part) {
    List<Layer> layers = part.schedule().layers();
    boolean rotating = part.schedule().shape() == Shape.ROTATING;
    // Every layer of the rotating shape uses the first one's wires.
    List<Layer> wired = rotating ? layers.subList(0, 1) : layers;
    int inputs = checkInputs(part, wired);
    int refreshes = wired.stream().mapToInt(layer -> layer.refreshed().size()).max().orElse(0);
    int[] addends = addends(part, wired);
    int adders = Arrays.stream(addends).sum();

    add(Term.SUBTRACTORS, inputs * posteriorBits);
    add(Term.LEVELS, inputs * levels * 2);
    add(Term.MESSAGES, inputs * messageBits);
    add(
        Term.CHECK_UNITS,
        part.schedule().layerSize() * (levels * messageBits + layers.size() * PER_CHOICE));
    if (rotating && refreshes == 0 && Arrays.stream(addends).allMatch(count -> count <= 1)) {
      add(Term.REPLACEMENTS, inputs * posteriorBits);
    } else {
      add(Term.CHANGES, inputs * (messageBits + 1));
      add(Term.ADDERS, adders * posteriorBits);
    }
    // A shift-register LUT holds from 3 to 32 stages, and the last stage is a flip-flop.
    int stages = layers.size() - 1;
    int delayed = inputs * messageBits + refreshes * design.relay().biasBits();
    add(Term.DELAYS, stages < 3 ? 0 : delayed * Math.ceil(stages / 32.0));
    if (wired.size() > 1) {
      int taps = part.checks().ones() + (refreshes > 0 ? part.variables() : 0);
      add(Term.SELECTS, taps * posteriorBits * PER_CHOICE);
      add(Term.TAPS, taps * (messageBits + 1) * PER_CHOICE);
    }
    add(Term.REFRESHES, refreshes * 8 * posteriorBits);
    int observed = part.observables() == null ? 0 : part.observables().ones();
    add(Term.PARITIES, (part.checks().ones() + part.syndromeBits() + observed) * PER_PARITY_BIT);
    add(Term.WEIGHTS, design.joint() || design.relay().compares() ? 2 * part.variables() : 0);
    add(Term.WEIGHTS, erases ? 2 * part.variables() : 0);
  }

  /** A check unit is as wide as the heaviest row that it serves. */
  private static int checkInputs(Part part, List<Layer> layers) {
    int[] weights = part.checks().rowWeights();
    int[] widths = new int[part.schedule().layerSize()];
    for (Layer layer : layers) {
      for (int unit = 0; unit < layer.checks().size(); unit++) {
        widths[unit] = Math.max(widths[unit], weights[layer.checks().get(unit)]);
      }
    }
    return Arrays.stream(widths).sum();
  }

  /** Returns, for each variable, the most changes that one layer brings it. */
  private static int[] addends(Part part, List<Layer> layers) {
    int[] most = new int[part.variables()];
    for (Layer layer : layers) {
      int[] changes = new int[most.length];
      IntStream.concat(
              layer.checks().stream().flatMapToInt(row -> IntStream.of(part.checks().row(row))),
              layer.refreshed().stream().mapToInt(Integer::intValue))
          .forEach(variable -> most[variable] = Math.max(most[variable], ++changes[variable]));
    }
    return most;
  }

  private void folded(Part part) {
    int edges = part.checks().ones();
    int variableBits = unsignedBits(part.variables());
    add(Term.SERIAL, 5 * posteriorBits + 6 * levels);
    add(Term.WALK, 4 * (unsignedBits(edges) + variableBits + unsignedBits(part.syndromeBits())));
    add(Term.BUFFERS, (part.syndromeBits() + (erases ? part.variables() : 0)) * PER_CHOICE);
    memory(part.variables(), posteriorBits);
    memory(edges, messageBits);
    table(edges, variableBits);
    if (design.relay().enabled()) {
      add(Term.SERIAL_BIAS, 8 * posteriorBits);
      memory(part.variables(), design.relay().biasBits());
    }
    if (part.observables() != null) {
      table(part.variables(), posteriorBits + part.resultBits());
    }
  }

  /** A LUT-RAM cell is four LUTs, as 32 words of 6 bits or 64 words of 3. */
  private void memory(int words, int bits) {
    double rows = Math.ceil(words / 64.0);
    double cells = words <= 32 ? Math.ceil(bits / 6.0) : rows * Math.ceil(bits / 3.0);
    boolean small = words <= 32 || rows * bits / 3.0 <= MOST_LUT_RAMS;
    if (small) {
      add(Term.SMALL_MEMORIES, 4 * cells + (rows - 1) * (1 + bits * PER_CHOICE));
    } else {
      banks(words, bits);
    }
  }

  private void table(int words, int bits) {
    if (words < LEAST_BLOCK_TABLE) {
      add(Term.SMALL_MEMORIES, Math.ceil(words / 64.0) * bits);
    } else {
      banks(words, bits);
    }
  }

  /** A memory is split into banks of one block RAM each, with a multiplexer behind them. */
  private void banks(int words, int bits) {
    double banks = Math.ceil(words / (bits <= 4 ? 4096.0 : bits <= 9 ? 2048 : 1024));
    add(Term.BANKS, (banks - 1) * bits * PER_CHOICE);
  }

  private void add(Term term, double count) {
    counts.merge(term, count, Double::sum);
  }
}
