package org.tannery.cli;

import org.jspecify.annotations.Nullable;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.simulation.montecarlo.ChannelRequest;
import picocli.CommandLine.Option;

/** The channel that a code is simulated on. */
final class NoiseFlags {
  @Option(
      names = "--channel",
      paramLabel = "CHANNEL",
      description =
          "depolarizing (the default), bit-flip, erasure, biased (with --bias), awgn (for a classical code, with --ebn0), or"
              + " burst: a square of erasures on a 2-D code, with depolarizing noise around it.")
  private @Nullable ChannelKind kind;

  @Option(
      names = "--burst",
      paramLabel = "SIDE",
      description = "The side of a burst (default: the side that the code was designed for).")
  private @Nullable Integer side;

  ChannelRequest request(@Nullable Double p, @Nullable Double ebn0) {
    return new ChannelRequest(kind, side, p, ebn0);
  }
}
