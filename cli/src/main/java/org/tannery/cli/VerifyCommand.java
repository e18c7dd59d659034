package org.tannery.cli;

import static java.util.Objects.requireNonNullElse;
import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.encoding.SequencerHarness;
import org.tannery.encoding.sequencer.SequencerVerification;
import org.tannery.rtl.Core;
import org.tannery.verify.Harness;
import org.tannery.verify.Verification;
import org.tannery.verify.formal.Prover;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Runs the Verilog that is in a directory against the model, under Verilator.")
final class VerifyCommand extends Subcommand implements Runnable {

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
          "Send these syndromes, or raw results if the core takes those, in place of random frames. The extension gives the format, as in decode.")
  private @Nullable Path in;

  @Option(
      names = "--sweep-bits",
      paramLabel = "FILE",
      description = "The circuit's sweep bits for each shot of --in.")
  private @Nullable Path sweepBits;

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

  @Option(
      names = "--formal-only",
      paramLabel = "NAME",
      split = ",",
      description = "Prove only these properties, such as protocol,frames,latency (default: all).")
  private List<String> properties = new ArrayList<>();

  @Override
  public void run() {
    main.warnIfIdle(seconds != null && !formal, "--formal-seconds", "without --formal");
    main.warnIfIdle(!properties.isEmpty() && !formal, "--formal-only", "without --formal");
    main.warnIfIdle(appended && in == null, "--appended-observables", "without --in");
    main.warnIfIdle(sweepBits != null && in == null, "--sweep-bits", "without --in");
    require(
        in == null || (channel == null && p == null && bias == null && ebn0 == null),
        "--in takes the place of the noise; drop --channel, --p, --bias and --ebn0");
    Prover prover =
        formal
            ? new Prover(directory, requireNonNullElse(seconds, Prover.USUAL_SECONDS), properties)
            : null;
    Integer shots = verification.shots;
    require(
        shots == null || shots > 0, "--shots %s would check nothing; give 1 or more", "" + shots);
    require(shots == null || in == null, "--in gives every shot; drop --shots");
    if (Core.isIn(directory)) {
      List<Path> encoders = Core.encoders(directory);
      decoder();
      if (in == null) {
        encoders.forEach(this::sequencer);
      }
    } else {
      require(in == null, "a sequencer takes no syndromes; drop --in");
      main.warnIfIdle(shots != null, "--shots", "on a sequencer, which is run whole");
      main.warnIfIdle(covers, "--coverage", "on a sequencer");
      sequencer(directory);
    }
    if (prover != null) {
      prover.proveAll(main.progress(), proof -> main.out().println(proof.text()));
    }
  }

  private void decoder() {
    Harness harness = Harness.of(directory).withSeed(verification.seed);
    harness = verification.shots == null ? harness : harness.withShots(verification.shots);
    harness = channel == null ? harness : harness.withChannel(channel);
    harness = p == null ? harness : harness.withP(p);
    harness = bias == null ? harness : harness.withBias(bias);
    harness = ebn0 == null ? harness : harness.withEbn0(ebn0);
    if (in != null) {
      harness =
          sweepBits == null
              ? harness.withReplay(in, appended)
              : harness.withReplay(in, sweepBits, appended);
    }
    harness = covers ? harness.withCoverage() : harness;
    Verification passed = harness.withProgress(main.progress()).verify();
    main.out().println("PASS " + harness.top() + ": " + passed);
    passed.coverage().ifPresent(reached -> main.out().println("reached " + reached));
  }

  private void sequencer(Path folder) {
    SequencerVerification passed =
        SequencerHarness.of(folder)
            .withSeed(verification.seed)
            .withProgress(main.progress())
            .verify();
    main.out().println("PASS " + passed.top() + ": " + passed);
  }
}
