package org.tannery.decoder.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.stream.Handover;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.decoder.stream.SlidingWindow;
import org.tannery.decoder.stream.Window;
import org.tannery.decoder.stream.WindowPass;
import org.tannery.decoder.stream.WindowResult;

/**
 * A sliding window in front of the {@link PassDispatcher}, to which each window is a frame. A
 * stream's windows must be decoded one after another, so it is different streams that share the
 * lanes of the batch engine.
 */
public final class StreamEngine implements Engine {
  private final Blueprint design;
  private final StreamProblem problem;
  private final PassDispatcher decoder;
  private final Handover handover;
  private final BitSet committed;

  /** The absent variables of each {@link #kind} of window. */
  private final List<BitSet> absent;

  /**
   * The next step of each stream that is not waiting for a pass. A loop runs them, to save stack.
   */
  private final Queue<Runnable> steps = new ArrayDeque<>();

  StreamEngine(Blueprint design, PassDispatcher decoder) {
    this.design = design;
    problem = design.streaming().problem();
    this.decoder = decoder;
    handover = new Handover(design);
    committed = problem.committed();
    absent =
        IntStream.range(0, 8)
            .mapToObj(kind -> problem.absent((kind & 1) != 0, (kind & 2) != 0, (kind & 4) != 0))
            .toList();
  }

  /** Returns the plain model of a design that has a window. */
  public static StreamEngine plain(Blueprint design) {
    return (StreamEngine) Engine.plain(design);
  }

  /** Likewise returns the batch engine. */
  public static StreamEngine fastest(Blueprint design) {
    return (StreamEngine) Engine.fastest(design);
  }

  /** Takes a stream. This call or later ones pass each window's result to the listener. */
  public void submit(SlidingWindow stream, Consumer<WindowResult> listener) {
    steps.add(() -> step(stream, listener));
    boolean busy = true;
    while (busy) {
      busy = advance(false);
    }
  }

  /** Decodes one window at once. */
  public WindowPass decode(Window window) {
    List<WindowPass> outcome = new ArrayList<>();
    run(window, outcome::add);
    flush();
    return outcome.get(0);
  }

  /** Decodes a whole shot. Its answer has each window's pass, with the committed flips alone. */
  @Override
  public void submit(Frame frame, Consumer<Answer> listener) {
    List<WindowResult> windows = new ArrayList<>();
    SlidingWindow stream =
        new SlidingWindow(design, problem.rounds(frame), QueueClock.atPromisedRate(design));
    submit(
        frame.soft() == null ? stream : stream.loading(frame.soft()),
        result -> {
          windows.add(result);
          if (result.window().last()) {
            listener.accept(answer(windows));
          }
        });
  }

  @Override
  public boolean advance() {
    return advance(true);
  }

  private boolean advance(boolean hurry) {
    Runnable step = steps.poll();
    if (step != null) {
      step.run();
    }
    return step != null || decoder.advance(hurry);
  }

  private void step(SlidingWindow stream, Consumer<WindowResult> listener) {
    Window window = stream.next();
    if (window != null) {
      run(
          window,
          outcome -> {
            listener.accept(stream.commit(window, outcome));
            steps.add(() -> step(stream, listener));
          });
    }
  }

  private void run(Window window, Consumer<WindowPass> listener) {
    SoftInput priors = priors(window);
    BitSet syndrome = window.syndrome();
    if (priors != null && priors.off().intersects(syndrome)) {
      syndrome = (BitSet) syndrome.clone();
      syndrome.andNot(priors.off());
    }
    decoder.submit(
        new Frame(syndrome, absent.get(kind(window)), priors),
        window.kept(),
        window.last(),
        window.limit(),
        answer ->
            listener.accept(handover.after(window, answer.passes().get(0), answer.confidence())));
  }

  private @Nullable SoftInput priors(Window window) {
    return decoder.priors(
        window.loaded(), window.side(), link -> link.in(window.first(), window.last(), false));
  }

  private static int kind(Window window) {
    return (window.first() ? 1 : 0) + (window.last() ? 2 : 0) + (window.forgets() ? 4 : 0);
  }

  private Answer answer(List<WindowResult> windows) {
    return new Answer(
        windows.get(windows.size() - 1).flips(),
        windows.stream().allMatch(result -> result.pass().converged()),
        windows.stream().mapToInt(result -> result.pass().iterations()).sum(),
        windows.stream().mapToLong(WindowResult::cycles).sum(),
        windows.stream().map(this::committed).toList(),
        windows.stream().mapToInt(result -> result.outcome().confidence()).min().orElseThrow());
  }

  private Pass committed(WindowResult result) {
    Pass pass = result.pass();
    BitSet flipped = (BitSet) pass.flipped().clone();
    if (!result.window().last()) {
      flipped.and(committed);
    }
    return new Pass(
        flipped,
        pass.converged(),
        problem.graph().weight(flipped, new BitSet(), priors(result.window())),
        pass.iterations());
  }
}
