package org.tannery.fpga.flow;

import static java.util.stream.Collectors.joining;
import static org.tannery.InputException.require;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tannery.InputException;
import org.tannery.Progress;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;

/**
 * The list of all synthesis targets, and the entry point for running one. To add one, write its
 * flow and the template {@code flow/NAME.stg}, and list it here.
 */
public final class Targets {
  /** The target that area and delay are stated for, unless another is named. */
  public static final String DEFAULT = "xc7";

  /**
   * An FPGA family or ASIC technology.
   *
   * @param name what {@code --target} takes
   * @param devices the FPGAs, with the default first. An ASIC has none, and takes a cell library
   * @param simulates whether the flow can keep a netlist for simulation
   * @param toolsAfterYosys the programs that the flow runs after synthesis
   */
  private record Target(
      String name,
      List<Device> devices,
      boolean simulates,
      List<Tool> toolsAfterYosys,
      Function<FlowJob, Implementation> flow) {}

  private static final List<Target> ALL =
      List.of(
          new Target(DEFAULT, Xilinx7.DEVICES, true, List.of(), Xilinx7::run),
          new Target(
              "ice40", Ice40.DEVICES, true, List.of(Nextpnr.TOOL, Ice40.ICEPACK), Ice40::run),
          new Target("ecp5", Ecp5.DEVICES, false, List.of(), Ecp5::run),
          new Target("asic", List.of(), true, List.of(Asic.OPENSTA), Asic::run));

  private Targets() {}

  /** Refuses settings that do not suit their target, or a missing tool, before any long work. */
  public static void requireTools(Settings settings) {
    Target target = named(settings.target());
    List<String> devices = target.devices().stream().map(Device::name).toList();
    if (devices.isEmpty()) {
      require(settings.device() == null, "%s has no devices; drop --device", target.name());
      Asic.requireLibrary(settings);
    } else {
      require(settings.liberty() == null, "--liberty is for an ASIC; add --target asic");
      require(
          settings.device() == null || devices.contains(settings.device()),
          "%s has no device '%s'; choose from %s",
          target.name(),
          String.valueOf(settings.device()),
          String.join(", ", devices));
    }
    require(
        !settings.netlist() || target.simulates(),
        "there is no netlist to simulate for %s; drop --netlist, or choose from %s",
        target.name(),
        names(ALL.stream().filter(Target::simulates)));
    Yosys.TOOL.require();
    target.toolsAfterYosys().forEach(Tool::require);
  }

  /**
   * Runs a flow on the Verilog files as they are now in the core's directory. The scripts, logs and
   * other outputs are added to {@code kept}. The settings must have passed {@link #requireTools}.
   */
  public static Implementation run(
      CoreDirectory core, Settings settings, FileSet kept, Progress progress) {
    try (Scratch scratch = Scratch.create()) {
      List<String> sources = core.copySourcesTo(scratch);
      FlowJob job = new FlowJob(core, sources, settings, scratch, kept, progress);
      return named(settings.target()).flow().apply(job).with(Yosys.fanOuts(job));
    }
  }

  private static Target named(String name) {
    return ALL.stream()
        .filter(target -> target.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no target '" + name + "'; choose from " + names(ALL.stream())));
  }

  private static String names(Stream<Target> targets) {
    return targets.map(Target::name).collect(joining(", "));
  }
}
