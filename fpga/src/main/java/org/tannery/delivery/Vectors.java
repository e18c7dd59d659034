package org.tannery.delivery;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Design;
import org.tannery.decoder.Model;
import org.tannery.frames.Frame;
import org.tannery.frames.Frames;
import org.tannery.rtl.Framing;

/**
 * The vectors of the Verilog bench: for each frame, its beats in hexadecimal.
 *
 * @param inputs {@code tdata}
 * @param outputs {@code tuser}, {@code tlast} and {@code tdata}, as the model gives them
 */
record Vectors(List<List<String>> inputs, List<List<String>> outputs) {
  private static final int MOST_FRAMES = 32;
  private static final int FEWEST_FRAMES = 3;

  /** The edge updates in all frames together, which keep Icarus to about a minute. */
  private static final long WORK = 400_000;

  static Vectors of(Design design) {
    Model model = new Model(design);
    Vectors vectors = new Vectors(new ArrayList<>(), new ArrayList<>());
    long work = 0;
    for (Frame frame : candidates(design)) {
      if (work >= WORK && vectors.inputs.size() >= FEWEST_FRAMES) {
        break;
      }
      Decoding decoding = model.decode(frame.syndrome(), frame.erasures());
      work += (long) decoding.iterations() * design.edges();
      vectors.inputs.add(
          beats(frame.bits(design), Framing.input(design)).map(beat -> beat.toString(16)).toList());
      vectors.outputs.add(output(decoding, Framing.output(design)));
    }
    return vectors;
  }

  private static List<Frame> candidates(Design design) {
    Frames source = new Frames(design, 0);
    List<Frame> frames =
        new ArrayList<>(List.of(source.zeros(), source.erasedNoise(0.5), source.erasedNoise(1)));
    if ((long) design.passIterations() * design.edges() < WORK / 4) {
      frames.addAll(List.of(source.ones(), source.saturating(), source.erasedNoise(3)));
    }
    Stream.generate(() -> source.erasedNoise(1))
        .limit(MOST_FRAMES - frames.size())
        .forEach(frames::add);
    return frames;
  }

  private static List<String> output(Decoding decoding, Framing framing) {
    long user = 2L * decoding.iterations() + (decoding.converged() ? 1 : 0);
    List<BigInteger> beats = beats(decoding.correction(), framing).toList();
    return IntStream.range(0, beats.size())
        .mapToObj(
            i ->
                BigInteger.valueOf(2 * user + (i == beats.size() - 1 ? 1 : 0))
                    .shiftLeft(framing.width())
                    .or(beats.get(i))
                    .toString(16))
        .toList();
  }

  private static Stream<BigInteger> beats(BitSet bits, Framing framing) {
    return IntStream.range(0, framing.beats())
        .mapToObj(beat -> bits.get(beat * framing.width(), (beat + 1) * framing.width()))
        .map(
            beat ->
                beat.stream()
                    .mapToObj(BigInteger.ZERO::setBit)
                    .reduce(BigInteger.ZERO, BigInteger::or));
  }
}
