package org.tannery.cli;

import static java.util.Objects.requireNonNullElse;
import static org.tannery.InputException.require;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.rtl.Property;
import org.tannery.verify.Replay;
import org.tannery.verify.TestNoise;
import org.tannery.verify.formal.Proof;
import org.tannery.verify.formal.Prover;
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

  @Option(
      names = "--in",
      paramLabel = "FILE",
      description =
          "Send these syndromes in place of random frames. The extension gives the format, as in decode.")
  private @Nullable Path in;

  @Option(
      names = "--appended-observables",
      description =
          "Each shot of --in ends in its true result, as those of simulate --failures do.")
  private boolean appended;

  @Option(
      names = "--coverage",
      description = "Also report which lines and toggles of a decoder the frames reached.")
  private boolean covers;

  @Option(names = "--formal", description = "Then prove a decoder's formal properties, with Yosys.")
  private boolean formal;

  @Option(
      names = "--formal-seconds",
      paramLabel = "S",
      description =
          "The time for each method on each property, which sets how deep a bounded search goes (default: "
              + Prover.USUAL_SECONDS
              + ").")
  private @Nullable Integer seconds;

  @Override
  public void run() {
    main.warnIfIdle(seconds != null && !formal, "--formal-seconds", "without --formal");
    main.warnIfIdle(appended && in == null, "--appended-observables", "without --in");
    require(
        in == null || (channel == null && p == null && bias == null && ebn0 == null),
        "--in takes the place of the noise; drop --channel, --p, --bias and --ebn0");
    Replay replay = in == null ? null : new Replay(in, appended);
    Prover prover =
        formal ? new Prover(directory, requireNonNullElse(seconds, Prover.USUAL_SECONDS)) : null;
    verification
        .checker(new TestNoise(channel, p, bias, ebn0), replay, covers)
        .checkAll(directory, main.progress(), main.out()::println);
    if (prover != null) {
      for (Property property : prover.properties()) {
        main.progress().begin("Proving that " + property.claim());
        Proof proof = prover.prove(property);
        main.out().println(proof.text());
      }
    }
  }
}
