package org.tannery.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tannery.verify.Harness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "verify", description = "Runs the Verilog in a directory against the model.")
final class VerifyCommand implements Runnable {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "DIR",
      description = "A directory that generate, encoder or build wrote.")
  private Path directory;

  @Option(
      names = "--shots",
      paramLabel = "N",
      description =
          "The least number of frames to compare (default: 10000, or fewer for a very large core).")
  private @Nullable Integer shots;

  @Override
  public void run() {
    Harness harness = Harness.of(directory).withProgress(main.progress());
    main.out().println((shots == null ? harness : harness.withShots(shots)).verify());
  }
}
