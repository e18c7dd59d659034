package org.tannery.cli;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tannery.io.OutputFile;
import org.tannery.simulation.strata.LightestFailures;
import picocli.CommandLine.Option;

/** The options of a run that samples by the number of faults. */
final class StrataFlags {
  @Option(
      names = "--stratify",
      description =
          "Sample each number of faults apart and weigh the results, which reaches lower rates."
              + " Points with one design share their --shots, and --max-errors applies to each stratum.")
  private boolean on;

  @Option(
      names = "--failures",
      paramLabel = "FILE",
      description =
          "With --stratify, write the 100 failed shots with the fewest faults, for decode and verify"
              + " to read with --appended-observables. The extension gives the format: 01, b8, r8, hits or npy.")
  private @Nullable Path failures;

  @Option(names = "--force", description = "Replace that file even if Tannery did not write it.")
  private boolean force;

  boolean on() {
    return on;
  }

  /** Refuses a file that could not be written, before any shot runs. */
  void requireUsable(boolean oneDesign, @Nullable Path csv, Main main) {
    main.warnIfIdle(force && failures == null, "--force", "without --failures");
    if (failures == null) {
      return;
    }
    require(on, "--failures ranks shots by their number of faults; add --stratify");
    require(
        oneDesign,
        "--failures keeps the shots of one decoder; give one --decoder, and one --p or a --design-p");
    require(
        LightestFailures.suits(failures),
        "%s names a format that cannot hold these shots; end the name in .01, .b8, .r8, .hits or .npy",
        failures);
    if (csv != null) {
      OutputFile.requireApart("--failures", failures, "--csv", csv);
    }
    OutputFile.requireReplaceable(failures, force);
  }

  /** Writes the failures, if they are wanted. */
  void keep(LightestFailures lightest, Main main) {
    if (failures != null) {
      lightest.write(failures, force);
      List<LightestFailures.Failure> kept = lightest.failures();
      main.err()
          .println(
              kept.isEmpty()
                  ? "no shot failed, so " + failures + " has none"
                  : String.format(
                      Locale.ROOT,
                      "%s has %d failed shots, of weight %d to %d",
                      failures,
                      kept.size(),
                      kept.get(0).sites().size(),
                      kept.get(kept.size() - 1).sites().size()));
    }
  }
}
