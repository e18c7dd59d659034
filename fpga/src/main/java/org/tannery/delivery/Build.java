package org.tannery.delivery;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.Job;
import org.tannery.Progress;
import org.tannery.analysis.CodeParameters;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.problem.Problem;
import org.tannery.encoder.Encoder;
import org.tannery.encoder.EncoderOptions;
import org.tannery.encoder.export.Summary;
import org.tannery.encoding.GeneratedEncoder;
import org.tannery.encoding.SequencerHarness;
import org.tannery.encoding.sequencer.SequencerVerification;
import org.tannery.fpga.Estimate;
import org.tannery.fpga.Estimator;
import org.tannery.fpga.flow.Targets;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;
import org.tannery.io.Text;
import org.tannery.rtl.Core;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.streams.Load;
import org.tannery.verify.Harness;
import org.tannery.verify.Verification;
import org.tannery.verify.verilator.Verilator;

/**
 * Does what the {@code build} command does: it generates, verifies and estimates a decoder and, for
 * a quantum CSS code, two encoders, and writes a datasheet. It is immutable, and each {@code with}
 * method is the flag of the same name.
 *
 * <pre>{@code
 * Delivery built = Build.of(code, options).withTarget("ice40").run(directory);
 * }</pre>
 */
public final class Build extends Job<Build> {
  private static final String DATASHEET = "datasheet.html";

  /** Yosys makes a cell of each ROM word, so a longer sequencer is left to {@code estimate}. */
  private static final int MOST_ESTIMATED_GATES = 40_000;

  /** So is one with a large Pauli frame. */
  private static final int MOST_ESTIMATED_OUTCOMES = 2000;

  private final Code code;
  private final DecoderOptions options;
  private final boolean classical;
  private final Supplier<Design> designer;
  private String target = Targets.DEFAULT;
  private @Nullable Boolean hierarchy;
  private @Nullable Integer blocks;
  private @Nullable Integer shots;
  private long seed = 1;
  private LoadRun loadRun = LoadRun.USUAL;
  private Progress progress = Progress.NONE;

  private Build(Code code, DecoderOptions options, Supplier<Design> designer) {
    this.code = code;
    this.options = options;
    this.classical = options.set().isOn(Option.CLASSICAL);
    this.designer = designer;
  }

  /** Makes a build for Xilinx 7-series with the default encoder and verification. */
  public static Build of(Code code, DecoderOptions options) {
    return new Build(code, options, () -> Design.forCore(code, options));
  }

  /** Makes such a build of a design that exists, such as a stored core's, with no new trial. */
  public static Build of(Design design) {
    return new Build(design.code(), design.resolvedOptions(), () -> design);
  }

  /** Sets the technology to estimate for: xc7, ice40, ecp5 or asic. */
  public Build withTarget(String target) {
    return with(next -> next.target = target);
  }

  /** Sets whether to synthesise each of the decoder's modules once, which is quicker. */
  public Build withHierarchy(boolean hierarchy) {
    return with(next -> next.hierarchy = hierarchy);
  }

  /** Sets the encoders' blocks. With one, the first is standard and the measured one has four. */
  public Build withBlocks(int blocks) {
    require(code instanceof CssCode, "a detector error model has no encoder; drop --blocks");
    require(!classical, "a classical code has no quantum encoder; drop --blocks");
    Encoder.requireSuits((CssCode) code, EncoderOptions.DEFAULTS.withBlocks(blocks));
    return with(next -> next.blocks = blocks);
  }

  /** Sets the least number of frames to verify. */
  public Build withShots(int shots) {
    Harness.requireShots(shots);
    return with(next -> next.shots = shots);
  }

  /** Sets the seed of the verification. */
  public Build withSeed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** Sets who is told of progress. */
  public Build withProgress(Progress progress) {
    return with(next -> next.progress = progress);
  }

  /** Sets the clock, in MHz, at which times are given and a streaming core's plots are made. */
  public Build withClock(double clock) {
    return with(next -> next.loadRun = new LoadRun(loadRun.rounds(), clock, loadRun.roundNs()));
  }

  /** Sets the time from one round to the next, for a streaming core. The default is 1000. */
  public Build withRoundNs(double roundNs) {
    return with(next -> next.loadRun = new LoadRun(loadRun.rounds(), loadRun.clockMhz(), roundNs));
  }

  /** Sets the rounds that are simulated for those plots. The default is 100,000. */
  public Build withRounds(long rounds) {
    return with(next -> next.loadRun = new LoadRun(rounds, loadRun.clockMhz(), loadRun.roundNs()));
  }

  /** Runs the job. Bad input and missing tools are refused before any file is written. */
  public Delivery run(Path directory) {
    Verilator.require();
    estimator(directory).requireTools();
    loadRun.requireSuits(options.set());
    requireWritable(directory);
    Design design = designer.get();
    loadRun.requireSuits(design.blueprint());
    design.warnings().forEach(progress::warn);
    progress.begin("Generating the decoder");
    FileSet files = Core.filesWithBench(design);
    List<BuiltEncoder> encoders =
        design.code(progress) instanceof CssCode css && !classical
            ? BuiltEncoder.of(css, blocks, design.blueprint().prefix(), progress)
            : List.of();
    Core.write(design, files, directory, progress);
    encoders.forEach(encoder -> encoder.proved().writeTo(encoder.in(directory)));
    return measure(Core.read(directory), encoders, directory);
  }

  private void requireWritable(Path directory) {
    Core.requireWritable(directory, options);
    new FileSet(Core.FILE_SET).requireWritable(directory, List.of(DATASHEET));
    estimator(directory).requireWritable();
    if (code instanceof CssCode css && !classical) {
      GeneratedEncoder.requireWritable(directory.resolve(CoreDirectory.ENCODER));
      if (Encoder.canMeasureLegs(css)) {
        GeneratedEncoder.requireWritable(directory.resolve(CoreDirectory.MEASURED_ENCODER));
      }
    }
  }

  /** Takes the design as it was written, since that of an older release gets today's Verilog. */
  private Delivery measure(Design design, List<BuiltEncoder> encoders, Path directory) {
    Estimator estimator =
        design.blueprint().streams() && loadRun.clockMhz() != null
            ? estimator(directory).withRoundNs(loadRun.roundNs())
            : estimator(directory);
    // Yosys takes longest and uses one core, so all other steps run beside it.
    try (Background<Estimate> estimate =
        new Background<>(
            (hierarchy == null ? estimator : estimator.withHierarchy(hierarchy))::run)) {
      Harness harness = Harness.of(directory).withSeed(seed).withProgress(progress);
      Verification verification = (shots == null ? harness : harness.withShots(shots)).verify();
      List<Delivery.EncoderResults> encoding =
          encoders.stream().map(encoder -> check(encoder, design, directory)).toList();
      Load load =
          design.blueprint().streams()
              ? loadRun.run(Experiment.of(code, design.blueprint()), progress)
              : null;
      Accuracy accuracy = Accuracy.of(code, design.blueprint(), seed, progress);
      progress.begin("Synthesising the decoder for " + target);
      Delivery delivery =
          new Delivery(
              parameters(design.blueprint().problem()),
              design,
              verification,
              estimate.join(),
              encoding,
              load,
              loadRun.given(),
              accuracy,
              directory.resolve(DATASHEET));
      // The datasheet joins the core's set, so that it is removed when the core is replaced.
      new FileSet(Core.FILE_SET).add(DATASHEET, Datasheet.render(delivery)).mergeInto(directory);
      return delivery;
    }
  }

  private Estimator estimator(Path directory) {
    Estimator estimator =
        Estimator.of(directory)
            .withTarget(target)
            .withProgress(Progress.ofWarnings(progress::warn));
    return loadRun.clockMhz() == null ? estimator : estimator.withClock(loadRun.clockMhz());
  }

  private Delivery.EncoderResults check(BuiltEncoder encoder, Design design, Path directory) {
    Summary summary = encoder.proved().summary();
    SequencerVerification verification =
        SequencerHarness.of(encoder.in(directory)).withSeed(seed).withProgress(progress).verify();
    Estimate estimate = null;
    if (summary.gates() <= MOST_ESTIMATED_GATES
        && summary.measurements() <= MOST_ESTIMATED_OUTCOMES) {
      progress.begin("Synthesising the sequencer for " + target);
      estimate = estimator(encoder.in(directory)).run();
    }
    return new Delivery.EncoderResults(
        encoder.folder(),
        summary,
        verification,
        estimate,
        encoder.sample(design.blueprint(), progress));
  }

  private String parameters(Problem problem) {
    return problem.match(css -> size(), ClassicalProblem::text, dem -> size(), stream -> size());
  }

  private String size() {
    return code.match(
        css -> CodeParameters.of(css).label(),
        model ->
            Text.format(
                "%,d detectors, %,d mechanisms, %,d observables",
                model.detectors().rows(), model.detectors().columns(), model.observables().rows()));
  }
}
