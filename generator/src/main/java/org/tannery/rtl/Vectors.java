package org.tannery.rtl;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.rtl.bench.FrameSource;
import org.tannery.rtl.bench.PortModel;
import org.tannery.rtl.bench.Stimulus;
import org.tannery.rtl.shell.Reply;
import org.tannery.rtl.shell.Shell;

/**
 * The vectors of the Verilog bench: for each frame, its beats in hexadecimal.
 *
 * @param inputs the number of beats that must have come out first, {@code tlast} and {@code tdata}
 * @param outputs {@code tuser}, {@code tlast} and {@code tdata}, as the model gives them
 */
record Vectors(List<List<String>> inputs, List<List<String>> outputs) {
  private static final int MOST_FRAMES = 32;

  /** The answers that are drawn together, and so the fewest that there are. */
  private static final int BATCH = 3;

  /** The edge updates in all frames together, which keep Icarus to about a minute. */
  private static final long WORK = 400_000;

  /**
   * The waits keep the queue of a capped core empty, so that its answers do not depend on the
   * bench's stalls.
   */
  static Vectors of(Blueprint design) {
    Microarchitecture hardware = design.microarchitecture();
    Shell shell = Shell.of(design);
    Vectors vectors = new Vectors(new ArrayList<>(), new ArrayList<>());
    Queue<Stimulus> unsent = new ArrayDeque<>();
    boolean waits = design.streams() && design.streaming().capped();
    boolean takesLast = design.streams() || hardware.buffers().tlast();
    Supplier<Stimulus> send =
        () -> {
          Stimulus sent = unsent.remove();
          long awaited = waits ? (long) vectors.outputs.size() * hardware.output().beats() : 0;
          vectors.inputs.add(
              tagged(
                  design.frames().bits(sent.frame()),
                  awaited,
                  takesLast && sent.last(),
                  hardware.input()));
          return sent;
        };
    PortModel model =
        new PortModel(
            design,
            Engine.plain(design),
            send,
            waits ? new QueueClock(design, round -> round * 2 * design.worstCycles()) : null);
    FrameSource source = FrameSource.of(design, design.problem(), 0);
    long edges = design.problem().edges();
    for (long work = 0; vectors.outputs.size() < (work < WORK ? MOST_FRAMES : BATCH); ) {
      int answers = Math.min(BATCH, MOST_FRAMES - vectors.outputs.size());
      unsent.addAll(source.next(answers, design.algorithm().passIterations() * edges < WORK / 4));
      while (!unsent.isEmpty()) {
        Reply reply = model.next(() -> null);
        work += reply.iterations() * edges;
        vectors.outputs.add(
            tagged(reply.data(), shell.user(reply), reply.last(), hardware.output()));
      }
    }
    return vectors;
  }

  /** Returns a frame's beats, each with {@code tlast} and then a tag above its data. */
  private static List<String> tagged(BitSet bits, long tag, boolean ends, Framing framing) {
    List<BigInteger> beats = beats(bits, framing).toList();
    return IntStream.range(0, beats.size())
        .mapToObj(
            i ->
                BigInteger.valueOf(2 * tag + (ends && i == beats.size() - 1 ? 1 : 0))
                    .shiftLeft(framing.width())
                    .or(beats.get(i))
                    .toString(16))
        .toList();
  }

  static Stream<BigInteger> beats(BitSet bits, Framing framing) {
    return IntStream.range(0, framing.beats())
        .mapToObj(beat -> bits.get(beat * framing.width(), (beat + 1) * framing.width()))
        .map(beat -> BitSets.number(beat.stream()));
  }
}
