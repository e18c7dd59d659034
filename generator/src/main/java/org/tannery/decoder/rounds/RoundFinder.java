package org.tannery.decoder.rounds;

import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.Hashing;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.rounds.RoundErrors.Mechanism;
import org.tannery.io.Text;

/**
 * Finds the rounds of a model, with its detectors numbered along a {@link Timeline}. A round is the
 * smallest shift of the detectors' numbers that takes mechanisms to mechanisms everywhere but near
 * the two ends. If there is none, it is one that nearly does, as in a fitted model.
 */
final class RoundFinder {
  /** The most rounds at either end that may differ from the rest. */
  private static final int IRREGULAR = 4;

  /** The most rounds between the detectors of one mechanism. */
  static final int REACH = 3;

  /** The detectors from {@code low} up to {@code high}, which repeat after {@code size}. */
  private record Stretch(int size, int low, int high) {
    int length() {
      return high - low;
    }
  }

  /**
   * A way to divide the detectors, given by how many the first round has.
   *
   * @param strays the errors whose herald is not in the round of their first check
   */
  private record Division(int first, int reach, long strays, boolean usual, long crossings) {}

  private final DetectorErrorModel model;
  private final Timeline timeline;
  private final DetectorKinds kinds;
  private final int detectors;
  private final List<Mechanism> seen = new ArrayList<>();
  private final List<Mechanism> unseen = new ArrayList<>();

  /** For each detector, a hash of the mechanisms that start there which a shift does not change. */
  private final long[] hashes;

  RoundFinder(DetectorErrorModel given, DetectorKinds kinds, Timeline timeline) {
    this.timeline = timeline;
    model = timeline.sorted(given);
    detectors = model.detectors().rows();
    this.kinds =
        kinds.map(
            kind ->
                BitSets.of(
                    IntStream.range(0, detectors).filter(d -> kind.get(timeline.detector(d)))));
    hashes = new long[detectors];
    double[] p = model.priors();
    List<Effect> effects = Effect.ofColumns(model.detectors(), model.observables());
    for (int m = 0; m < p.length; m++) {
      require(
          p[m] <= 0.5,
          "%s has an error of probability %s, and a stream can assume none in advance; keep every"
              + " probability at or below 0.5, or drop --window",
          model.name(),
          p[m]);
      if (p[m] > 0) {
        (effects.get(m).isSilent() ? unseen : seen).add(new Mechanism(effects.get(m), p[m]));
      }
    }
    for (Mechanism mechanism : seen) {
      long hash = EndPositions.hash(Arrays.stream(mechanism.detectors()), mechanism.first());
      hashes[mechanism.first()] +=
          Hashing.mix(hash + Arrays.hashCode(mechanism.effect().observables()));
    }
  }

  RepeatingModel find() {
    Stretch longest = null;
    RepeatingModel found = null;
    int covered = 0;
    // In a short model a part of a round may repeat by chance, so somewhat larger sizes compete.
    int largest = detectors / 2;
    for (int size = 1; size <= largest; size++) {
      Stretch stretch = longestStretch(size);
      if (stretch == null || stretch.length() <= covered) {
        continue;
      }
      // Several rounds taken for one would hide that the ends are too long.
      boolean hides = longest != null && !covers(longest) && stretch.length() <= longest.length();
      RepeatingModel divided = covers(stretch) && !hides ? divide(stretch, true) : null;
      if (divided != null) {
        found = divided;
        covered = stretch.length();
        largest = Math.min(largest, IRREGULAR * size);
      }
      longest = longest == null || stretch.length() > longest.length() ? stretch : longest;
    }
    if (found == null) {
      int size = NearShift.of(seen, detectors);
      found = size == 0 ? null : divide(new Stretch(size, size, detectors - size), false);
    }
    if (found == null) {
      throw refusal(longest);
    }
    return found.with(found.rounds().withOrder(timeline.order()));
  }

  /** Returns the model in given rounds, whose order is that of the timeline. */
  RepeatingModel along(Rounds given) {
    Rounds rounds = given.withOrder(List.of());
    int[] positions = rounds.positions();
    int reach =
        seen.stream().mapToInt(each -> reach(each, positions, rounds.size())).max().orElse(0);
    int earliest = rounds.firstRounds();
    int latest = (int) rounds.count() - 1 - Math.max(rounds.lastRounds(), 1 + reach);
    require(
        earliest <= latest,
        "%s has no round that is far enough from both its ends; give a model of more rounds, with its detectors in the core's order",
        model.name());
    List<RoundErrors> errors = errors(rounds, reach);
    RoundErrors usual = new TypicalRound(errors.subList(earliest, latest + 1)).errors();
    return trimmed(rounds, errors, usual, earliest, latest).with(given);
  }

  private boolean covers(Stretch stretch) {
    return Math.max(stretch.low(), detectors - stretch.high()) <= IRREGULAR * stretch.size();
  }

  private InputException refusal(@Nullable Stretch longest) {
    // A short stretch is more likely the code's symmetry in space than a sign of rounds.
    String found =
        longest == null || IRREGULAR * longest.length() < detectors
            ? "no shift of its " + detectors + " detectors takes its errors to each other"
            : Text.format(
                "of its %d detectors only D%d to D%d repeat, every %d",
                detectors,
                timeline.detector(longest.low()),
                timeline.detector(longest.high() - 1),
                longest.size());
    return new InputException(
        model.name()
            + " has no repeating round: "
            + found
            + "; give a model of more rounds (6 are usually enough) with its detectors in order of"
            + " time or with time as a coordinate, or drop --window");
  }

  /** Returns the longest stretch that holds at least two rounds of a size, if there is one. */
  private @Nullable Stretch longestStretch(int size) {
    Stretch longest = null;
    // Such a stretch has a multiple of the size in its first round.
    for (int anchor = 0; anchor + size < detectors; ) {
      int low = anchor;
      int high = anchor;
      while (high + size < detectors && hashes[high] == hashes[high + size]) {
        high++;
      }
      while (high > anchor && low > 0 && hashes[low - 1] == hashes[low - 1 + size]) {
        low--;
      }
      if (high - low >= size
          && Arrays.stream(hashes, low, high).anyMatch(hash -> hash != 0)
          && (longest == null || high + size - low > longest.length())) {
        longest = new Stretch(size, low, high + size);
      }
      anchor = (high / size + 1) * size;
    }
    return longest;
  }

  /**
   * Returns the model, unless the stretch holds no whole round far enough from the ends.
   *
   * @param exact whether the stretch is known to repeat. Otherwise its rounds must be alike.
   */
  private @Nullable RepeatingModel divide(Stretch stretch, boolean exact) {
    int size = stretch.size();
    List<Mechanism> typical =
        seen.stream()
            .filter(each -> each.first() >= stretch.low() && each.first() < stretch.low() + size)
            .toList();
    // Where the times are known, a round begins with one.
    int centre = (stretch.low() + stretch.high() - size) / 2 / size * size;
    Division best =
        IntStream.rangeClosed(1, size)
            .mapToObj(first -> division(typical, size, first))
            .min(
                Comparator.<Division, Boolean>comparing(
                        division -> !timeline.steps().get(centre + division.first()))
                    .thenComparingInt(Division::reach)
                    .thenComparingLong(Division::strays)
                    .thenComparing(division -> !division.usual())
                    .thenComparingLong(Division::crossings))
            .orElseThrow();
    int start = stretch.low() + Math.floorMod(best.first() - stretch.low(), size);
    // The first round is never taken for a full one, nor is the last.
    start = start == 0 ? size : start;
    int full = (Math.min(stretch.high(), detectors - 1) - start) / size;
    if (best.reach() > REACH || full < 1) {
      return null;
    }
    Rounds rounds = rounds(size, start, start + full * size);
    int[] positions = rounds.positions();
    int reach = seen.stream().mapToInt(each -> reach(each, positions, size)).max().orElseThrow();
    int earliest = positions[start] / size;
    int latest = (int) Math.min(earliest + full - 1, rounds.count() - 2 - reach);
    if (reach > REACH || earliest > latest) {
      return null;
    }
    List<RoundErrors> errors = errors(rounds, reach);
    TypicalRound usual = new TypicalRound(errors.subList(earliest, latest + 1));
    return exact || usual.standsForAll()
        ? trimmed(rounds, errors, usual.errors(), earliest, latest)
        : null;
  }

  /** Places the detectors before and after some full rounds. */
  private Rounds rounds(int size, int from, int to) {
    List<Mechanism> typical =
        seen.stream().filter(each -> each.first() >= from && each.first() < from + size).toList();
    IntUnaryOperator forwards = detector -> detector - to;
    IntUnaryOperator backwards = detector -> from - 1 - detector;
    // A kind guides the ends only if it repeats with the rounds.
    List<BitSet> guides =
        Stream.of(kinds.second(), kinds.heralds())
            .filter(
                kind ->
                    IntStream.range(from + size, to)
                        .allMatch(d -> kind.get(d) == kind.get(d - size)))
            .filter(kind -> kind.get(from, from + size).cardinality() % size > 0)
            .toList();
    IntUnaryOperator kindOf =
        d -> IntStream.range(0, guides.size()).filter(k -> guides.get(k).get(d)).max().orElse(-1);
    IntUnaryOperator kindAfter = d -> kindOf.applyAsInt(to + d);
    IntUnaryOperator kindBefore = d -> kindOf.applyAsInt(from - 1 - d);
    int[] after =
        new EndPositions(size, numbered(seen, forwards), detectors - to, kindAfter)
            .find(numbered(typical, forwards));
    int[] before =
        new EndPositions(size, numbered(seen, backwards), from, kindBefore)
            .find(numbered(typical, backwards));
    int opening = Arrays.stream(before).max().orElseThrow() / size + 1;
    int closing = Arrays.stream(after).max().orElseThrow() / size + 1;
    int skipped = inOrder(after, size);
    return new Rounds(
        (long) opening + (to - from) / size + closing,
        size,
        IntStream.range(0, from - inOrder(before, size))
            .mapToObj(d -> opening * size - 1 - before[from - 1 - d])
            .toList(),
        Arrays.stream(after).skip(skipped).mapToObj(position -> position - skipped).toList(),
        List.of());
  }

  private static List<int[]> numbered(List<Mechanism> mechanisms, IntUnaryOperator number) {
    return mechanisms.stream()
        .map(each -> Arrays.stream(each.detectors()).map(number).toArray())
        .toList();
  }

  /** Returns how many of an end's detectors turn out to form full rounds, short of all. */
  private static int inOrder(int[] positions, int size) {
    long own = IntStream.range(0, positions.length - 1).takeWhile(d -> positions[d] == d).count();
    return (int) own / size * size;
  }

  private static int reach(Mechanism mechanism, int[] positions, int size) {
    IntSummaryStatistics rounds =
        Arrays.stream(mechanism.detectors()).map(d -> positions[d] / size).summaryStatistics();
    return rounds.getMax() - rounds.getMin();
  }

  /**
   * Rounds should end where the fewest errors cross. But in most experiments the two ends are
   * equally long, or one of them is a full round.
   */
  private Division division(List<Mechanism> mechanisms, int size, int first) {
    IntSummaryStatistics spans =
        mechanisms.stream()
            .mapToInt(each -> round(each.last(), size, first) - round(each.first(), size, first))
            .summaryStatistics();
    int last = Math.floorMod(detectors - first - 1, size) + 1;
    return new Division(
        first,
        spans.getMax(),
        mechanisms.stream().filter(each -> strays(each, size, first)).count(),
        first == last || first == size || last == size,
        spans.getSum());
  }

  private boolean strays(Mechanism mechanism, int size, int first) {
    BitSet heralds = kinds.heralds();
    IntStream check = Arrays.stream(mechanism.detectors()).filter(d -> !heralds.get(d)).limit(1);
    return IntStream.concat(check, Arrays.stream(mechanism.detectors()).filter(heralds::get))
            .map(d -> round(d, size, first))
            .distinct()
            .count()
        > 1;
  }

  private static int round(int detector, int size, int first) {
    return (detector - first + size) / size;
  }

  /** Returns the errors of each round. Those that no detector sees go with the first. */
  private List<RoundErrors> errors(Rounds rounds, int reach) {
    int size = rounds.size();
    List<List<Mechanism>> byRound =
        Stream.<List<Mechanism>>generate(ArrayList::new).limit(rounds.count()).toList();
    byRound.get(0).addAll(unseen);
    int[] positions = rounds.positions();
    for (Mechanism each : seen) {
      Effect placed = each.effect().renumbered(d -> positions[d]);
      int round = placed.detectors()[0] / size;
      byRound
          .get(round)
          .add(new Mechanism(placed.renumbered(at -> at - round * size), each.probability()));
    }
    return byRound.stream()
        .map(own -> own.stream().sorted(Mechanism.ORDER).toList())
        .map(own -> RoundErrors.of((reach + 1) * size, model.observables().rows(), own))
        .toList();
  }

  /** The closing rounds include all whose errors can reach the final readout. */
  private static RepeatingModel trimmed(
      Rounds rounds, List<RoundErrors> errors, RoundErrors repeated, int earliest, int latest) {
    int reach = repeated.detectors().rows() / rounds.size() - 1;
    int centre = (earliest + latest) / 2;
    int from =
        IntStream.rangeClosed(earliest, latest)
            .filter(round -> errors.get(round).repeats(repeated))
            .boxed()
            .min(Comparator.comparingInt(round -> Math.abs(round - centre)))
            .orElse(centre);
    int to = from;
    while (from > rounds.firstRounds() && errors.get(from - 1).repeats(repeated)) {
      from--;
    }
    while (to < errors.size() - Math.max(rounds.lastRounds(), 1 + reach)
        && errors.get(to).repeats(repeated)) {
      to++;
    }
    return new RepeatingModel(
        rounds,
        List.copyOf(errors.subList(0, from)),
        repeated,
        List.copyOf(errors.subList(to, errors.size())));
  }
}
