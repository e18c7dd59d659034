package org.tannery.decoder.rounds;

import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.rounds.RoundErrors.Mechanism;

/**
 * A detector error model as some opening rounds, one round that repeats, and some closing rounds.
 *
 * @param rounds the rounds of the model that it was found in
 * @param opening the errors of the rounds before the repetition
 * @param middle those of each round in it. If no round of the model is typical, it has none such.
 * @param closing those of the rounds after it, down to the final readout
 */
public record RepeatingModel(
    Rounds rounds, List<RoundErrors> opening, RoundErrors middle, List<RoundErrors> closing) {
  /** On fewer rounds, the trial gave the distance-5 surface code messages that were too narrow. */
  private static final int SHORTEST = 30;

  /** Refuses the values of a damaged file. */
  public RepeatingModel {
    require(
        opening.size() >= rounds.firstRounds()
            && closing.size() >= rounds.lastRounds()
            && middle.detectors().rows() % rounds.size() == 0
            && closing.size() >= middle.detectors().rows() / rounds.size()
            && opening.size() + closing.size() <= rounds.count()
            && Stream.concat(opening.stream(), closing.stream())
                .allMatch(
                    errors ->
                        errors.detectors().rows() == middle.detectors().rows()
                            && errors.observables().rows() == middle.observables().rows()),
        "its rounds do not match their errors");
  }

  /**
   * Finds the rounds of a model.
   *
   * @param second the detectors of its second basis, if it has two
   * @throws org.tannery.InputException if it has none, with what was found and what to do
   */
  public static RepeatingModel of(DetectorErrorModel model, BitSet second, BitSet heralds) {
    return TimeOrder.rounds(model, new DetectorKinds(second, heralds));
  }

  /** Returns a model in rounds that are known, which must have as many detectors as it has. */
  public static RepeatingModel along(DetectorErrorModel model, Rounds rounds) {
    return new RoundFinder(
            model,
            new DetectorKinds(new BitSet(), new BitSet()),
            new Timeline(rounds.order(), new BitSet()))
        .along(rounds);
  }

  /** Returns the most rounds between the earliest and the latest detector of one mechanism. */
  public int reach() {
    return middle.detectors().rows() / rounds.size() - 1;
  }

  public int observables() {
    return middle.observables().rows();
  }

  /** Returns the fewest rounds that the experiment can have before its final readout. */
  public int fewestMeasured() {
    return opening.size() + closing.size() - 1;
  }

  /** Returns the experiment with so many rounds before its final readout, as --rounds asks. */
  public Rounds lasting(long measured) {
    require(
        measured >= fewestMeasured(),
        "--rounds %d is too few for this model's opening and closing rounds; give %d or more",
        measured,
        fewestMeasured());
    return rounds.withMeasured(measured);
  }

  /** Likewise returns the layout of a user's shots of that length. */
  public Rounds shotsOf(long measured) {
    require(
        measured == rounds.measured() || rounds.order().isEmpty(),
        "the model does not number its detectors round by round, so it gives no order for a shot of"
            + " %d rounds; give a model of that length and drop --rounds, or number it by round",
        measured);
    return measured == rounds.measured() ? rounds : lasting(measured);
  }

  /** Returns the same errors in an experiment of another length, or of another numbering. */
  RepeatingModel with(Rounds length) {
    return new RepeatingModel(length, opening, middle, closing);
  }

  /**
   * Returns an experiment that looks the same to the first, a middle and the last of some windows,
   * and whose length does not grow with this one's. Its last window commits as many rounds, and its
   * detectors are numbered in order of time.
   */
  public RepeatingModel shortened(int window, int commit) {
    int seen = window + reach();
    int opened = Math.min(opening.size(), seen + rounds.firstRounds());
    int closed = Math.min(closing.size(), seen + rounds.lastRounds());
    long enough = Math.max(SHORTEST, (long) opened + closed + seen + commit);
    return rounds.count() < enough + commit
        ? with(rounds.withMeasured(rounds.measured()))
        : new RepeatingModel(
            rounds.withMeasured(enough + (rounds.count() - enough) % commit - 1),
            opening.subList(0, opened),
            middle,
            closing.subList(closing.size() - closed, closing.size()));
  }

  /** Returns the observables that some errors flip, but none of the middle round. */
  List<Integer> transientObservables() {
    List<RoundErrors> kinds = kinds();
    return IntStream.range(0, observables())
        .filter(o -> !middle.flips(o) && kinds.stream().anyMatch(errors -> errors.flips(o)))
        .boxed()
        .toList();
  }

  /** Returns the errors of each kind of round: the opening ones, the middle, the closing ones. */
  public List<RoundErrors> kinds() {
    return Stream.of(opening, List.of(middle), closing).flatMap(List::stream).toList();
  }

  /** Returns the place in {@link #kinds} of one round of an experiment. */
  public int kind(long round, Rounds length) {
    long closed = round - (length.count() - closing.size());
    return (int) (closed >= 0 ? opening.size() + 1 + closed : Math.min(round, opening.size()));
  }

  /**
   * Returns a window in the middle of a stream as a model of its own, with the errors in order of
   * their first round. They are cut off at its far edge, and only those that start in a committed
   * round flip observables.
   */
  public DetectorErrorModel window(String name, int window, int commit) {
    int checks = window * rounds.size();
    List<Mechanism> all = new ArrayList<>();
    for (int round = 0; round < window; round++) {
      int start = round * rounds.size();
      IntUnaryOperator check = at -> start + at < checks ? start + at : -1;
      boolean commits = round < commit;
      middle.addTo(all, effect -> (commits ? effect : effect.on(at -> true)).renumbered(check));
    }
    return RoundErrors.of(checks, observables(), all).model(name);
  }

  /** Writes out the model of an experiment. */
  public DetectorErrorModel unrolled(String name, Rounds length) {
    List<RoundErrors> kinds = kinds();
    int[] byPosition = length.byPosition();
    List<Mechanism> all = new ArrayList<>();
    for (int round = 0; round < length.count(); round++) {
      int start = round * length.size();
      kinds
          .get(kind(round, length))
          .addTo(all, each -> each.renumbered(at -> byPosition[start + at]));
    }
    return RoundErrors.of((int) length.detectors(), observables(), all).model(name);
  }
}
