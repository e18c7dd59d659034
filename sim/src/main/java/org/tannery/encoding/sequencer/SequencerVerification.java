package org.tannery.encoding.sequencer;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.List;
import org.tannery.CheckException;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.encoder.circuit.Circuit;
import org.tannery.encoder.circuit.EncoderSpecification;
import org.tannery.encoder.export.EncoderFiles;
import org.tannery.encoder.rtl.Sequencer;
import org.tannery.encoder.rtl.SequencerProgram;
import org.tannery.encoding.stabilizer.EncoderProof;
import org.tannery.io.CoreDirectory;
import org.tannery.io.Scratch;
import org.tannery.io.Templates;
import org.tannery.io.Tool;
import org.tannery.verify.verilator.Verilator;

/**
 * A verification of a sequencer that passed. Under Verilator the outputs matched the schedule in
 * every clock, and the gates that were issued passed the encoder's proof.
 *
 * @param top the top module's name
 * @param lanes the number of lanes, one per block
 * @param gates the gates issued in one run
 * @param slots the time slots of one run
 * @param cycles the clocks from start to done, without stalls
 * @param clocks the clocks simulated, over all runs
 * @param seed the seed, which fixes every input
 * @param simulator the simulator's name and version
 */
public record SequencerVerification(
    String top,
    int lanes,
    int gates,
    int slots,
    int cycles,
    int clocks,
    long seed,
    String simulator) {
  /** The harness makes these. */
  @Internal
  public SequencerVerification {}

  /**
   * Runs the Verilog that is in the directory, and throws a {@link CheckException} if it is wrong.
   */
  @Internal
  public static SequencerVerification run(CoreDirectory core, long seed, Progress progress) {
    require(
        core.kind().equals(Sequencer.KIND),
        "%s holds no sequencer; name a directory that encoder wrote",
        core.path());
    Verilator.require();
    EncoderSpecification specification = EncoderFiles.readSpecification(core.path());
    Circuit schedule = EncoderFiles.readCircuit(core.path());
    EncoderProof.checkSlots(specification.layout(), schedule);
    SequencerProgram program = SequencerProgram.of(specification.layout(), schedule);
    int stated = core.description().path("cycles").asInt();
    if (stated != program.cycles()) {
      throw new CheckException(
          "core.json states " + stated + " cycles, but the schedule takes " + program.cycles());
    }
    byte[] stimulus = SequencerInputs.of(program.cycles() - 1, seed);
    SequencerTrace trace = simulate(core, program, stimulus, seed, progress);
    Circuit captured = SequencerScoreboard.check(program, stimulus, trace, seed);
    EncoderProof.check(specification, captured);
    return new SequencerVerification(
        core.top(),
        program.lanes(),
        captured.size(),
        captured.depth(),
        program.cycles(),
        stimulus.length,
        seed,
        Verilator.version());
  }

  private static SequencerTrace simulate(
      CoreDirectory core, SequencerProgram program, byte[] stimulus, long seed, Progress progress) {
    try (Scratch scratch = Scratch.create()) {
      progress.begin("Building the sequencer with Verilator");
      String bench = Templates.render("encoder/bench", SequencerTrace.bench(program));
      Path simulator =
          Verilator.build(
              scratch, core.top(), core.copySourcesTo(scratch), bench, Verilator.Probe.NONE);
      progress.begin("Checking the sequencer");
      scratch.write("inputs", stimulus);
      // Verilator would replace a seed of 0 with a random one.
      long positiveSeed = 1 + Math.floorMod(seed, Integer.MAX_VALUE - 1L);
      Tool.execute(simulator, scratch, List.of("inputs", "outputs", Long.toString(positiveSeed)));
      return new SequencerTrace(program, scratch.read("outputs"));
    }
  }
}
