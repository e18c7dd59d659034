package org.tannery.rtl.bench;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.code.Measurements;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.engine.StreamEngine;
import org.tannery.decoder.measurements.DetectorFormer;
import org.tannery.decoder.microarchitecture.FrameLayout;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.decoder.stream.SlidingWindow;
import org.tannery.decoder.stream.Window;
import org.tannery.decoder.stream.WindowResult;
import org.tannery.rtl.shell.Reply;

/** The model of a whole core at its ports: frames in, and replies out. */
public final class PortModel {
  private final Blueprint design;
  private final Engine engine;
  private final Supplier<Stimulus> frames;
  private final @Nullable QueueClock clock;
  private final @Nullable DetectorFormer former;
  private @Nullable SlidingWindow stream;

  /**
   * Starts with an idle core.
   *
   * @param engine the design's plain model
   * @param clock follows the queue of a streaming core
   */
  public PortModel(
      Blueprint design, Engine engine, Supplier<Stimulus> frames, @Nullable QueueClock clock) {
    this.design = design;
    this.frames = frames;
    this.clock = clock;
    this.engine = engine;
    Measurements measurements = design.measurements();
    former =
        measurements == null ? null : new DetectorFormer(measurements, design.problem().readout());
  }

  /**
   * Takes the frames that the next reply needs, and returns that.
   *
   * @param loaded gives the set of priors that serves it, or null for the core's own. It is asked
   *     once a window has started.
   */
  public Reply next(Supplier<@Nullable SoftInput> loaded) {
    return engine instanceof StreamEngine windows
        ? window(windows, loaded)
        : shot(frames.get(), loaded.get());
  }

  /** The core sees only the bits that were sent, and fills a short frame with zeros. */
  private Reply shot(Stimulus sent, @Nullable SoftInput loaded) {

    Framing input = design.microarchitecture().input();
    FrameLayout layout = design.frames();
    Frame received =
        layout.frame(
            layout.bits(sent.frame()).get(0, (input.beats() + sent.surplus()) * input.width()));
    Frame frame = received.with(events(new Round(received.syndrome(), true)));
    Answer answer = engine.decode(loaded == null ? frame : frame.with(loaded));
    return new Reply(
        data(answer.correction()),
        answer.converged(),
        false,
        answer.iterations(),
        answer.confidence(),
        sent.surplus() != 0,
        true,
        answer.cycles());
  }

  private Reply window(StreamEngine windows, Supplier<@Nullable SoftInput> loaded) {
    SlidingWindow current = stream != null ? stream : new SlidingWindow(design, this::round, clock);
    Window window = requireNonNull(current.next()).with(loaded.get());
    WindowResult result = current.commit(window, windows.decode(window));
    stream = window.last() ? null : current;
    Pass pass = result.pass();
    return new Reply(
        data(result.flips()),
        pass.converged(),
        pass.cutShort(),
        pass.iterations(),
        result.outcome().confidence(),
        false,
        window.last(),
        design.streaming().latency(pass.iterations()));
  }

  private Round round() {
    Stimulus sent = frames.get();
    return events(new Round(sent.frame().syndrome(), sent.last()));
  }

  private Round events(Round sent) {
    return former == null ? sent : former.next(sent);
  }

  /** Puts any logical outcomes above the predicted flips. */
  private BitSet data(BitSet flips) {
    return former == null
        ? flips
        : BitSets.joined(flips, design.correctionBits(), BitSets.sum(former.measured(), flips));
  }
}
