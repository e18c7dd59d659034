package org.tannery.simulation.montecarlo;

import static org.tannery.InputException.require;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.tannery.simulation.statistics.Postselection;
import org.tannery.simulation.statistics.Rate;

/** How many shots had each confidence, and how many of those failed. */
public final class Confidences implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<Integer, Long> shots = new TreeMap<>();
  private final TreeMap<Integer, Long> errors = new TreeMap<>();

  /** Adds shots of one confidence, of which some failed. */
  public void add(int confidence, long count, long failed) {
    shots.merge(confidence, count, Long::sum);
    if (failed > 0) {
      errors.merge(confidence, failed, Long::sum);
    }
  }

  void add(Confidences other) {
    other.shots.forEach((value, count) -> add(value, count, other.errors.getOrDefault(value, 0L)));
  }

  /** Returns the shots by their confidence. There are none unless the decoder gives one. */
  public SortedMap<Integer, Long> shots() {
    return Collections.unmodifiableSortedMap(shots);
  }

  /** Likewise returns those that failed. */
  public SortedMap<Integer, Long> errors() {
    return Collections.unmodifiableSortedMap(errors);
  }

  /** Returns the shares that tables and plots show, or nothing if no shot has a confidence. */
  public List<Postselection> curve() {
    return shots.isEmpty()
        ? List.of()
        : DoubleStream.of(0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5)
            .mapToObj(this::discarding)
            .toList();
  }

  /** Discards a share of the shots, the least sure first. */
  public Postselection discarding(double share) {
    require(
        share >= 0 && share < 1,
        "%s is no share of the shots; give at least 0 and less than 1",
        share);
    require(!shots.isEmpty(), "these shots have no confidence; simulate them with --confidence");
    double all = sum(shots);
    double left = share * all;
    double kept = 0;
    int threshold = shots.firstKey();
    for (Map.Entry<Integer, Long> level : shots.entrySet()) {
      double count = (double) level.getValue();
      double taken = Math.min(left, count);
      threshold = taken > 0 ? level.getKey() : threshold;
      kept += (double) errors.getOrDefault(level.getKey(), 0L) * (1 - taken / count);
      left -= taken;
    }
    double caught = errors.isEmpty() ? 0 : 1 - kept / sum(errors);
    return new Postselection(share, threshold, caught, rate(kept, all * (1 - share)));
  }

  /** A tie leaves fractions, so the interval is that of the whole numbers on either side. */
  private static Rate rate(double failed, double all) {
    long whole = (long) Math.ceil(all);
    long most = Math.min(whole, (long) Math.ceil(failed));
    return new Rate(
        Math.min(1, failed / all),
        Rate.of((long) failed, whole).low(),
        Rate.of(most, Math.max(most, (long) all)).high());
  }

  private static double sum(Map<Integer, Long> counts) {
    return (double) counts.values().stream().mapToLong(count -> count).sum();
  }
}
