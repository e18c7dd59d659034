package org.tannery.decoder.shape.banked;

import static java.util.Objects.requireNonNull;
import static org.tannery.decoder.shape.Census.PER_CHOICE;

import org.tannery.decoder.Design;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.problem.Graph;
import org.tannery.decoder.problem.Readout;
import org.tannery.decoder.shape.AreaTerm;
import org.tannery.decoder.shape.Census;

/** The area terms of the banked shape. */
final class BankedArea {
  /** A memory of more words than this goes into block RAM. */
  private static final int DEEPEST_LUT_RAM = 64;

  private enum BankedTerm implements AreaTerm {
    /** The adders of each lane of each bank, and its part in finding the minima. */
    BANK_LANES,
    /** The multiplexers that turn words. */
    ROTATORS,
    /** Memories that are too small for block RAM. */
    BANK_MEMORIES,
    /** Tables of addresses, syndromes, erasures and priors. */
    TABLES,
    /** Computing biases. */
    BANK_BIASES
  }

  private BankedArea() {}

  static void count(Design design, Datapath datapath, Census census) {
    Graph graph = datapath.graph();
    BankPlan plan = BankPlan.of(datapath);
    Widths widths = design.widths();
    int lanes = plan.lanes();
    int layers = datapath.schedule().layers().size();
    int messageBits = design.algorithm().arithmetic().messageBits();
    boolean relay = design.algorithm().relay().enabled();
    for (int bank = 0; bank < plan.banks(); bank++) {
      int bits = plan.bits(bank, design, graph);
      int depth = plan.words(bank).size();
      census.add(BankedTerm.BANK_LANES, lanes * (2.0 * bits + 5 * messageBits));
      census.add(
          BankedTerm.ROTATORS, lanes * (bits + 1.0) * (plan.turns(bank) ? plan.stages() : 1));
      memory(census, depth, lanes * (bits + 1));
      memory(census, 2 * depth, graph.classical() ? lanes * widths.prior() : 0);
      memory(census, depth, relay ? lanes * messageBits : 0);
      census.add(BankedTerm.BANK_BIASES, relay ? 7.0 * lanes * widths.posterior() : 0);
      int controlBits = 2 + Widths.unsignedBits(depth) + Widths.unsignedBits(lanes - 1);
      census.add(BankedTerm.TABLES, layers > 128 ? 0 : controlBits * (1 + layers / 48.0));
    }
    memory(census, layers, lanes * 2 * (plan.banks() + messageBits - 1));
    if (graph.classical()) {
      int stride = requireNonNull(design.microarchitecture().intake()).stride();
      census.add(
          BankedTerm.TABLES, 150 + lanes * widths.prior() * (plan.stages() + stride * PER_CHOICE));
    } else {
      int chosen =
          (graph.soft() == null ? 0 : widths.prior())
              + (design.algorithm().erases(design.problem()) ? 1 : 0);
      census.add(
          BankedTerm.TABLES, (graph.syndromeBits() + chosen * graph.variables()) * PER_CHOICE);
    }
    if (graph.readout() instanceof Readout.Observables read) {
      census.add(
          BankedTerm.TABLES,
          read.matrix().ones() / 5.0 + graph.variables() * widths.prior() / 32.0);
    }
  }

  /** Four LUTs hold 32 words of 6 bits, or 64 words of 3. */
  private static void memory(Census census, int words, int bits) {
    census.add(
        BankedTerm.BANK_MEMORIES, words > DEEPEST_LUT_RAM ? 0 : bits * (words > 32 ? 4 : 2) / 3.0);
  }
}
