package org.tannery.decoder.stored;

import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.SparseMatrix;
import org.tannery.decoder.graph.Deferral;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.graph.Sliding;
import org.tannery.decoder.graph.WarmStart;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.RepeatingModel;
import org.tannery.decoder.rounds.RoundErrors;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.io.Json;

/**
 * What format 3 of design.json adds for a streaming core. The errors of the rounds are there so
 * that the core can be verified and timed under its own noise.
 *
 * @param rounds those of the model, with the final readout
 * @param places the places in a round
 * @param first the positions of the detectors before the full rounds
 * @param last those of the detectors after them
 * @param order the model's detectors in order of time; null if it numbers them so itself
 * @param opening the errors of the rounds before the repetition
 * @param middle those of each round in it
 * @param closing those of the rounds after it
 * @param presences the {@link Presence#code} of each variable
 * @param settled the checks that every window's stop test covers
 * @param carried the check that each bit of the carry flips
 * @param deferral present if it defers (format 6)
 * @param warmStart present if it starts warm (format 6)
 */
record StoredWindow(
    long rounds,
    int places,
    List<Integer> first,
    List<Integer> last,
    @Nullable List<Integer> order,
    List<StoredErrors> opening,
    StoredErrors middle,
    List<StoredErrors> closing,
    List<Integer> presences,
    int settled,
    List<Integer> carried,
    @Nullable StoredDeferral deferral,
    @Nullable StoredWarmStart warmStart) {

  /** The keys of a {@link Deferral}. */
  record StoredDeferral(List<Integer> targets, int patience) {
    StoredDeferral {
      Json.requireKeys(targets);
    }

    Deferral restore(int committed, int checks) {
      require(
          patience > 0
              && targets.size() == committed
              && targets.stream().allMatch(to -> to == -1 || (to >= committed && to < checks)),
          "its deferral is wrong");
      return new Deferral(targets, patience);
    }
  }

  /** The keys of a {@link WarmStart}. */
  record StoredWarmStart(Integer prior, List<Integer> sources) {
    StoredWarmStart {
      Json.requireKeys(prior, sources);
    }

    WarmStart restore(int variables) {
      List<Integer> used = sources.stream().filter(source -> source != -1).toList();
      require(
          prior >= 0
              && sources.size() == variables
              && used.stream().filter(v -> v >= 0 && v < variables).distinct().count()
                  == used.size(),
          "its warm start is wrong");
      return new WarmStart(prior, sources);
    }
  }

  record StoredErrors(
      SparseMatrix detectors, SparseMatrix observables, List<Double> probabilities) {
    StoredErrors {
      Json.requireKeys(detectors, observables, probabilities);
    }

    static StoredErrors of(RoundErrors errors) {
      return new StoredErrors(errors.detectors(), errors.observables(), errors.probabilities());
    }

    RoundErrors restore() {
      require(
          detectors.columns() == probabilities.size()
              && observables.columns() == probabilities.size()
              && probabilities.stream().allMatch(p -> p > 0 && p <= 0.5),
          "the errors of a round are wrong");
      return new RoundErrors(detectors, observables, probabilities);
    }
  }

  StoredWindow {
    Json.requireKeys(first, last, opening, middle, closing, presences, carried);
  }

  static StoredWindow of(StreamProblem problem) {
    RepeatingModel model = problem.model();
    Rounds rounds = model.rounds();
    Graph graph = problem.graph();
    Deferral deferral = graph.deferral();
    WarmStart warm = graph.warmStart();
    return new StoredWindow(
        rounds.count(),
        rounds.size(),
        rounds.first(),
        rounds.last(),
        rounds.order().isEmpty() ? null : rounds.order(),
        model.opening().stream().map(StoredErrors::of).toList(),
        StoredErrors.of(model.middle()),
        model.closing().stream().map(StoredErrors::of).toList(),
        IntStream.range(0, graph.variables()).mapToObj(v -> graph.presence(v).code()).toList(),
        graph.covered(false),
        problem.carried(),
        deferral == null ? null : new StoredDeferral(deferral.targets(), deferral.patience()),
        warm == null ? null : new StoredWarmStart(warm.prior(), warm.sources()));
  }

  /** Adds all this to the graph that the keys of format 2 describe. */
  StreamProblem restore(Graph plain, int window, int commit) {
    RepeatingModel model =
        new RepeatingModel(
            new Rounds(rounds, places, first, last, order == null ? List.of() : order),
            opening.stream().map(StoredErrors::restore).toList(),
            middle.restore(),
            closing.stream().map(StoredErrors::restore).toList());
    int checks = plain.syndromeBits();
    require(
        checks == (long) window * places
            && presences.size() == plain.variables()
            && Arrays.stream(plain.checks().columnWeights()).allMatch(weight -> weight > 0)
            && plain.resultBits() == 2 * model.observables() + carried.size(),
        "two sizes differ");
    require(
        commit < window
            && window <= rounds
            && settled > 0
            && settled <= checks
            && carried.stream().allMatch(check -> check >= commit * places && check < checks),
        "an index is out of range");
    Graph graph =
        new Graph(
            plain.checks(),
            plain.priors(),
            plain.readout(),
            plain.assumedSyndrome(),
            plain.coupling(),
            plain.untested(),
            new Sliding(
                presences.stream().map(Presence::of).toList(),
                settled,
                deferral == null ? null : deferral.restore(commit * places, checks),
                warmStart == null ? null : warmStart.restore(plain.variables())),
            null,
            null);
    return new StreamProblem(graph, model, commit, carried);
  }
}
