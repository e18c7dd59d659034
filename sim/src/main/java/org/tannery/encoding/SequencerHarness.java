package org.tannery.encoding;

import java.nio.file.Path;
import org.tannery.CheckException;
import org.tannery.Progress;
import org.tannery.encoding.sequencer.SequencerVerification;
import org.tannery.io.CoreDirectory;

/**
 * Runs the sequencer that is in an encoder's directory under Verilator. Its outputs must match the
 * schedule in every clock, and the gates that it issues must pass the encoder's proof. If it
 * measures, it gets the outcomes of a stabilizer simulation, and its Pauli frame must complete the
 * encoding.
 */
public final class SequencerHarness {
  private final Path directory;
  private final long seed;
  private final Progress progress;

  private SequencerHarness(Path directory, long seed, Progress progress) {
    this.directory = directory;
    this.seed = seed;
    this.progress = progress;
  }

  /**
   * Makes a harness with seed 1, for a directory that {@link GeneratedEncoder#writeTo} or {@code
   * tannery encoder} wrote.
   */
  public static SequencerHarness of(Path directory) {
    return new SequencerHarness(directory, 1, Progress.NONE);
  }

  /** Sets the seed of the stalls, the resets and the initial state. */
  public SequencerHarness withSeed(long seed) {
    return new SequencerHarness(directory, seed, progress);
  }

  /** Sets the listener for progress reports. */
  public SequencerHarness withProgress(Progress progress) {
    return new SequencerHarness(directory, seed, progress);
  }

  /**
   * Builds and runs the Verilog.
   *
   * @throws CheckException at the first wrong output, or if the issued gates fail the proof
   */
  public SequencerVerification verify() {
    return SequencerVerification.run(CoreDirectory.open(directory), seed, progress);
  }
}
