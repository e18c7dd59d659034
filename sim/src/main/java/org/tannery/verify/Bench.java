package org.tannery.verify;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.io.CoreDirectory;
import org.tannery.io.Scratch;
import org.tannery.io.Templates;
import org.tannery.io.Tool;
import org.tannery.rtl.bench.Stimulus;
import org.tannery.rtl.shell.Port;
import org.tannery.rtl.shell.Shell;
import org.tannery.verify.verilator.Verilator;

/** A core compiled with the C++ bench. Each run starts from its own random state. */
final class Bench {
  /**
   * Clocks beyond the worst case before a core counts as hung; random stalls never last so long.
   */
  private static final int SLACK = 1000;

  private static final String SETTINGS = "units.vlt";

  private final Blueprint design;
  private final Framing port;
  private final Scratch scratch;
  private final Path simulator;

  private record HarnessModel(
      Framing input,
      Framing output,
      long patience,
      boolean streams,
      List<Port> ports,
      List<Port> quiet,
      Framing port) {}

  Bench(CoreDirectory core, Blueprint design, Scratch scratch, Verilator.Probe probe) {
    this.design = design;
    this.scratch = scratch;
    port =
        design.problem().loadsPriors() ? design.priorFraming() : design.microarchitecture().input();
    Shell shell = Shell.of(design);
    HarnessModel model =
        new HarnessModel(
            design.microarchitecture().input(),
            design.microarchitecture().output(),
            design.worstCycles() + SLACK,
            design.streams(),
            shell.ports(),
            design.microarchitecture().buffers().quietInReset() ? shell.quiet() : List.of(),
            port);
    scratch.write(SETTINGS, Templates.render("verify/units", design.prefix()));
    List<String> sources = new ArrayList<>(List.of(SETTINGS));
    sources.addAll(core.copySourcesTo(scratch));
    this.simulator =
        Verilator.build(
            scratch, core.top(), sources, Templates.render("verify/bench", model), probe);
  }

  Log play(List<Burst> script, long seed) {
    return Log.parse(run(script, seed, List.of()));
  }

  /** Plays a script on a bench built with tracing, and returns a VCD file of some of its clocks. */
  byte[] trace(List<Burst> script, long seed, long firstClock, long lastClock) {
    run(script, seed, List.of(Long.toString(firstClock), Long.toString(lastClock)));
    return scratch.read("waveform.vcd");
  }

  private String run(List<Burst> script, long seed, List<String> window) {
    scratch.write("script.bin", encode(script, seed));
    List<String> arguments = new ArrayList<>(List.of(Long.toUnsignedString(seed)));
    arguments.addAll(window);
    return Tool.execute(simulator, scratch, arguments);
  }

  private byte[] encode(List<Burst> script, long seed) {
    Framing input = design.microarchitecture().input();

    SplittableRandom random = new SplittableRandom(seed);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Burst burst : script) {
      bytes.writeBytes(words(burst.frames().size(), burst.answers()));
      bytes.writeBytes(words(burst.idleChance(), burst.stallChance()));
      bytes.writeBytes(words(burst.longestHold(), burst.resetAfter()));
      bytes.writeBytes(words(burst.sets().size(), burst.loadAfter()));
      for (Stimulus stimulus : burst.frames()) {
        bytes.writeBytes(padded(design.frames().bits(stimulus.frame()), input, random));
      }
      for (Stimulus stimulus : burst.frames()) {
        bytes.writeBytes(words(input.beats() + stimulus.surplus(), stimulus.last() ? 1 : 0));
      }
      for (PriorLoad set : burst.sets()) {
        bytes.writeBytes(padded((BitSet) set.word().clone(), port, random));
      }
      for (PriorLoad set : burst.sets()) {
        bytes.writeBytes(words(port.beats() + set.surplus(), 1));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] words(int first, int second) {
    ByteBuffer pair = ByteBuffer.allocate(2 * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return pair.putInt(first).putInt(second).array();
  }

  /** The core must ignore the padding, so that is random. */
  private static byte[] padded(BitSet bits, Framing framing, SplittableRandom random) {
    int length = framing.beats() * framing.width();
    for (int bit = framing.bits(); bit < length; bit++) {
      bits.set(bit, random.nextBoolean());
    }
    return Arrays.copyOf(bits.toByteArray(), length / Byte.SIZE);
  }
}
