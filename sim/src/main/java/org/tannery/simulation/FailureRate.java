package org.tannery.simulation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Counts.Event;
import org.tannery.simulation.results.Measurement;
import org.tannery.simulation.statistics.Postselection;
import org.tannery.simulation.statistics.Rate;
import org.tannery.simulation.statistics.Tally;
import org.tannery.simulation.streams.Load;

/**
 * What a {@link Simulation} counted, including any shots that it resumed from a file. A point that
 * is estimated from {@link #strata} has the sums of their shots and errors, a weighted rate with a
 * gamma interval, and 0 for what is detected and for the means.
 *
 * @param shots all shots
 * @param errors the shots that failed
 * @param detected the failures in which the decoder reported that it had not converged
 * @param rate errors ÷ shots
 * @param low the lower end of the rate's 95% Clopper-Pearson interval
 * @param high its upper end
 * @param meanIterations the mean iterations per shot
 * @param meanCycles the mean latency in clocks; 0 for a reference decoder
 * @param failures the errors; or, for a model that was extended to more rounds, every failure
 *     within its streams
 * @param bitErrorRate the share of a classical code's information bits that were wrong; otherwise 0
 * @param code the code's name
 * @param report the point as text
 */
public record FailureRate(
    long shots,
    long errors,
    long detected,
    double rate,
    double low,
    double high,
    double meanIterations,
    double meanCycles,
    long failures,
    double bitErrorRate,
    String code,
    PointReport report) {

  /** Simulations make these. */
  @Internal
  public FailureRate {}

  static FailureRate of(
      Measurement point, @Nullable StreamReport stream, List<List<Integer>> lightestFailures) {
    Counts counts = point.counts();
    Rate rate = point.rate();
    return new FailureRate(
        counts.shots(),
        counts.errors(),
        counts.of(Event.DETECTED),
        rate.value(),
        rate.low(),
        rate.high(),
        counts.iterations().mean(),
        counts.cycles().mean(),
        counts.failures(),
        counts.bitErrorRate(),
        point.label().code(),
        new PointReport(point, stream, lightestFailures));
  }

  /** Returns the decoder's name: that of a {@link DecoderKind}, or another tool's. */
  public String decoder() {
    return report.point.label().decoder();
  }

  /** Returns the strength of the noise: Eb/N0, or else p, or else the factor on a model's noise. */
  public Optional<Double> level() {
    return report.level();
  }

  /** Returns the strata that have shots. There are none unless the run was stratified. */
  public List<Tally> strata() {
    return report.point.sampled();
  }

  /**
   * Returns what is gained by discarding a share of the shots, the least sure first. It refuses
   * unless the decoder had a confidence and the run was not stratified.
   */
  public Postselection discarding(double share) {
    return report.point.counts().confidences().discarding(share);
  }

  /** Returns the rate per round, if the shots were just decoded through a window. */
  public Optional<Rate> perRound() {
    return Optional.ofNullable(report.stream).map(StreamReport::ratePerRound);
  }

  /** Returns the load on the queue, if new shots ran at a {@link Simulation#withClock clock}. */
  public Optional<Load> load() {
    return Optional.ofNullable(report.stream).map(StreamReport::load);
  }
}
