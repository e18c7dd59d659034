package org.tannery.decoder.measurements;

import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.decoder.rounds.Rounds;

/**
 * Cuts a circuit's measurement record into a frame for each round of its detectors, and finds the
 * kinds of frame. A core counts the opening rounds and is told of the final readout. So all rounds
 * between those must form their detectors alike.
 */
public final class RoundCuts {
  /** The most opening rounds, and the most rounds that a detector may reach back. */
  private static final int MOST_ROUNDS = 8;

  private static final String MEND = "; drop --window or --measurements";

  private final String name;
  private final MeasurementMap whole;
  private final int size;
  private final int last;
  private final int[][] rows;

  /** For each round, and for the end, the results before it. */
  private final int[] starts;

  private final int history;

  private RoundCuts(String name, MeasurementMap whole, Rounds rounds) {
    this.name = name;
    this.whole = whole;
    size = rounds.size();
    last = Math.toIntExact(rounds.measured());
    require(
        last >= 3,
        "%s has too few rounds to show how its measurements repeat; give a circuit with more",
        name);
    rows =
        Arrays.stream(rounds.byPosition())
            .mapToObj(detector -> detector < 0 ? new int[0] : whole.detectors().row(detector))
            .toArray(int[][]::new);
    int period = needed(last - 1) - needed(last - 2);
    int offset = offset(period);
    require(
        period > 0 && (long) last * period + offset <= whole.results(),
        "the measurements of %s do not come round by round%s",
        name,
        MEND);
    starts =
        IntStream.rangeClosed(0, last + 1)
            .map(round -> round == 0 ? 0 : round > last ? whole.results() : round * period + offset)
            .toArray();
    history =
        IntStream.rangeClosed(0, last)
            .flatMap(round -> results(round).map(result -> starts[round] - result))
            .reduce(0, Math::max);
    require(
        history <= (long) MOST_ROUNDS * period,
        "a detector of %s reaches back over more than %d rounds of measurements%s",
        name,
        MOST_ROUNDS,
        MEND);
  }

  /** Returns a circuit's measurements for a streaming core, or says why it has none. */
  public static Measurements of(String name, Measurements circuit, Rounds rounds) {
    return new Measurements(
        new RoundCuts(name, circuit.frames().get(0), rounds).kinds(),
        circuit.expected(),
        circuit.echoes());
  }

  /** Returns the results that the detectors of a round read. */
  private IntStream results(int round) {
    return columns(round).filter(column -> column < whole.results());
  }

  private IntStream columns(int round) {
    return Arrays.stream(rows, round * size, (round + 1) * size).flatMapToInt(Arrays::stream);
  }

  private int needed(int round) {
    return results(round).reduce(-1, Math::max) + 1;
  }

  /**
   * Returns by how much the first frame is longer than the others. A frame ends once its detectors
   * can be formed, unless the first round measures the same qubits as the second.
   */
  private int offset(int period) {
    int least =
        IntStream.range(0, last).map(round -> needed(round) - (round + 1) * period).max().orElse(0);
    SparseMatrix qubits = whole.qubits();
    boolean even =
        (long) last * period <= whole.results()
            && IntStream.range(0, period)
                .allMatch(i -> Arrays.equals(qubits.row(i), qubits.row(i + period)));
    return even ? Math.max(0, least) : least;
  }

  private List<MeasurementMap> kinds() {
    MeasurementMap usual = frame(last - 1);
    int opening = last - 1;
    while (opening > 1 && alike(frame(opening - 1), usual)) {
      opening--;
    }
    require(
        opening < last - 1 && opening <= MOST_ROUNDS,
        "rounds %d and %d of %s differ in their results or sweep bits, and a streaming core must"
            + " treat them alike%s",
        opening,
        opening + 1,
        name,
        MEND);
    return IntStream.concat(IntStream.rangeClosed(0, opening), IntStream.of(last))
        .mapToObj(this::frame)
        .toList();
  }

  private static boolean alike(MeasurementMap one, MeasurementMap other) {
    return one.results() == other.results()
        && one.detectors().equals(other.detectors())
        && one.observables().equals(other.observables());
  }

  /** A round that reads any sweep bit gets them all. */
  private MeasurementMap frame(int round) {
    int from = starts[round];
    int to = starts[round + 1];
    int sweeps = columns(round).anyMatch(whole::isSweep) ? whole.sweepBits() : 0;
    int one = history + to - from + sweeps;
    int origin = from - history;
    return new MeasurementMap(
        to - from,
        SparseMatrix.generate(
            size,
            one + 1,
            place ->
                Arrays.stream(rows[round * size + place])
                    .map(
                        column ->
                            column < whole.results()
                                ? column - origin
                                : one - (whole.one() - column))),
        SparseMatrix.generate(
            whole.observables().rows(),
            one + 1,
            observable ->
                Arrays.stream(whole.observables().row(observable))
                    .filter(result -> result >= from && result < to)
                    .map(result -> result - origin)),
        whole
            .qubits()
            .selectRows(
                IntStream.concat(
                        IntStream.range(from, to),
                        IntStream.range(whole.results(), whole.results() + sweeps))
                    .toArray()),
        whole.errors().subList(from, to));
  }
}
