package org.tannery.simulation.montecarlo;

import static java.util.Objects.requireNonNullElse;
import static org.tannery.InputException.require;

import org.jspecify.annotations.Nullable;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Checks;
import org.tannery.decoder.DecoderOption;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.noise.Channel;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.simulation.DecoderKind;

/**
 * What the user said about the channel. A null leaves the choice to Tannery.
 *
 * @param kind the channel
 * @param side the side of a burst
 * @param p the channel's total probability
 */
public record ChannelRequest(
    @Nullable ChannelKind kind, @Nullable Integer side, @Nullable Double p) {
  /** Designs a decoder for the channel. */
  public Experiment experiment(Code code, DecoderOptions options, DecoderKind decoder) {
    return Experiment.of(code, options, decoder, channel(code, options));
  }

  /** Fills in the defaults. A detector error model has no channel. */
  public @Nullable Channel channel(Code code, DecoderOptions options) {
    if (code instanceof DetectorErrorModel) {
      require(
          p == null && kind == null && side == null,
          "a detector error model has its own noise; drop --p, --channel and --burst");
      return null;
    }
    ChannelKind chosen =
        requireNonNullElse(kind, side == null ? ChannelKind.DEPOLARIZING : ChannelKind.BURST);
    require(
        side == null || (side > 0 && chosen == ChannelKind.BURST),
        "--burst takes a positive side, on the burst channel; mend or drop it");
    double usual =
        chosen == ChannelKind.BURST
            ? 0
            : options.find(DecoderOption.P).orElse(DecoderOption.DEFAULT_P);
    Channel channel =
        new Channel(chosen, requireNonNullElse(p, usual), requireNonNullElse(side, 0));
    channel.requireSuits((CssCode) code, options.find(DecoderOption.CHECKS).orElse(Checks.BOTH));
    return channel;
  }
}
