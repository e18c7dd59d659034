package org.tannery.decoder.stored;

import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.graph.PriorSlots;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.graph.SideInformation.Link;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.RoundErrors;
import org.tannery.decoder.stored.StoredWindow.StoredErrors;
import org.tannery.io.Json;

/**
 * What format 6 of design.json adds if the priors follow the device; see {@link LivePriors}.
 *
 * @param errors those of a whole shot, if it has side information
 */
record StoredLive(
    Integer least,
    Integer largest,
    @Nullable StoredSlots slots,
    @Nullable StoredSide side,
    @Nullable StoredErrors errors) {
  record StoredSlots(List<Integer> variables, List<Integer> followed) {
    StoredSlots {
      Json.requireKeys(variables, followed);
    }

    PriorSlots restore(int count) {
      require(
          followed.size() == count
              && !variables.isEmpty()
              && variables.stream().allMatch(v -> v >= 0 && v < count)
              && followed.stream().allMatch(slot -> slot >= -1 && slot < variables.size()),
          "its slots are wrong");
      return new PriorSlots(variables, followed);
    }
  }

  /** Each variable has the round, the source, the prior and the presence of its links in a row. */
  record StoredSide(
      List<Integer> heralds,
      @Nullable Double steps,
      Integer results,
      List<Integer> resultPriors,
      Integer rounds,
      List<List<Integer>> links) {
    private static final int FIELDS = 4;

    StoredSide {
      Json.requireKeys(heralds, results, resultPriors, rounds, links);
      Json.requireKeys(links.stream().flatMap(List::stream).toList());
    }

    static StoredSide of(SideInformation side) {
      return new StoredSide(
          side.heralds(),
          side.readout() == null ? null : side.readout().steps(),
          side.results(),
          side.resultPriors(),
          side.rounds(),
          side.links().stream()
              .map(
                  own ->
                      own.stream()
                          .flatMap(
                              each ->
                                  Stream.of(
                                      each.round(),
                                      each.source(),
                                      each.prior(),
                                      each.presence().code()))
                          .toList())
              .toList());
    }

    SideInformation restore(Problem problem, OptionSet resolved) {
      ReadoutFormat readout =
          steps == null ? null : new ReadoutFormat(resolved.value(Option.READOUT_BITS), steps);
      int places = problem.inputFields().get(0).bits();
      require(
          links.size() == problem.variables()
              && rounds > 0
              && rounds <= Short.MAX_VALUE
              && (readout == null ? results == 0 && !heralds.isEmpty() : results > 0)
              && resultPriors.size() == (readout == null ? 0 : readout.largest())
              && resultPriors.stream().allMatch(prior -> prior >= 0)
              && heralds.stream().allMatch(place -> place >= 0 && place < places),
          "its side information is wrong");
      return new SideInformation(
          heralds,
          readout,
          results,
          resultPriors,
          rounds,
          links.stream().map(this::restore).toList());
    }

    private List<Link> restore(List<Integer> row) {
      require(
          row.size() % FIELDS == 0 && row.stream().allMatch(each -> each >= 0), "a link is wrong");
      List<Link> own = new ArrayList<>();
      for (int at = 0; at < row.size(); at += FIELDS) {
        require(
            row.get(at) < rounds && row.get(at + 1) < heralds.size() + results, "a link is wrong");
        own.add(
            new Link(row.get(at), row.get(at + 1), row.get(at + 2), Presence.of(row.get(at + 3))));
      }
      return own;
    }
  }

  StoredLive {
    Json.requireKeys(least, largest);
  }

  static @Nullable StoredLive of(Problem problem) {
    LivePriors live = problem.graphs().get(0).live();
    Optional<RoundErrors> errors =
        problem.match(
            css -> Optional.empty(),
            classical -> Optional.empty(),
            model -> Optional.ofNullable(model.errors()),
            stream -> Optional.empty());
    return live == null
        ? null
        : new StoredLive(
            live.least(),
            live.largest(),
            live.slots() == null
                ? null
                : new StoredSlots(live.slots().variables(), live.slots().followed()),
            live.side() == null ? null : StoredSide.of(live.side()),
            errors.filter(own -> live.side() != null).map(StoredErrors::of).orElse(null));
  }

  /** Adds all this to the problem that the other keys describe. */
  Problem restore(Problem plain, OptionSet resolved) {
    boolean streams = resolved.has(Option.WINDOW);
    require(
        least >= 0
            && least <= largest
            && (slots != null) == (streams && resolved.has(Option.LOAD_BITS))
            && (errors != null) == (!streams && side != null),
        "its priors do not match its options");
    Graph graph =
        plain
            .graphs()
            .get(0)
            .withLive(
                new LivePriors(
                    least,
                    largest,
                    slots == null ? null : slots.restore(plain.variables()),
                    side == null ? null : side.restore(plain, resolved)));
    return plain.match(
        css -> plain,
        classical -> plain,
        model ->
            new DemProblem(
                graph.withUntested(heralds(graph)),
                model.probabilities(),
                model.parts(),
                errors(graph)),
        stream -> new StreamProblem(graph, stream.model(), stream.commit(), stream.carried()));
  }

  private static BitSet heralds(Graph graph) {
    SideInformation own = graph.side();
    return own == null ? new BitSet() : BitSets.of(own.heralds().stream().mapToInt(place -> place));
  }

  private @Nullable RoundErrors errors(Graph graph) {
    if (errors == null) {
      return null;
    }
    require(
        errors.detectors().rows() == graph.syndromeBits()
            && errors.observables().rows() == graph.resultBits(),
        "two sizes differ");
    double[] p = errors.probabilities().stream().mapToDouble(each -> each).toArray();
    return RoundErrors.of(
        DetectorErrorModel.of("its model", errors.detectors(), errors.observables(), p));
  }
}
