package org.tannery.simulation.streams;

import static org.tannery.InputException.require;

import java.util.Optional;
import org.tannery.Internal;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.designer.StreamOptions;
import org.tannery.decoder.noise.Channel;

/**
 * A core's clock, and the rate at which its rounds arrive.
 *
 * @param clockMhz the clock
 * @param roundNs the time from one round to the next
 */
public record Pace(double clockMhz, double roundNs) {
  /** The round time of superconducting qubits. */
  public static final double USUAL_ROUND_NS = 1000;

  /** Refuses values that are not positive. */
  public Pace {
    requireRoundNs(roundNs);
    require(clockMhz > 0, "--clock %s is no frequency; give a positive number of MHz", clockMhz);
  }

  /** Refuses a round time that is not positive. */
  @Internal
  public static void requireRoundNs(double roundNs) {
    require(roundNs > 0, "--round-ns %s is no time; give a positive number of ns", roundNs);
  }

  /** Refuses options that have no window, and so no queue. */
  public void requireSuits(DecoderOptions options) {
    StreamOptions.requireWindow(options.set(), "--clock");
  }

  /** Returns a warning that names its mend, if the design's queue can overrun at this pace. */
  public Optional<String> warning(Design design) {
    return Promise.warning(design.blueprint(), this);
  }

  @Internal
  public static Pace ofCycles(double cycles, double roundNs) {
    return new Pace(1000 * cycles / roundNs, roundNs);
  }

  /** Returns the clocks from one round to the next. */
  public double cycles() {
    return clockMhz * roundNs / 1000;
  }

  /** Returns the fewest whole clocks between two rounds. A rounding error must not cost one. */
  long wholeCycles() {
    return (long) (cycles() * (1 + 1e-12));
  }

  /** Returns it in words, such as "a round every 1000 ns, at 100 MHz". */
  String text() {
    return "a round every " + Channel.text(roundNs) + " ns, at " + Channel.text(clockMhz) + " MHz";
  }
}
