package org.tannery.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.DecoderOptions;
import org.tannery.delivery.Build;
import org.tannery.delivery.Delivery;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "build",
    description =
        "Generates, verifies and estimates a decoder and two encoders, and writes a datasheet.")
final class BuildCommand extends Subcommand implements Runnable {
  @Mixin private CodeArgument code;

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: out/core).")
  private Path out = Path.of("out", "core");

  @Mixin private SynthesisFlags synthesis;

  @Option(
      names = "--blocks",
      paramLabel = "G",
      description =
          "The encoders' blocks (default: 1, the standard encoder, or 8 past 100,000 gates). Where that is 1, the measured encoder has 4.")
  private @Nullable Integer blocks;

  @Option(
      names = "--clock",
      paramLabel = "MHZ",
      description =
          "The clock at which times are given. With --window, also that of the datasheet's plots"
              + " (default for those: the least at which no round is pushed back).")
  private @Nullable Double clock;

  @Option(
      names = "--round-ns",
      paramLabel = "NS",
      description = "With --window, the time from one round to the next (default: 1000).")
  private @Nullable Double roundNs;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Count.class,
      description = "With --window, the rounds to simulate for those plots (default: 100000).")
  private @Nullable Long rounds;

  @Mixin private VerificationArguments verification;
  @Mixin private DecoderArguments decoder;

  @Override
  public void run() {
    DecoderOptions options = decoder.options();
    Build build = code.core(options).map(Build::of).orElseGet(() -> Build.of(code.load(), options));
    build = synthesis.target == null ? build : build.withTarget(synthesis.target);
    build = synthesis.hierarchy == null ? build : build.withHierarchy(synthesis.hierarchy);
    build = verification.shots == null ? build : build.withShots(verification.shots);
    build = blocks == null ? build : build.withBlocks(blocks);
    build = clock == null ? build : build.withClock(clock);
    build = roundNs == null ? build : build.withRoundNs(roundNs);
    build = rounds == null ? build : build.withRounds(rounds);
    Delivery built = build.withSeed(verification.seed).withProgress(main.progress()).run(out);
    main.out().append(built.toString()).flush();
  }
}
