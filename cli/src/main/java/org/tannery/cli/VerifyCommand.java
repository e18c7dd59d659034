package org.tannery.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.verify.TestNoise;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "verify",
    description = "Runs the Verilog that is in a directory against the model, under Verilator.")
final class VerifyCommand implements Runnable {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "DIR",
      description = "A directory that generate, encoder or build wrote.")
  private Path directory;

  @Mixin private VerificationArguments verification;

  @Option(
      names = "--channel",
      paramLabel = "CHANNEL",
      description =
          "The noise that frames are drawn around: depolarizing, biased or awgn (default: the core's own).")
  private @Nullable ChannelKind channel;

  @Option(names = "--p", paramLabel = "P", description = "Its total probability, for a CSS code.")
  private @Nullable Double p;

  @Option(
      names = "--bias",
      paramLabel = "ETA",
      description = "Its bias towards Z errors, for a CSS code.")
  private @Nullable Double bias;

  @Option(names = "--ebn0", paramLabel = "DB", description = "Its Eb/N0, for a classical core.")
  private @Nullable Double ebn0;

  @Override
  public void run() {
    verification
        .checker(new TestNoise(channel, p, bias, ebn0))
        .checkAll(directory, main.progress(), passed -> main.out().println("PASS " + passed));
  }
}
