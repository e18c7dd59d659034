package org.tannery.cli;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tannery.format.Destination;
import org.tannery.rtl.PriorWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "priors",
    description = {
      "Writes the words that load new priors into a core that was generated with --load-bits.",
      "Each line is one beat of s_prior_tdata, in hexadecimal."
    })
final class PriorsCommand extends Subcommand implements Runnable {

  @Parameters(index = "0", paramLabel = "DIR", description = "The core's directory.")
  private Path directory;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "MODEL",
      description =
          "A detector error model or a circuit of the core's experiment, with new probabilities.")
  private @Nullable String model;

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "If MODEL is a check matrix, the error probability of each of its columns.")
  private @Nullable Path probabilities;

  @Option(
      names = "--observables",
      paramLabel = "FILE",
      description = "If MODEL is a check matrix, the matrix of its observables.")
  private @Nullable Path observables;

  @Option(
      names = "--llr",
      paramLabel = "FILE",
      description = "In place of a model, a .npy vector with each variable's log-likelihood ratio.")
  private @Nullable Path llrs;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write (default: standard output).")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replace FILE even if Tannery did not write it.")
  private boolean force;

  @Override
  public void run() {
    require(
        (model == null) != (llrs == null),
        "the priors come from MODEL or from --llr; give one of the two");
    main.warnIfForceIsIdle(force, out != null);
    Destination file = out == null ? null : new Destination(out, force);
    PriorWords core = new PriorWords(directory);
    String words =
        llrs != null
            ? core.ofLlrs(llrs, main.progress())
            : core.of(
                CodeArgument.of(requireNonNull(model), probabilities, observables, main).load(),
                main.progress());
    if (file == null) {
      main.out().append(words).flush();
    } else {
      file.write(words);
    }
  }
}
