package org.tannery.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.rtl.Core;
import picocli.CommandLine.Option;

/** The flag that runs CODE's shots through a stored core. */
final class CoreFlag {
  @Option(
      names = "--core",
      paramLabel = "DIR",
      description =
          "Run CODE's shots through this stored core, after loading CODE's priors if the core takes them.")
  private @Nullable Path directory;

  /** Returns that core's design, and refuses options that contradict it. */
  Optional<Design> design(DecoderOptions options) {
    Optional<Design> stored = Optional.ofNullable(directory).map(Core::read);
    stored.ifPresent(design -> design.requireAgrees(options));
    return stored;
  }
}
