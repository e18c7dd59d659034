package org.tannery.decoder;

import static org.tannery.InputException.require;

import java.util.List;
import org.tannery.Internal;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.microarchitecture.Timing;

/** Checks the options of a streaming core against each other, and fills in those that are unset. */
@Internal
public final class StreamOptions {
  /** The options that mean nothing without a window. */
  private static final List<DecoderOption<?>> DEPENDENT =
      List.of(DecoderOption.COMMIT, DecoderOption.QUEUE, DecoderOption.ROUND_CYCLES);

  private static final int USUAL_QUEUE = 64;

  private StreamOptions() {}

  /** Refuses a flag that was given without a window. */
  public static void requireWindow(DecoderOptions given, String flag) {
    require(
        given.find(DecoderOption.WINDOW).isPresent(),
        "%s is for a streaming decoder; add --window, or drop it",
        flag);
  }

  /** Returns the options with the commit and the queue set, if they have a window. */
  public static DecoderOptions resolved(DecoderOptions given) {
    Integer window = given.find(DecoderOption.WINDOW).orElse(null);
    if (window == null) {
      for (DecoderOption<?> option : DEPENDENT) {
        if (given.find(option).isPresent()) {
          requireWindow(given, option.flag());
        }
      }
      return given;
    }
    require(
        given.find(DecoderOption.TLAST).isEmpty(),
        "a streaming core always has s_axis_tlast, which ends a stream; drop --tlast or --no-tlast");
    int commit = given.find(DecoderOption.COMMIT).orElse(window / 2);
    require(
        commit < window,
        "--commit %d leaves nothing of --window %d to look ahead; give a commit below the window",
        commit,
        window);
    require(
        given.find(DecoderOption.SHAPE).orElse(Shape.WIRED) != Shape.FOLDED
            && (given.find(DecoderOption.SHAPE).isPresent()
                || given.find(DecoderOption.LAYER_SIZE).orElse(2) > 1),
        "the folded shape takes one edge in a clock, and cannot stream; give a --layer-size above 1"
            + " and another --shape, or drop --window");
    return given.withCommit(commit).withQueue(given.find(DecoderOption.QUEUE).orElse(USUAL_QUEUE));
  }

  /** Returns the options without those of a streaming core. */
  static DecoderOptions without(DecoderOptions given) {
    return given.only(
        DecoderOption.all().stream()
            .filter(option -> !option.equals(DecoderOption.WINDOW) && !DEPENDENT.contains(option))
            .toList());
  }

  /** Returns the queue and the cap. It refuses a rate that the core could not promise. */
  static Streaming streaming(
      DecoderOptions resolved, Timing timing, Framing input, Framing output) {
    Streaming streaming =
        new Streaming(
            resolved.value(DecoderOption.QUEUE),
            resolved.find(DecoderOption.ROUND_CYCLES).orElse(0),
            timing);
    long least = Math.max(streaming.cycles(1), 1L + Math.max(input.beats(), output.beats()));
    require(
        !streaming.capped() || streaming.roundCycles() >= least,
        "--round-cycles %d is too few for one iteration and for a round's beats; give %d or more, or"
            + " raise --layer-size or --data-width",
        streaming.roundCycles(),
        least);
    return streaming;
  }
}
