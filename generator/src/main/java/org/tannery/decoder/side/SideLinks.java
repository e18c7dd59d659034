package org.tannery.decoder.side;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.graph.SideInformation.Link;
import org.tannery.decoder.mechanisms.Quantizer;
import org.tannery.decoder.priors.ReadoutFormat;

/** Gathers the {@link SideInformation} of a shot, or of the cuts of a window. */
public final class SideLinks {
  private record Source(int round, int source) {}

  private final List<Integer> heralds;
  private final @Nullable ReadoutFormat readout;
  private final int results;
  private final Quantizer scale;
  private final Map<Integer, Map<Source, Link>> links = new HashMap<>();

  /**
   * Starts with no links.
   *
   * @param heralds their places in a frame
   * @param results the soft results in a frame
   */
  public SideLinks(BitSet heralds, @Nullable ReadoutFormat readout, int results, Quantizer scale) {
    this.heralds = heralds.stream().boxed().toList();
    this.readout = readout;
    this.results = results;
    this.scale = scale;
  }

  /**
   * Links a variable to a cue, whose index is its place in a frame.
   *
   * @param round that of the frame, from the window's first. It is negative for an earlier one.
   */
  public void add(int variable, int round, Cue cue, Presence presence) {
    int source =
        cue.herald()
            ? Collections.binarySearch(heralds, cue.index())
            : heralds.size() + cue.index();
    links
        .computeIfAbsent(variable, key -> new LinkedHashMap<>())
        .merge(
            new Source(round, source),
            new Link(round, source, cue.herald() ? scale.prior(cue.llr()) : 0, presence),
            (old, added) ->
                new Link(
                    round,
                    source,
                    Math.min(old.prior(), added.prior()),
                    old.presence().or(presence)));
  }

  /** Returns it for a graph that has so many rounds, or null if there is none. */
  public @Nullable SideInformation of(Graph graph, int rounds) {
    if (heralds.isEmpty() && readout == null) {
      return null;
    }
    int past =
        links.values().stream()
            .flatMap(own -> own.keySet().stream())
            .mapToInt(each -> -each.round())
            .reduce(0, Math::max);
    return new SideInformation(
        heralds,
        readout,
        results,
        readout == null ? List.of() : priors(readout),
        past + rounds,
        IntStream.range(0, graph.variables())
            .mapToObj(v -> of(v, graph.presence(v), past))
            .toList());
  }

  private List<Integer> priors(ReadoutFormat format) {
    return IntStream.rangeClosed(1, format.largest())
        .mapToObj(doubt -> scale.prior(format.llr(doubt)))
        .toList();
  }

  /**
   * A link needs no gate in the windows that lack its variable, nor in a first window if it is to
   * an earlier round, whose word is then zero.
   */
  private List<Link> of(int variable, Presence own, int past) {
    return links.getOrDefault(variable, Map.of()).values().stream()
        .map(
            link -> {
              Presence idle =
                  new Presence(!own.first() || link.round() < 0, !own.middle(), !own.last());
              return new Link(
                  past + link.round(), link.source(), link.prior(), link.presence().or(idle));
            })
        .toList();
  }
}
