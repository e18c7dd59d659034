package org.tannery.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tannery.fpga.Estimate;
import org.tannery.fpga.Estimator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "estimate",
    description = "Synthesises the Verilog in a directory, and reports area, delay and latency.")
final class EstimateCommand extends Subcommand implements Callable<Integer> {

  @Parameters(
      paramLabel = "DIR",
      description = "A directory that generate, encoder or build wrote.")
  private Path directory;

  @Mixin private SynthesisFlags synthesis;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description =
          "The FPGA that the core must fit, or the status is 1 (default: xc7a200t, hx8k or lfe5u-85f, with status 0).")
  private @Nullable String device;

  @Option(
      names = "--liberty",
      paramLabel = "FILE",
      description = "The cell library for asic (default: Debian's osu018).")
  private @Nullable Path liberty;

  @Option(
      names = "--clock",
      paramLabel = "MHZ",
      description =
          "The clock at which times are given (default: the fastest that the flow finds).")
  private @Nullable Double clock;

  @Option(
      names = "--round-ns",
      paramLabel = "NS",
      description =
          "With --clock, warn if a streaming core's queue can overrun at this time between rounds (default: 1000).")
  private @Nullable Double roundNs;

  @Option(
      names = "--netlist",
      description =
          "Keep the xc7, ice40 or asic netlist in DIR/estimate/TARGET/netlist, which verify takes.")
  private boolean netlist;

  @Option(
      names = "--quick",
      description = "Give a decoder's xc7 LUTs by a calibrated formula, at once and without Yosys.")
  private boolean quick;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Estimator estimator =
        Estimator.of(directory).withNetlist(netlist).withProgress(main.progress());
    estimator = synthesis.target == null ? estimator : estimator.withTarget(synthesis.target);
    estimator =
        synthesis.hierarchy == null ? estimator : estimator.withHierarchy(synthesis.hierarchy);
    estimator = device == null ? estimator : estimator.withDevice(device);
    estimator = liberty == null ? estimator : estimator.withLiberty(liberty);
    estimator = clock == null ? estimator : estimator.withClock(clock);
    estimator = roundNs == null ? estimator : estimator.withRoundNs(roundNs);
    Estimate estimate = quick ? estimator.quick() : estimator.run();
    main.out().append(json ? estimate.toJson() : estimate.toString()).flush();
    return device == null || estimate.fits() ? 0 : Main.CHECK_FAILED;
  }
}
