package org.tannery.verify;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.CheckException;
import org.tannery.InputException;
import org.tannery.Internal;
import org.tannery.Job;
import org.tannery.Progress;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;
import org.tannery.io.Scratch;
import org.tannery.io.Text;
import org.tannery.rtl.Core;
import org.tannery.verify.structure.Structure;
import org.tannery.verify.verilator.Verilator;
import org.tannery.verify.verilator.Verilator.Probe;

/**
 * Runs the Verilog that is in a core's directory under Verilator, and compares it with the model.
 *
 * <pre>{@code
 * Core.generate(design, directory);
 * Verification passed = Harness.of(directory).withShots(1000).verify();
 * }</pre>
 */
public final class Harness extends Job<Harness> {
  private static final String WAVEFORM = "mismatch.vcd";
  private static final int USUAL_SHOTS = 10_000;
  private static final int FEWEST_SHOTS = 100;

  /** The edges × frames that keep a default run to about a minute. */
  private static final long USUAL_WORK = 100_000_000;

  /**
   * Frames are sent in several runs. Each starts from new random register contents, and only one
   * run's frames are in memory.
   */
  private static final int FEWEST_RUNS = 10;

  private static final int LONGEST_RUN = 2000;

  /** A run of fewer windows would have no long stream, and would not fill the queue. */
  private static final int SHORTEST_STREAM_RUN = 100;

  /** Limits a waveform's iterations × edges, so that the file stays within tens of megabytes. */
  private static final long TRACED_WORK = 500_000;

  private static final long LONGEST_TRACE = 100_000;

  private final Path directory;
  private final Design stored;
  private final Blueprint design;
  private int shots;
  private long seed = 1;
  private TestNoise noise = TestNoise.OWN;
  private @Nullable Replay replay;
  private boolean covers;
  private Progress progress = Progress.NONE;

  private Harness(Path directory) {
    this.directory = directory;
    stored = Core.read(directory);
    design = stored.blueprint();
    long work = (1L + design.problem().edges()) * (design.algorithm().relay().enabled() ? 10 : 1);
    shots = (int) Math.max(FEWEST_SHOTS, Math.min(USUAL_SHOTS, USUAL_WORK / work));
  }

  /** Makes a harness with seed 1 and 10,000 shots, or fewer for a very large core. */
  public static Harness of(Path directory) {
    return new Harness(directory);
  }

  /** Sets the least number of frames to compare. A streaming core gives one for each window. */
  public Harness withShots(int shots) {
    requireShots(shots);
    return with(next -> next.shots = shots);
  }

  /** Refuses fewer than one shot. */
  @Internal
  public static void requireShots(int shots) {
    require(shots > 0, "--shots %d would check nothing; give 1 or more", shots);
  }

  /** Sets the seed of the frames, the stalls, the resets and the initial state. */
  public Harness withSeed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Sets the noise that frames are drawn around. The default is the core's own. */
  public Harness withChannel(ChannelKind kind) {
    return with(next -> next.noise = new TestNoise(kind, noise.p(), noise.bias(), noise.ebn0()));
  }

  /** Sets its total probability, for a CSS code. */
  public Harness withP(double p) {
    return with(next -> next.noise = new TestNoise(noise.kind(), p, noise.bias(), noise.ebn0()));
  }

  /** Sets its bias towards Z errors, for a CSS code. */
  public Harness withBias(double bias) {
    return with(next -> next.noise = new TestNoise(noise.kind(), noise.p(), bias, noise.ebn0()));
  }

  /** Sets its Eb/N0, in dB, for a classical core. */
  public Harness withEbn0(double ebn0) {
    return with(next -> next.noise = new TestNoise(noise.kind(), noise.p(), noise.bias(), ebn0));
  }

  /**
   * Reads a file of syndromes, all of which are then sent in place of random frames. For a core
   * that takes raw results, the file holds those.
   *
   * @param appended whether each ends in its true result, which is passed over
   */
  public Harness withReplay(Path syndromes, boolean appended) {
    return with(next -> next.replay = Replay.read(syndromes, null, appended, stored));
  }

  /** Does the same for raw results, with a file of the circuit's sweep bits for each shot. */
  public Harness withReplay(Path results, Path sweepBits, boolean appended) {
    return with(next -> next.replay = Replay.read(results, sweepBits, appended, stored));
  }

  /** Also measures which lines and toggles of the Verilog the frames reach. */
  public Harness withCoverage() {
    return with(next -> next.covers = true);
  }

  /** Sets who is told of progress. */
  public Harness withProgress(Progress progress) {
    return with(next -> next.progress = progress);
  }

  /** Returns the name of the top module that it runs. */
  public String top() {
    return CoreDirectory.open(directory).top();
  }

  /**
   * Builds and runs the Verilog.
   *
   * @throws CheckException at the first difference, with a waveform left in the directory
   */
  public Verification verify() {
    design.weaknesses().forEach(progress::warn);
    Verilator.require();
    CoreDirectory core = CoreDirectory.open(directory);
    try (Scratch scratch = Scratch.create()) {
      progress.begin("Compiling the decoder with Verilator");
      Bench bench = new Bench(core, design, scratch, covers ? Probe.COVERAGE : Probe.NONE);
      Structure.check(core, progress);
      return compare(
          bench,
          covers ? Optional.of(new Coverage(directory, scratch)) : Optional.empty(),
          (script, runSeed, clock) -> waveform(core, script, runSeed, clock));
    }
  }

  /** Says more about a mismatch at some clock of a run. */
  interface Witness {
    String describe(List<Burst> script, long runSeed, long clock);
  }

  /** Runs every frame through a compiled core. */
  Verification compare(Bench bench, Optional<Coverage> coverage, Witness witness) {
    Stimuli stimuli = new Stimuli(design, noise.applyTo(design.problem()), seed);
    Scoreboard scoreboard = new Scoreboard(design);
    int wanted = replay == null ? shots : replay.shots().size();
    int runLength =
        Math.max(
            design.streams() ? SHORTEST_STREAM_RUN : 1,
            Math.min(LONGEST_RUN, wanted / FEWEST_RUNS));
    int sentBefore = 0;
    int resets = 0;
    long clocks = 0;
    for (int done = 0; done < wanted; done += runLength) {
      progress.report("Comparing the Verilog with the model", done, wanted);
      int count = Math.min(runLength, wanted - done);
      List<Burst> script =
          replay == null ? stimuli.next(count) : List.of(replay.burst(done, done + count));
      Log log = bench.play(script, seed + done);
      Mismatch first = scoreboard.firstMismatch(script, log).orElse(null);
      if (first != null) {
        throw new CheckException(
            Text.format(
                "mismatch with seed %d and %d shots, frame %d (%s): %s; %s",
                seed,
                wanted,
                sentBefore + first.frame(),
                scoreboard.kind(),
                first.what(),
                witness.describe(script, seed + done, first.clock())));
      }
      coverage.ifPresent(Coverage::add);
      sentBefore += script.stream().mapToInt(Burst::answers).sum();
      resets += (int) script.stream().filter(burst -> burst.resetAfter() > 0).count();
      clocks += log.clocks();
    }
    coverage.ifPresent(Coverage::write);
    return new Verification(
        scoreboard.frames(),
        scoreboard.converged(),
        resets,
        clocks,
        seed,
        Verilator.version(),
        coverage);
  }

  /** Tracing slows every clock, so it is compiled in only once there is something to show. */
  private String waveform(CoreDirectory core, List<Burst> script, long runSeed, long clock) {
    progress.begin("Tracing the mismatch");
    long length =
        Math.min(
            LONGEST_TRACE,
            (1 + TRACED_WORK / (1L + design.problem().edges())) * design.cyclesPerIteration());
    try (Scratch scratch = Scratch.create()) {
      byte[] trace =
          new Bench(core, design, scratch, Probe.TRACE)
              .trace(script, runSeed, Math.max(0, clock - length), clock);
      new FileSet("waveform").add(WAVEFORM, trace).writeTo(directory);
      return "the waveform up to that clock is " + directory.resolve(WAVEFORM);
    } catch (InputException | CheckException e) {
      return "there is no waveform (" + e.getMessage() + ")";
    }
  }
}
