package org.tannery.fpga;

import static org.tannery.InputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tannery.Progress;
import org.tannery.decoder.Design;
import org.tannery.encoder.rtl.Sequencer;
import org.tannery.fpga.Estimate.Method;
import org.tannery.fpga.flow.Figure;
import org.tannery.fpga.flow.Implementation;
import org.tannery.fpga.flow.Settings;
import org.tannery.fpga.flow.Targets;
import org.tannery.fpga.formula.Formula;
import org.tannery.frames.Latency;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;
import org.tannery.rtl.Core;

/** Estimates a decoder or a sequencer from the Verilog that is in its directory. */
public final class Estimator {
  /** Past this many LUTs, a flat run of Yosys takes more than some ten minutes. */
  private static final int LARGEST_FLAT = 60_000;

  /** The edge updates of the model that a quick estimate has time for. */
  private static final double QUICK_WORK = 2e6;

  private static final int PILOT_SHOTS = 3;

  private Estimator() {}

  /** Says at once if there is no such target, or one of its tools is missing. */
  public static void requireTools(String target) {
    Targets.requireTools(Settings.of(target));
  }

  /** Runs a target's flow with its defaults. */
  public static Estimate estimate(Path directory, String target, Progress progress) {
    return estimate(directory, Settings.of(target), progress);
  }

  /** Runs a flow, and leaves its reports in {@link #results}. */
  public static Estimate estimate(Path directory, Settings settings, Progress progress) {
    Targets.requireTools(settings);
    CoreDirectory core = CoreDirectory.open(directory);
    require(
        Files.isWritable(directory),
        "%s is read-only and the reports go there; make it writable, or estimate a copy",
        directory);
    Design design = core.kind().equals(Sequencer.KIND) ? null : Core.read(directory);
    boolean hierarchy =
        Objects.requireNonNullElse(
            settings.hierarchy(), design != null && Formula.luts(design) > LARGEST_FLAT);

    FileSet kept = new FileSet("flow");
    Implementation found = Targets.run(core, settings, hierarchy, kept, progress);
    Estimate estimate =
        assemble(
            core, design, settings, hierarchy ? Method.HIERARCHY : Method.FLAT, found, progress);
    new FileSet("estimate-" + settings.target())
        .addAll(folder(settings.target()), kept.add("estimate.json", estimate.json()))
        .writeTo(directory);
    return estimate;
  }

  /** Estimates a decoder from its design alone, with no outside tool, and writes nothing. */
  public static Estimate quick(Path directory, Settings settings) {
    require(
        settings.equals(new Settings(Targets.DEFAULT, null, null, settings.clock(), null, false)),
        "--quick has a formula for %s alone and takes only --clock and --json; drop it or the others",
        Targets.DEFAULT);
    CoreDirectory core = CoreDirectory.open(directory);
    require(
        !core.kind().equals(Sequencer.KIND),
        "%s holds a sequencer, and the formula is for decoders; drop --quick",
        directory);
    Design design = Core.read(directory);
    Figure luts = Figure.derived("luts", "LUTs", Formula.luts(design), "", Formula.source());
    List<String> notes =
        List.of(
            "The formula reads the design, so it sees no edit to the Verilog. It gives no delay and no block RAM.");
    Implementation found =
        new Implementation(List.of(luts), null, null, null, Formula.terms(design), notes);
    return assemble(core, design, settings, Method.FORMULA, found, Progress.NONE);
  }

  /** Returns where a flow leaves its scripts, reports and bitstream. */
  public static Path results(Path directory, String target) {
    return directory.resolve(folder(target));
  }

  private static String folder(String target) {
    return "estimate/" + target + "/";
  }

  private static Estimate assemble(
      CoreDirectory core,
      @Nullable Design design,
      Settings settings,
      Method method,
      Implementation found,
      Progress progress) {
    Figure clock =
        settings.clock() == null
            ? found.clock()
            : Figure.derived("clock_mhz", "clock", settings.clock(), "MHz", "given by --clock");
    List<Figure> figures = new ArrayList<>(found.figures());
    if (design == null) {
      figures.addAll(Speed.ofSequencer(core, clock));
    } else {
      found.figures().stream()
          .filter(figure -> figure.key().equals("luts") && design.edges() > 0)
          .filter(luts -> settings.target().equals(Targets.DEFAULT))
          .forEach(luts -> figures.add(efficiency(luts, design)));
      int shots = method == Method.FORMULA ? quickShots(design) : Latency.SHOTS;
      figures.addAll(Speed.ofDecoder(design, Latency.of(design, shots, progress), clock));
    }
    List<String> notes = new ArrayList<>(found.notes());
    if (method == Method.HIERARCHY) {
      notes.add(
          "Each module was synthesised once and counted by its instances, so nothing was optimised"
              + " across their borders.");
    }
    if (clock != null
        && found.clock() != null
        && clock.value().doubleValue() > found.clock().value().doubleValue()) {
      notes.add(
          "The core does not reach "
              + clock.text()
              + ": it runs at up to "
              + found.clock().text()
              + ".");
    }
    return new Estimate(
        core.top(),
        settings.target(),
        method,
        figures,
        found.criticalPath(),
        found.fit(),
        found.cells(),
        notes);
  }

  /** Bounds the sample by work and not by time, so that the figures repeat. */
  private static int quickShots(Design design) {
    double iterations =
        Latency.of(design, PILOT_SHOTS, Progress.NONE).mean() / design.cyclesPerIteration();
    double work = (1 + design.edges()) * (1 + iterations);
    return (int) Math.max(PILOT_SHOTS, Math.min(Latency.SHOTS, QUICK_WORK / work));
  }

  private static Figure efficiency(Figure luts, Design design) {
    return Figure.derived(
        "efficiency",
        "efficiency",
        luts.value().doubleValue() * design.cyclesPerIteration() / design.edges(),
        "",
        "LUTs x clocks an iteration / " + design.edges() + " edges");
  }
}
