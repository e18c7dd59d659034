package org.tannery.rtl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.algorithm.StopRule;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Streaming;

/**
 * The long counts of a core's control, as a proof sees them. No search gets through 100 Relay legs
 * or fills a queue of 64 rounds, but the same Verilog with smaller parameters gets there at once.
 *
 * @param changes the parameters that differ from the core's
 * @param iterations the most iterations in a pass
 * @param capacity the most answers that the core can owe
 */
record ProofCounts(List<Change> changes, int iterations, long worstCycles, int capacity) {
  /** The frames that fit: arriving, being decoded, leaving, and leaving with only a last beat. */
  private static final int FRAMES_INSIDE = 4;

  /**
   * A new value for a parameter of a module's instances.
   *
   * @param from the core's value, as its top module writes it
   * @param words the new count for a report; empty if it follows from another
   */
  record Change(String module, String parameter, String from, long to, String words) {
    String setting() {
      return "." + parameter + "(" + from + ")";
    }
  }

  /** Returns the core's own counts. */
  static ProofCounts of(Blueprint design) {
    return scaled(design, setting -> false);
  }

  /**
   * Returns the counts scaled down. Whichever of the cap and the stop rule ends the core's longest
   * window still does.
   *
   * @param written tells whether the top module has a setting such as {@code .LEGS(100)}. One that
   *     is missing, since it was edited or the release had no such parameter, is left alone.
   */
  static ProofCounts scaled(Blueprint design, Predicate<String> written) {
    Scaling scaling = new Scaling(written, new ArrayList<>());
    Microarchitecture hardware = design.microarchitecture();
    Streaming front = hardware.streaming();
    int iterations = design.algorithm().passIterations();
    if (front != null && front.limit(front.queue()) < iterations) {
      int queue = scaling.cappedQueue(front);
      return new ProofCounts(
          scaling.changes(), iterations, front.latency(front.limit(queue)), FRAMES_INSIDE + queue);
    }
    Algorithm algorithm = scaling.passes(design.algorithm());
    int queue = front == null ? 0 : scaling.queue(front, fewer(front.queue()));
    return new ProofCounts(
        scaling.changes(),
        algorithm.passIterations(),
        hardware.worstCycles(algorithm),
        FRAMES_INSIDE + queue);
  }

  /** Returns a streaming core's counts with only the queue scaled down. */
  static ProofCounts withShortQueue(Blueprint design, Predicate<String> written) {
    Scaling scaling = new Scaling(written, new ArrayList<>());
    int queue = scaling.queue(design.streaming(), fewer(design.streaming().queue()));
    return new ProofCounts(
        scaling.changes(),
        design.algorithm().passIterations(),
        design.worstCycles(),
        FRAMES_INSIDE + queue);
  }

  /** Names the counts that were scaled down. */
  String words() {
    return String.join(
        ", ", changes.stream().map(Change::words).filter(each -> !each.isEmpty()).toList());
  }

  private record Scaling(Predicate<String> written, List<Change> changes) {
    Algorithm passes(Algorithm whole) {
      StopRule rule = whole.stopRule();
      int legs =
          count("controller", "LEGS", whole.relay().legs(), fewer(whole.relay().legs()), " legs");
      int iterations =
          count("controller", "LIMIT", rule.iterations(), fewer(rule.iterations()), " iterations");
      return new Algorithm(
          whole.arithmetic(),
          new Relay(legs, whole.relay().biasBits()),
          new StopRule(iterations, rule.solutions(), rule.votes(), rule.early()),
          whole.jointRule(),
          whole.erasedPrior(),
          whole.rates());
    }

    int queue(Streaming front, int fewer) {
      return count("queue", "DEPTH", front.queue(), fewer, " rounds in the queue");
    }

    /** The cap's clocks shrink with the queue, which must still allow a few iterations. */
    int cappedQueue(Streaming front) {
      long rounds = (front.cycles(2) + front.roundCycles() - 1) / front.roundCycles();
      int fewer = (int) Math.min(front.queue(), Math.max(2, rounds));
      long empty = front.emptyCycles();
      String from = front.capBits() + "'d" + empty;
      Change cap = new Change("cap", "EMPTY", from, (long) fewer * front.roundCycles(), "");
      int queue = written.test(cap.setting()) ? queue(front, fewer) : front.queue();
      if (queue < front.queue()) {
        changes.add(cap);
      }
      return queue;
    }

    private int count(String module, String parameter, int count, int fewer, String unit) {
      Change change = new Change(module, parameter, Integer.toString(count), fewer, fewer + unit);
      if (fewer == count || !written.test(change.setting())) {
        return count;
      }
      changes.add(change);
      return fewer;
    }
  }

  /** A power of two stays one, since its counter wraps where no other's does. */
  private static int fewer(int count) {
    return Math.min(count, Integer.bitCount(count) == 1 ? 2 : 3);
  }
}
