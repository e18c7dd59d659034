package org.tannery.simulation;

import org.tannery.Internal;
import org.tannery.simulation.montecarlo.Counts;
import org.tannery.simulation.montecarlo.Rate;

/**
 * What a {@link Simulation} counted, including any shots that it resumed from a file.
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
    double bitErrorRate) {
  /** Simulations make these. */
  @Internal
  public FailureRate {}

  static FailureRate of(Counts counts) {
    Rate rate = counts.rate();
    return new FailureRate(
        counts.shots(),
        counts.errors(),
        counts.detected(),
        rate.value(),
        rate.low(),
        rate.high(),
        counts.iterations().mean(),
        counts.cycles().mean(),
        counts.failures(),
        counts.information().rate());
  }
}
