package org.tannery.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.delivery.Overview;
import org.tannery.rtl.Core;
import org.tannery.simulation.streams.Pace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Writes a decoder's Verilog, with a bench and tool scripts that need no Java.")
final class GenerateCommand extends Subcommand implements Runnable {
  @Mixin private CodeArgument code;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Option(
      names = "--clock",
      paramLabel = "MHZ",
      description =
          "With --window, give the worst reaction time at this clock, and warn if the queue can overrun. It does not change the core.")
  private @Nullable Double clock;

  @Option(
      names = "--round-ns",
      paramLabel = "NS",
      description = "With --clock, the time from one round to the next (default: 1000).")
  private @Nullable Double roundNs;

  @Mixin private DecoderArguments decoder;

  @Override
  public void run() {
    DecoderOptions options = decoder.options();
    Optional<Design> stored = code.core(options);
    DecoderOptions known = stored.map(Design::resolvedOptions).orElse(options);
    Pace pace = pace(known);
    Core.requireWritable(out, known);
    Design design = stored.orElseGet(() -> Design.forCore(code.load(), options));
    design.warnings().forEach(main.progress()::warn);
    if (pace != null) {
      pace.warning(design).ifPresent(main.progress()::warn);
    }
    Core.generateWithBench(design, out, main.progress());
    main.out().append(Overview.describe(design, out, pace)).flush();
  }

  private @Nullable Pace pace(DecoderOptions options) {
    main.warnIfIdle(roundNs != null && clock == null, "--round-ns", "without --clock");
    if (clock == null) {
      return null;
    }
    Pace pace = new Pace(clock, requireNonNullElse(roundNs, Pace.USUAL_ROUND_NS));
    pace.requireSuits(options);
    return pace;
  }
}
