package org.tannery.simulation.montecarlo;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.tannery.simulation.statistics.Rate;

/** What happened in a set of shots. More shots can be added. */
public final class Counts implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What is counted. The names, in lower case, are the keys in a results file. */
  public enum Event {
    /** Failures in which the decoder said that it had not converged. */
    DETECTED,
    /** Failures in which it converged on a wrong answer. */
    UNDETECTED,
    /** Shots of a model or a classical code that were right without converging. */
    FALSE_ALARMS,
    /**
     * Within a {@link StreamRun}, the decoder's observables parting from the truth, or returning.
     */
    FAILURES,
    /** The moments at which the two could be compared. */
    CHECKPOINTS,
    /** The windows that were decoded in a {@link StreamRun}. */
    WINDOWS,
    /** Those that found no solution. */
    UNCONVERGED_WINDOWS,
    /** Those that the cap stopped. */
    CUT_SHORT_WINDOWS,
    /** The information bits that were sent in a classical code. */
    INFORMATION_BITS,
    /** Those that were decoded wrongly. */
    WRONG_BITS;

    /** Returns its key in a results file. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final EnumMap<Event, Long> events = new EnumMap<>(Event.class);
  private final Histogram iterations;
  private final Histogram cycles;
  private final Confidences confidences = new Confidences();
  private final TreeSet<FailedShot> remembered = new TreeSet<>();
  private long shots;
  private double seconds;

  /** Starts with no shots. */
  public Counts() {
    this(0, new Histogram(), new Histogram());
  }

  /** Starts from stored shots, whose events are yet to be added. */
  public Counts(long shots, Histogram iterations, Histogram cycles) {
    this.shots = shots;
    this.iterations = iterations;
    this.cycles = cycles;
  }

  public void addShot(boolean failed, boolean converged, long totalIterations) {
    shots++;
    iterations.add(totalIterations);
    if (failed) {
      add(converged ? Event.UNDETECTED : Event.DETECTED, 1);
    } else if (!converged) {
      add(Event.FALSE_ALARMS, 1);
    }
  }

  public void add(Event event, long times) {
    if (times != 0) {
      events.merge(event, times, Long::sum);
    }
  }

  public void add(Counts other) {
    shots += other.shots;
    seconds += other.seconds;
    other.events.forEach(this::add);
    iterations.add(other.iterations);
    cycles.add(other.cycles);
    confidences.add(other.confidences);
    other.remembered.forEach(this::remember);
  }

  /** Remembers a failed shot, if it is among the first {@link FailedShot#KEPT} in their order. */
  public void remember(FailedShot shot) {
    remembered.add(shot);
    if (remembered.size() > FailedShot.KEPT) {
      remembered.pollLast();
    }
  }

  /** Returns the failed shots that are remembered, in order. Only a stratum's ever are. */
  public List<FailedShot> failed() {
    return List.copyOf(remembered);
  }

  /** Adds to the time that counting took. */
  public void spend(double cpuSeconds) {
    seconds += cpuSeconds;
  }

  public long shots() {
    return shots;
  }

  /** Returns how often an event happened. */
  public long of(Event event) {
    return events.getOrDefault(event, 0L);
  }

  public long errors() {
    return of(Event.DETECTED) + of(Event.UNDETECTED);
  }

  /** Returns the failures, of which a long stream may have many. Otherwise they are the errors. */
  public long failures() {
    return Math.max(errors(), of(Event.FAILURES));
  }

  /** Returns the bit error rate. It has no interval, since wrong bits come in bursts. */
  public double bitErrorRate() {
    return (double) of(Event.WRONG_BITS) / (double) Math.max(1, of(Event.INFORMATION_BITS));
  }

  /** Returns the CPU time that counting took, over all threads. It is 0 for stored counts. */
  public double seconds() {
    return seconds;
  }

  public Histogram iterations() {
    return iterations;
  }

  /** Returns the clocks of each shot, which is empty for a reference decoder. */
  public Histogram cycles() {
    return cycles;
  }

  public Confidences confidences() {
    return confidences;
  }

  /** Returns the failures per shot. */
  public Rate rate() {
    return Rate.of(errors(), shots);
  }
}
