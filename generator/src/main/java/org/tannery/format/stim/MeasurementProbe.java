package org.tannery.format.stim;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.format.input.Bytes;
import org.tannery.format.shots.ShotFormat;
import org.tannery.format.shots.ShotLayout;
import org.tannery.format.shots.ShotReader;
import org.tannery.io.Scratch;

/**
 * Finds a circuit's {@link Measurements}. Detectors and observables are affine in the results and
 * the sweep bits. The text gives the part in the results, and {@code stim m2d} gives the rest: the
 * constants from a shot of zeros, and each sweep bit's effect from a shot that has just that bit.
 */
final class MeasurementProbe {
  /** Stim's memory grows as the square of the qubits, and its output with the sweep bits. */
  private static final int MOST = 1 << 14;

  /** Random shots check the map, in case a newer Stim measures in ways that the outline misses. */
  private static final int CHECKS = 4;

  private final CircuitOutline circuit;
  private final int results;
  private final int one;

  /** The results of each detector, and then of each observable. */
  private final List<int[]> parities;

  private MeasurementProbe(CircuitOutline circuit, int observables) {
    this.circuit = circuit;
    results = circuit.measured.size();
    one = results + (circuit.swept.isEmpty() ? 0 : circuit.swept.lastKey() + 1);
    parities = new ArrayList<>(circuit.detectors);
    for (int i = 0; i < observables; i++) {
      parities.add(circuit.observables.getOrDefault(i, new BitSet()).stream().toArray());
    }
  }

  /** Returns null for a circuit that is too wide, or whose observables are not all measured. */
  static @Nullable Measurements of(
      CircuitOutline circuit, int observables, Stim stim, Scratch scratch) {
    return circuit.unmeasured || circuit.qubits > MOST || circuit.swept.ceilingKey(MOST) != null
        ? null
        : new MeasurementProbe(circuit, observables).run(stim, scratch);
  }

  private @Nullable Measurements run(Stim stim, Scratch scratch) {
    List<Integer> unknown =
        Stream.concat(Stream.of(one), circuit.swept.keySet().stream().map(bit -> results + bit))
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    List<BitSet> checks =
        Stream.generate(() -> BitSets.of(IntStream.range(0, one).filter(i -> random.nextBoolean())))
            .limit(CHECKS)
            .toList();
    List<BitSet> events =
        convert(
            Stream.concat(
                    unknown.stream().map(bit -> BitSets.of(IntStream.of(bit))), checks.stream())
                .toList(),
            stim,
            scratch);
    int[][] effects = new int[one + 1][0];
    for (int i = 0; i < unknown.size(); i++) {
      BitSet effect = (BitSet) events.get(i).clone();
      effect.xor(i == 0 ? new BitSet() : events.get(0));
      effects[unknown.get(i)] = effect.stream().toArray();
    }
    SparseMatrix rest = SparseMatrix.of(parities.size(), effects).transpose();
    SparseMatrix all =
        SparseMatrix.generate(
            parities.size(),
            one + 1,
            row ->
                IntStream.concat(Arrays.stream(parities.get(row)), Arrays.stream(rest.row(row))));
    checks.forEach(shot -> shot.set(one));
    return checks.stream()
            .map(all::times)
            .toList()
            .equals(events.subList(unknown.size(), events.size()))
        ? measurements(all, rest)
        : null;
  }

  /** Returns the detectors and observables of shots that hold results and then sweep bits. */
  private List<BitSet> convert(List<BitSet> shots, Stim stim, Scratch scratch) {
    scratch.write("results", hits(shots, 0, results));
    scratch.write("sweeps", hits(shots, results, one));
    stim.run(
        "m2d --circuit circuit --in results --in_format hits --out events --out_format hits"
            + " --append_observables"
            + (one > results ? " --sweep sweeps --sweep_format hits" : ""));
    try (ShotReader events =
        new ShotReader(
            "the output of stim m2d",
            Bytes.open(scratch.path().resolve("events")),
            ShotFormat.HITS,
            ShotLayout.ofDetectors(parities.size()))) {
      return Stream.generate(events::next).limit(shots.size()).toList();
    }
  }

  private static String hits(List<BitSet> shots, int from, int to) {
    return shots.stream()
        .map(shot -> shot.get(from, to).stream().mapToObj(Integer::toString).collect(joining(",")))
        .collect(joining("\n", "", "\n"));
  }

  private Measurements measurements(SparseMatrix all, SparseMatrix rest) {
    int detectors = circuit.detectors.size();
    Stream<int[]> controlled =
        IntStream.range(0, one - results)
            .mapToObj(bit -> circuit.swept.getOrDefault(bit, new BitSet()).stream().toArray());
    MeasurementMap whole =
        new MeasurementMap(
            results,
            all.selectRows(IntStream.range(0, detectors).toArray()),
            SparseMatrix.ofRows(one + 1, parities.stream().skip(detectors)),
            SparseMatrix.ofRows(
                circuit.qubits, Stream.concat(circuit.measured.stream(), controlled)),
            List.copyOf(circuit.errors));
    SparseMatrix expected =
        rest.selectRows(IntStream.range(detectors, parities.size()).toArray())
            .selectColumns(IntStream.rangeClosed(results, one).toArray());
    return new Measurements(List.of(whole), expected, circuit.echoes);
  }
}
