package org.tannery.verify;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Design;
import org.tannery.decoder.Model;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.noise.Stimulus;
import org.tannery.decoder.problem.Frame;

/** Compares every frame that came out with the model: its bits, its status and its clock. */
final class Judge implements Examiner {
  private final Design design;
  private final Stimuli stimuli;
  private final Model model;
  private int frames;
  private int converged;

  Judge(Design design, long seed) {
    this.stimuli = new Stimuli(design, seed);
    this.design = design;
    this.model = new Model(design);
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
    Log.Output previous = new Log.Output(-1, 0, 0, 0, 0, true, 0, new BitSet());
    for (Log.Output output : log.outputs()) {
      Frame frame = sent.get(output.frame()).frame();
      Decoding expected = model.decode(frame.syndrome(), frame.erasures());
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
   * Predicts the clock of a frame's first beat under any traffic. Decoding starts once the frame
   * has arrived and the previous result has moved to the output buffer. Its own result moves there
   * once the previous one has been sent.
   */
  private static long due(Decoding expected, Log.Output output, Log.Output previous) {
    long taken = Math.max(output.arrived() + 1, previous.offered() - 1);
    return 1
        + Math.max(
            taken + expected.cycles() - Microarchitecture.BUFFER_CYCLES, previous.left() + 1);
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
