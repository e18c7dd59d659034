package org.tannery.fpga.flow;

import java.util.List;
import java.util.regex.MatchResult;
import org.tannery.CheckException;
import org.tannery.io.Templates;
import org.tannery.io.Tool;

/** Runs Yosys scripts, and refuses latches. */
final class Yosys {
  static final Tool TOOL = new Tool("yosys", "yosys");

  private static final String LATCH = "Latch inferred for signal";

  private Yosys() {}

  /** Returns the name and version, such as {@code Yosys 0.23}. */
  static String version() {
    return TOOL.version("-V").replaceFirst(" \\(.*", "");
  }

  /** Reads the core, runs the target's script on it, and returns the cells that come out. */
  static CellCounts synthesise(FlowJob job) {
    String target = job.settings().target();
    String how = job.settings().hierarchy() ? ", by hierarchy" : "";
    job.progress().begin("Synthesising for " + target + " with Yosys" + how);
    run(job, "synthesis.ys", Templates.render("flow/" + target, job));
    ToolReport statistics = report(job, "cells.json");
    CellCounts cells = CellCounts.of(statistics.json());
    if (cells.counts().isEmpty()) {
      throw statistics.missing("cells");
    }
    return cells;
  }

  /** Returns the largest fan-outs of the netlist that {@link #synthesise} made. */
  static List<FanOut> fanOuts(FlowJob job) {
    return FanOuts.largest(FlatNetlist.read(job.scratch().path().resolve("wiring.json")));
  }

  /** Runs a script, and saves it under {@code name} among the flow's outputs. */
  static void run(FlowJob job, String name, String script) {
    job.scratch().write(name, script);
    job.keep(name);
    try {
      // -W makes the message a warning, and -e makes that warning stop the run.
      TOOL.run(job.scratch(), List.of("-W", LATCH, "-e", LATCH, "-s", name));
    } catch (CheckException e) {
      List<MatchResult> latches = report(job, "yosys.log").all(LATCH + " `(.*?)'");
      throw latches.isEmpty()
          ? e
          : new CheckException(
              "the Verilog has a latch, "
                  + latches.get(0).group(1).replace("\\", "")
                  + "; assign that signal on every path, or generate the core again");
    }
  }

  static ToolReport report(FlowJob job, String file) {
    return new ToolReport("Yosys", job.read(file));
  }
}
