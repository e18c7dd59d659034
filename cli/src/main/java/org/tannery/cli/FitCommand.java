package org.tannery.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tannery.format.Destination;
import org.tannery.format.shots.ShotFormat;
import org.tannery.shots.ModelFit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    description = {
      "Fits a model's probabilities to a device's detection events, from their correlations.",
      "It writes a detector error model, for priors, --core or --priors."
    })
final class FitCommand extends Subcommand implements Runnable {
  @Mixin private CodeArgument code;

  @Option(
      names = "--in",
      required = true,
      paramLabel = "FILE",
      description = "The detection events, or - for standard input.")
  private Path in;

  @Option(
      names = "--in-format",
      paramLabel = ShotFormat.NAMES,
      description = "Their format (default: by the extension, else 01).")
  private @Nullable ShotFormat format;

  @Option(
      names = "--appended-observables",
      description = "The true flips follow the detectors in each shot, and are passed over.")
  private boolean appended;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write (default: standard output).")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replace FILE even if Tannery did not write it.")
  private boolean force;

  @Override
  public void run() {
    main.warnIfForceIsIdle(force, out != null);
    Destination file = out == null ? null : new Destination(out, force);
    ModelFit fit = ModelFit.of(code.load(), main.shots(in, format)).withProgress(main.progress());
    String text = ModelFit.text((appended ? fit.withAppendedObservables() : fit).run());
    if (file == null) {
      main.out().append(text).flush();
    } else {
      file.write(text);
    }
  }
}
