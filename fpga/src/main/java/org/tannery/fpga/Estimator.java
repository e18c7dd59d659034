package org.tannery.fpga;

import static java.util.Objects.requireNonNullElse;
import static org.tannery.InputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.Job;
import org.tannery.Progress;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.LatencyOptions;
import org.tannery.decoder.designer.Shapes;
import org.tannery.decoder.options.Option;
import org.tannery.encoder.rtl.Sequencer;
import org.tannery.fpga.Estimate.Method;
import org.tannery.fpga.flow.Figure;
import org.tannery.fpga.flow.Implementation;
import org.tannery.fpga.flow.Settings;
import org.tannery.fpga.flow.Targets;
import org.tannery.fpga.formula.Formula;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;
import org.tannery.io.Text;
import org.tannery.rtl.Core;
import org.tannery.simulation.streams.Pace;
import org.tannery.simulation.streams.Promise;

/**
 * Estimates the area, clock and latency of the decoder or sequencer in a directory, as the {@code
 * estimate} command does. It is immutable, and each {@code with} method is the flag of the same
 * name.
 *
 * <pre>{@code
 * double luts = Estimator.of(directory).run().value("luts").orElseThrow();
 * }</pre>
 */
public final class Estimator extends Job<Estimator> {
  /** Past this many LUTs, a flat run of Yosys takes more than some ten minutes. */
  private static final int LARGEST_FLAT = 60_000;

  /** The edge updates of the model that a quick estimate has time for. */
  private static final double QUICK_WORK = 2e6;

  private static final int PILOT_SHOTS = 3;
  private static final String REPORT = "estimate.json";

  private final Path directory;
  private String target = Targets.DEFAULT;
  private @Nullable String device;
  private @Nullable Path liberty;
  private @Nullable Double clock;
  private @Nullable Double roundNs;
  private @Nullable Boolean hierarchy;
  private boolean netlist;
  private Progress progress = Progress.NONE;

  private Estimator(Path directory) {
    this.directory = directory;
  }

  /** Makes an estimator for Xilinx 7-series. */
  public static Estimator of(Path directory) {
    return new Estimator(directory);
  }

  /** Sets the technology: xc7, ice40, ecp5 or asic. */
  public Estimator withTarget(String target) {
    return with(next -> next.target = target.toLowerCase(Locale.ROOT));
  }

  /** Sets the FPGA that the core is counted against. */
  public Estimator withDevice(String device) {
    return with(next -> next.device = device.toLowerCase(Locale.ROOT));
  }

  /** Sets the cell library of an ASIC. */
  public Estimator withLiberty(Path liberty) {
    return with(next -> next.liberty = liberty);
  }

  /** Sets the clock, in MHz, at which times are given. */
  public Estimator withClock(double clock) {
    require(
        clock >= 0.001 && clock <= 100_000,
        "--clock %s is out of range; give it in MHz, from 0.001 to 100000",
        clock);
    return with(next -> next.clock = clock);
  }

  /**
   * Sets the time from one round to the next, at which a streaming core's queue is checked if a
   * clock is set too. The default is 1000.
   */
  public Estimator withRoundNs(double roundNs) {
    Pace.requireRoundNs(roundNs);
    return with(next -> next.roundNs = roundNs);
  }

  /** Sets whether to synthesise each module once, which is quicker and a little less exact. */
  public Estimator withHierarchy(boolean hierarchy) {
    return with(next -> next.hierarchy = hierarchy);
  }

  /** Sets whether to keep a netlist that can be verified. */
  public Estimator withNetlist(boolean netlist) {
    return with(next -> next.netlist = netlist);
  }

  /** Sets who is told of progress. */
  public Estimator withProgress(Progress progress) {
    return with(next -> next.progress = progress);
  }

  private Settings settings(boolean apart) {
    return new Settings(target, device, liberty, clock, apart, netlist);
  }

  /** Refuses wrong settings or a missing tool, without running anything. */
  @Internal
  public void requireTools() {
    Targets.requireTools(settings(false));
  }

  /** Refuses a directory that could not take the reports. */
  @Internal
  public void requireWritable() {
    reports().requireWritable(directory, List.of(folder() + REPORT));
  }

  private FileSet reports() {
    return new FileSet(CoreDirectory.ESTIMATE + "-" + target);
  }

  /**
   * Synthesises the Verilog that is in the directory now. Reports go to {@code estimate/TARGET}.
   */
  public Estimate run() {
    requireTools();
    CoreDirectory core = CoreDirectory.open(directory);
    require(
        Files.isWritable(directory),
        "%s is read-only and the reports go there; make it writable, or estimate a copy",
        directory);
    requireWritable();
    Blueprint design = core.kind().equals(Sequencer.KIND) ? null : Core.read(directory).blueprint();
    boolean apart =
        requireNonNullElse(hierarchy, design != null && Formula.luts(design) > LARGEST_FLAT);

    FileSet kept = new FileSet("flow");
    Implementation found = Targets.run(core, settings(apart), kept, progress);
    Estimate estimate = assemble(core, design, apart ? Method.HIERARCHY : Method.FLAT, found);
    reports().addAll(folder(), kept.add(REPORT, estimate.toJson())).writeTo(directory);
    return estimate;
  }

  /**
   * Estimates a decoder's 7-series LUTs by formula. It needs no outside tool and writes nothing.
   */
  public Estimate quick() {
    require(
        target.equals(Targets.DEFAULT)
            && device == null
            && liberty == null
            && hierarchy == null
            && !netlist,
        "--quick has a formula for %s alone and takes only --clock, --round-ns and --json; drop it or the others",
        Targets.DEFAULT);
    CoreDirectory core = CoreDirectory.open(directory);
    require(
        !core.kind().equals(Sequencer.KIND),
        "%s holds a sequencer, and the formula is for decoders; drop --quick",
        directory);
    Blueprint design = Core.read(directory).blueprint();
    Figure luts = Figure.derived("luts", "LUTs", Formula.luts(design), "", Formula.source());
    List<String> notes =
        List.of(
            "The formula reads the design, so it sees no edit to the Verilog. It gives no delay and no block RAM.");
    Implementation found =
        new Implementation(List.of(luts), null, null, null, Formula.terms(design), notes);
    return assemble(core, design, Method.FORMULA, found);
  }

  private @Nullable Pace pace() {
    return clock == null ? null : new Pace(clock, requireNonNullElse(roundNs, Pace.USUAL_ROUND_NS));
  }

  private String folder() {
    return CoreDirectory.ESTIMATE + "/" + target + "/";
  }

  private Estimate assemble(
      CoreDirectory core, @Nullable Blueprint design, Method method, Implementation found) {
    if (roundNs != null && (pace() == null || design == null || !design.streams())) {
      progress.warn("--round-ns has no effect without --clock and a streaming core; drop it");
    }
    Figure fastest = found.clock();
    Figure clock =
        this.clock == null
            ? fastest
            : Figure.derived("clock_mhz", "clock", this.clock, "MHz", "given by --clock");
    List<Figure> figures = new ArrayList<>(found.figures());
    List<String> notes = new ArrayList<>(found.notes());
    if (design == null) {
      figures.addAll(Speed.ofSequencer(core, clock));
    } else {
      design.weaknesses().forEach(progress::warn);
      Promise.warning(design, pace()).ifPresent(progress::warn);
      found.figures().stream()
          .filter(figure -> figure.key().equals("luts") && design.problem().edges() > 0)
          .filter(luts -> target.equals(Targets.DEFAULT))
          .forEach(luts -> figures.add(efficiency(luts, design)));
      Latency latency =
          method == Method.FORMULA
              ? Latency.of(design, quickShots(design), Progress.NONE)
              : Latency.of(design, Latency.SHOTS, progress);
      figures.addAll(Speed.ofDecoder(design, latency, clock));
      if (latency.rough()) {
        notes.add(
            Text.format(
                "The rough figures rest on only %,d %s, and a few slow ones can make the true mean several times as long. Run simulate, or drop --quick.",
                latency.shots(), design.streams() ? "windows" : "frames"));
      }
    }
    if (method == Method.HIERARCHY) {
      notes.add(
          "Each module was synthesised once and counted by its instances, so nothing was optimised"
              + " across their borders.");
    }
    Figure aim = this.clock == null ? found.aim() : clock;
    if (aim != null && fastest != null && aim.quantity() > fastest.quantity()) {
      String miss = "does not reach %s: it runs at up to %s".formatted(aim.text(), fastest.text());
      notes.add("The core " + miss + ".");
      progress.warn(core.top() + " " + miss + "; " + remedy(design));
    }
    return new Estimate(
        core.top(),
        target,
        method,
        figures,
        found.criticalPath(),
        found.fit(),
        found.cells(),
        found.fanOuts(),
        notes,
        method == Method.FORMULA ? null : directory.resolve(folder()));
  }

  /** Only the rotating and wired shapes can spread a layer over more clocks. */
  private static String remedy(@Nullable Blueprint design) {
    boolean pipelines =
        design != null
            && LatencyOptions.stages(design.resolvedOptions()) < Option.MOST_STAGES
            && design.microarchitecture().datapaths().stream()
                .allMatch(path -> Shapes.of(path.shape()).parallel());
    return "give a lower --clock" + (pipelines ? ", or generate it with a longer --pipeline" : "");
  }

  /** Bounds the sample by work and not by time, so that the figures repeat. */
  private static int quickShots(Blueprint design) {
    double iterations =
        Latency.of(design, PILOT_SHOTS, Progress.NONE).mean() / design.cyclesPerIteration();
    double work = (1 + design.problem().edges()) * (1 + iterations);
    return (int) Math.max(PILOT_SHOTS, Math.min(Latency.SHOTS, QUICK_WORK / work));
  }

  private static Figure efficiency(Figure luts, Blueprint design) {
    int edges =
        design.microarchitecture().built().stream().mapToInt(path -> path.graph().edges()).sum();
    return Figure.derived(
        "efficiency",
        "efficiency",
        luts.quantity() * design.cyclesPerIteration() / edges,
        "",
        "LUTs x clocks per iteration / " + edges + " edges");
  }
}
