package org.tannery.fpga.flow;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tannery.fpga.flow.Device.Resources;
import org.tannery.io.Templates;
import org.tannery.io.Tool;

/**
 * The Lattice iCE40 flow. Yosys, nextpnr and IceStorm take the core through to a routed clock rate
 * and a bitstream.
 */
final class Ice40 {
  static final Tool ICEPACK = new Tool("icepack", "fpga-icestorm");

  /**
   * The clock rate in MHz that placement aims for unless the user gives one. Missing it is not an
   * error.
   */
  private static final double DEFAULT_GOAL = 50;

  /** A device in the package that boards commonly use, with that package's number of I/O pins. */
  private record PackagedDevice(Device device, String packageName, int pins) {}

  private static final List<PackagedDevice> PACKAGED =
      List.of(
          new PackagedDevice(new Device("hx8k", 7680, 7680, 32, 0), "ct256", 206),
          new PackagedDevice(new Device("hx1k", 1280, 1280, 16, 0), "tq144", 96),
          new PackagedDevice(new Device("lp8k", 7680, 7680, 32, 0), "cm81", 63),
          new PackagedDevice(new Device("up5k", 5280, 5280, 30, 8), "sg48", 39));

  static final List<Device> DEVICES = PACKAGED.stream().map(PackagedDevice::device).toList();

  private Ice40() {}

  static Implementation run(FlowJob job) {
    CellCounts cells = Yosys.synthesise(job);
    job.keep("yosys.log");
    if (job.settings().netlist()) {
      Netlist.keep(job);
    }
    Resources used =
        new Resources(
            cells.count("SB_LUT4"),
            cells.count("SB_DFF\\w*"),
            cells.count("SB_RAM40_4K\\w*"),
            cells.count("SB_MAC16"));
    Device device = job.device(DEVICES);
    Fit fit = device.fit(used, DEVICES);
    List<Figure> figures = used.figures("LUT4", "x 4 Kb", Yosys.version());
    return fit.fits()
        ? place(job, PACKAGED.get(DEVICES.indexOf(device)), cells, used, figures)
        : new Implementation(figures, null, null, fit, cells.counts(), List.of());
  }

  private static Implementation place(
      FlowJob job, PackagedDevice part, CellCounts cells, Resources used, List<Figure> area) {
    List<String> notes = new ArrayList<>(wrapIfNeeded(job, part));
    Device device = part.device();
    double goal = Objects.requireNonNullElse(job.settings().clock(), DEFAULT_GOAL);
    Nextpnr result = Nextpnr.run(job, device.name(), part.packageName(), goal);
    job.keep(Nextpnr.LOG);
    String nextpnr = Nextpnr.version();
    List<Figure> figures = new ArrayList<>(area);
    figures.add(Figure.measured("logic_cells", "logic cells", result.logicCells(), "", nextpnr));
    Fit fit = device.fitPacked(result.logicCells(), used, result.placed(), DEVICES);
    if (!result.placed()) {
      return new Implementation(figures, null, null, fit, cells.counts(), notes);
    }

    String bitstream = job.top() + ".bin";
    ICEPACK.run(job.scratch(), List.of(Nextpnr.RESULT, bitstream));
    job.keep(bitstream);
    notes.add(
        "The bitstream, " + bitstream + ", has pins of nextpnr's choosing and suits no board.");
    double fastest = result.fastestClock();
    figures.add(Figure.measured("fmax_mhz", "routed Fmax", fastest, "MHz", nextpnr));
    Figure clock = Figure.derived("clock_mhz", "clock", fastest, "MHz", "the routed Fmax");
    Figure aim =
        Figure.derived("aim_mhz", "aim", BigDecimal.valueOf(goal), "MHz", "--clock or its default");
    return new Implementation(
        figures, clock, result.criticalPath(), fit, cells.counts(), notes, aim, List.of());
  }

  /**
   * Wraps the core in a scan chain if it has more port bits than the package has pins. Returns a
   * note for the report if it did.
   */
  private static List<String> wrapIfNeeded(FlowJob job, PackagedDevice part) {
    ScanPorts ports = ScanPorts.of(Yosys.report(job, "netlist.json").json(), job.top());
    if (ports.pins() <= part.pins()) {
      return List.of();
    }
    job.scratch().write("scan.v", Templates.render("flow/scan", ports));
    job.keep("scan.v");
    Yosys.run(job, "wrap.ys", Templates.render("flow/wrap", job));
    return List.of(
        "The core's %s port bits outnumber the %s pins of the %s package, so it was placed behind a scan chain, which the logic cells include."
            .formatted(ports.pins(), part.pins(), part.packageName()));
  }
}
