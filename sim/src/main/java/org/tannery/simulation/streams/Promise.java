package org.tannery.simulation.streams;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.StreamOptions;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.stream.Reaction;
import org.tannery.io.Text;

/** Says what a streaming core can promise at a {@link Pace}, in the same words for all commands. */
@Internal
public final class Promise {
  private Promise() {}

  /** States the worst reaction time. Without a pace, it names the pace that the time needs. */
  public static String worstReaction(Blueprint design, @Nullable Pace pace) {
    Reaction reaction = new Reaction(design);
    if (pace == null) {
      long safe = reaction.safePace();
      return Text.format(
          "%,d clocks, if rounds are at least %,d clocks apart%s",
          reaction.worstCycles(safe).orElseThrow(),
          safe,
          design.streaming().capped() ? "" : "; no bound if they are closer");
    }
    OptionalLong worst = reaction.worstCycles(pace.wholeCycles());
    return worst.isPresent()
        ? time(worst.getAsLong(), pace) + ", with " + pace.text()
        : "no bound with " + pace.text() + "; " + time(design.worstCycles(), pace) + ", when idle";
  }

  /** Returns a warning with its mend, if a pace is given and the design's queue can overrun. */
  public static Optional<String> warning(Blueprint design, @Nullable Pace pace) {
    if (pace == null
        || !design.streams()
        || new Reaction(design).worstCycles(pace.wholeCycles()).isPresent()) {
      return Optional.empty();
    }
    String cause =
        design.streaming().capped()
            ? Text.format("its cap counts on %,d", design.streaming().roundCycles())
            : Text.format("a window can take %,d", design.worstCycles());
    return Optional.of(
        Text.format(
            "the queue can overrun with %s: a round has %,d clocks, and %s; %s",
            pace.text(), pace.wholeCycles(), cause, mend(design, pace)));
  }

  private static String mend(Blueprint design, Pace pace) {
    Microarchitecture hardware = design.microarchitecture();
    long least =
        StreamOptions.leastRoundCycles(design.streaming(), hardware.input(), hardware.output());
    long cycles = Math.min(Option.MOST_ROUND_CYCLES, pace.wholeCycles());
    if (cycles >= least) {
      return "generate it with --round-cycles " + cycles;
    }
    return Text.format(
        "no cap is that short, so raise the clock to %.0f MHz and generate it with --round-cycles %d, or raise %s",
        Math.ceil(Pace.ofCycles((double) least, pace.roundNs()).clockMhz()),
        least,
        StreamOptions.bottleneck(design.streaming(), least));
  }

  private static String time(long cycles, Pace pace) {
    double ns = Math.ceil(1000 * (double) cycles / pace.clockMhz());
    return Text.format("%,d clocks, or %,.0f ns", cycles, ns);
  }
}
