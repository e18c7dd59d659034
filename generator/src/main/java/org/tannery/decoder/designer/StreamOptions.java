package org.tannery.decoder.designer;

import static org.tannery.InputException.require;

import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.microarchitecture.Timing;
import org.tannery.decoder.options.Combinations;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.problem.StreamProblem;

/** Fills in the options of a streaming core, and checks their numbers. */
public final class StreamOptions {

  private static final int USUAL_QUEUE = 64;

  private StreamOptions() {}

  /** Refuses a flag that was given without a window. */
  public static void requireWindow(OptionSet given, String flag) {
    require(
        given.has(Option.WINDOW), "%s is for a streaming decoder; add --window, or drop it", flag);
  }

  /** Returns the options with those of a stream set, if they have a window. */
  public static OptionSet resolved(OptionSet given) {
    // Only a rule about the kind of code would name it.
    Combinations.require("", given);
    if (!given.has(Option.WINDOW)) {
      return given;
    }
    int window = given.value(Option.WINDOW);
    int commit = given.find(Option.COMMIT).orElse(window / 2);
    require(
        commit < window,
        "--commit %d leaves nothing of --window %d to look ahead; give a commit below the window",
        commit,
        window);

    return given
        .with(Option.COMMIT, commit)
        .with(Option.QUEUE, given.find(Option.QUEUE).orElse(USUAL_QUEUE))
        .with(
            Option.LOAD_TLAST,
            given.find(Option.LOAD_TLAST).orElse(given.has(Option.LOAD_BITS) ? true : null))
        .with(Option.DEFER, given.find(Option.DEFER).orElse(true))
        .with(Option.WARM_START, given.find(Option.WARM_START).orElse(true));
  }

  /** Returns the queue and the cap. It refuses a rate that the core could not promise. */
  static Streaming streaming(
      StreamProblem problem,
      OptionSet resolved,
      boolean deadline,
      Timing timing,
      Framing input,
      Framing output) {
    Streaming streaming =
        new Streaming(
            problem,
            resolved.value(Option.QUEUE),
            resolved.find(Option.ROUND_CYCLES).orElse(0),
            deadline && resolved.has(Option.ROUND_CYCLES),
            timing);
    long least = leastRoundCycles(streaming, input, output);
    require(
        !streaming.capped() || streaming.roundCycles() >= least,
        "--round-cycles %d is too few for one iteration and for a round's beats; give %d or more, or"
            + " raise %s",
        streaming.roundCycles(),
        least,
        bottleneck(streaming, least));
    return streaming;
  }

  /** Returns the least {@code --round-cycles} that a core could promise. */
  public static long leastRoundCycles(Streaming streaming, Framing input, Framing output) {
    return Math.max(streaming.cycles(1), 1L + Math.max(input.beats(), output.beats()));
  }

  /** Returns the flag that sets that least value. */
  public static String bottleneck(Streaming streaming, long least) {
    return least == streaming.cycles(1) ? "--layer-size" : "--data-width";
  }
}
