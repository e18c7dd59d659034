package org.tannery.cli;

import org.jspecify.annotations.Nullable;
import org.tannery.code.Code;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The decoder options of a command that works at one noise rate. */
final class DecoderArguments {
  @Option(
      names = "--p",
      paramLabel = "P",
      description =
          "The total depolarizing probability that the priors are set for (default: 0.02).")
  private @Nullable Double p;

  @Mixin private DecoderFlags flags;

  DecoderOptions options() {
    return p == null ? flags.options() : flags.options().withP(p);
  }

  Design design(Code code) {
    return Design.of(code, options());
  }
}
