package org.tannery.decoder.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.graph.PriorSlots;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.graph.SideInformation.Link;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.priors.SoftInput;

/**
 * Works out the {@link LivePriors} of a shot or a window, as the Verilog module {@code least} does.
 * Each thread needs its own.
 */
final class PriorStage {
  private record Target(int variable, Link link) {}

  private final Blueprint design;
  private final Graph graph;
  private final LivePriors live;

  /** For the lowest bit of each herald and each doubt, the variables that it lowers. */
  private final List<List<Target>> targets;

  /** The latest set, and the priors that it gives before any side information. */
  private @Nullable SoftInput latest;

  private short[] base;
  private SoftInput unlowered;

  PriorStage(Blueprint design) {
    this.design = design;
    graph = design.problem().graphs().get(0);
    live = requireNonNull(graph.live());
    SideInformation side = live.side();
    targets =
        Stream.<List<Target>>generate(ArrayList::new)
            .limit(side == null ? 0 : side.bits())
            .toList();
    for (int v = 0; side != null && v < graph.variables(); v++) {
      for (Link link : side.links().get(v)) {
        targets.get(side.low(link)).add(new Target(v, link));
      }
    }
    load(null);
  }

  /**
   * Returns the priors of all variables.
   *
   * @param set the one that the core was given; null for its own
   * @param present tells whether a link has its meaning in this window
   */
  SoftInput of(@Nullable SoftInput set, BitSet words, Predicate<Presence> present) {
    if (!Objects.equals(set, latest)) {
      load(set);
    }
    SideInformation side = live.side();
    return side == null || words.isEmpty() ? unlowered : lowered(side, words, present);
  }

  private void load(@Nullable SoftInput set) {
    SoftInput given = set == null && graph.soft() != null ? design.problem().ownPriors() : set;
    latest = set;
    base = SoftInput.table(graph.variables(), v -> prior(given, v));
    unlowered =
        SoftInput.of(base)
            .raising(
                SoftInput.table(
                    graph.raises() ? base.length : 0, v -> raise(requireNonNull(given), v)))
            .switchingOff(design.stream().map(stream -> stream.off(set)).orElseGet(BitSet::new));
  }

  private int prior(@Nullable SoftInput given, int variable) {
    if (given == null || (graph.slides() && live.slot(variable) < 0)) {
      return design.algorithm().largestPrior(graph, variable);
    }
    return graph.slides()
        ? design.algorithm().loadedPrior(graph, variable, given.sent(live.slot(variable)))
        : given.prior(variable);
  }

  /** A whole shot's load has no raises. Its partners' priors rise by as much as its own does. */
  private int raise(SoftInput given, int variable) {
    if (!graph.slides()) {
      return Math.max(0, given.prior(variable) - graph.priors().of(variable));
    }
    int raise = live.slot(variable) < 0 ? 0 : given.raise(live.slot(variable));
    return raise == PriorSlots.IGNORED ? design.algorithm().largestPrior(graph, variable) : raise;
  }

  private SoftInput lowered(SideInformation side, BitSet words, Predicate<Presence> present) {
    short[] priors = base.clone();
    ReadoutFormat readout = side.readout();
    for (int bit = words.nextSetBit(0); bit >= 0; bit = words.nextSetBit(bit + 1)) {
      int beyond = bit % side.wordBits() - side.heralds().size();
      int low = beyond < 0 ? bit : bit - beyond % requireNonNull(readout).doubtBits();
      int doubt = 0;
      for (int i = 0; beyond >= 0 && i < requireNonNull(readout).doubtBits(); i++) {
        doubt |= words.get(low + i) ? 1 << i : 0;
        bit = low + i;
      }
      for (Target target : targets.get(low)) {
        int prior = beyond < 0 ? target.link.prior() : side.resultPriors().get(doubt - 1);
        if (prior < priors[target.variable] && present.test(target.link.presence())) {
          priors[target.variable] = (short) prior;
        }
      }
    }
    return unlowered.withPriors(priors);
  }
}
