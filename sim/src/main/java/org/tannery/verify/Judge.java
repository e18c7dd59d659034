package org.tannery.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Design;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.noise.Stimulus;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.SoftInput;

/** Compares every frame that came out with the model: its bits, its status and its clock. */
final class Judge implements Examiner {
  private final Design design;
  private final Stimuli stimuli;
  private final Engine model;
  private int frames;
  private int converged;

  Judge(Design design, Problem noise, long seed) {
    this.stimuli = new Stimuli(design, noise, seed);
    this.design = design;
    this.model = Engine.plain(design);
  }

  @Override
  public List<Burst> script(int frames) {
    return stimuli.next(frames);
  }

  @Override
  public String kind(List<Burst> script, int frame) {
    return sent(script).skip(frame).map(Stimulus::kind).findFirst().orElse("none was sent");
  }

  private static Stream<Stimulus> sent(List<Burst> script) {
    return script.stream().flatMap(burst -> burst.frames().stream());
  }

  @Override
  public int frames() {
    return frames;
  }

  @Override
  public int converged() {
    return converged;
  }

  @Override
  public Optional<Mismatch> firstMismatch(List<Burst> script, Log log) {
    List<Stimulus> sent = sent(script).toList();
    Log.Output previous = new Log.Output(-1, 0, 0, 0, 0, true, 0, 0, new BitSet());
    List<List<Optional<SoftInput>>> loaded = loaded(script);
    for (Log.Output output : log.outputs()) {
      Frame frame = sent.get(output.frame()).frame();
      Decoding expected =
          model.decode(
              loaded.get(output.frame()).get(output.sets()).map(frame::with).orElse(frame));
      Optional<String> difference = compare(expected, output, due(expected, output, previous));
      if (difference.isPresent()) {
        return Optional.of(new Mismatch(output.frame(), output.left(), difference.get()));
      }
      frames++;
      converged += expected.converged() ? 1 : 0;
      previous = output;
    }
    return Optional.ofNullable(log.fault());
  }

  /**
   * Returns, for each frame, the priors in the core after each number of its burst's sets. None
   * stands for the core's own, which a reset restores.
   */
  private static List<List<Optional<SoftInput>>> loaded(List<Burst> script) {
    List<List<Optional<SoftInput>>> byFrame = new ArrayList<>();
    Optional<SoftInput> present = Optional.empty();
    for (Burst burst : script) {
      List<Optional<SoftInput>> sets =
          Stream.concat(Stream.of(present), burst.sets().stream().map(Optional::of)).toList();
      byFrame.addAll(Collections.nCopies(burst.frames().size(), sets));
      present = burst.resetAfter() > 0 ? Optional.empty() : sets.get(sets.size() - 1);
    }
    return byFrame;
  }

  /**
   * Predicts the clock of a frame's first beat under any traffic. Decoding starts once the frame
   * has arrived and the previous result has moved to the output buffer. Its own result moves there
   * once the previous one has been sent.
   */
  private long due(Decoding expected, Log.Output output, Log.Output previous) {
    int intake = design.microarchitecture().intakeCycles();
    long taken = Math.max(output.arrived() + 1 + intake, previous.offered() - 1);
    return 1
        + Math.max(
            taken + expected.cycles() - Microarchitecture.BUFFER_CYCLES - intake,
            previous.left() + 1);
  }

  private Optional<String> compare(Decoding expected, Log.Output output, long due) {
    return Stream.of(
            Differences.inData(design.problem(), output.data(), expected.correction()),
            Differences.in("the converged flag", (output.user() & 1) != 0, expected.converged()),
            Differences.in("the iteration count", output.user() >>> 1, expected.iterations()),
            Differences.in(
                "the cycle count", output.offered() - output.arrived(), due - output.arrived()))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
