package org.tannery.cli;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.DecoderOptions;
import org.tannery.format.Destination;
import org.tannery.format.shots.ShotFormat;
import org.tannery.shots.ShotCounts;
import org.tannery.shots.ShotDecoder;
import org.tannery.shots.ShotOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "decode",
    description = {
      "Decodes a file or a pipe of syndromes with the core's exact arithmetic.",
      "A syndrome is Hx's checks then Hz's, and its correction is the Z-flips then the X-flips."
          + " For a detector error model they are the detectors and the predicted observable flips. With --classical, --llr goes in and codewords come out."
    },
    modelTransformer = DecodeCommand.ErasuresNameAFile.class)
final class DecodeCommand extends Subcommand implements Runnable {
  private static final Path STANDARD = Path.of("-");

  private static final String MASKS = "--masks";

  @Mixin private CodeArgument code;

  @Mixin private CoreFlag core;

  @Option(
      names = "--in",
      paramLabel = "FILE",
      description =
          "The syndromes, or with --measurements the raw results, or - for standard input. With --readout-bits it is a .npy array of their log-likelihood ratios. Required, except with --classical.")
  private @Nullable Path in;

  @Option(
      names = "--sweep-bits",
      paramLabel = "FILE",
      description =
          "With --measurements, the circuit's sweep bits for each shot. The extension gives the format.")
  private @Nullable Path sweepBits;

  @Option(
      names = "--outcomes",
      description =
          "With --measurements, write the corrected logical outcomes in place of the predicted flips.")
  private boolean outcomes;

  @Option(
      names = "--llr",
      paramLabel = "FILE",
      description =
          "Priors, as a .npy array of log-likelihood ratios in natural units: a row for each shot, or one for all, and a column for each variable."
              + " Positive means 0. It turns on --soft-bits 6 unless the options give a width.")
  private @Nullable Path llrs;

  @Option(
      names = "--out",
      defaultValue = "-",
      paramLabel = "FILE",
      description = "Where the corrections go, or - for standard output (the default).")
  private Path out;

  @Option(
      names = "--in-format",
      paramLabel = ShotFormat.NAMES,
      description = "The format of the syndromes (default: by the extension, else 01).")
  private @Nullable ShotFormat inFormat;

  @Option(
      names = "--out-format",
      paramLabel = ShotFormat.NAMES,
      description = "The format of the corrections (default: by the extension, else 01).")
  private @Nullable ShotFormat outFormat;

  @Option(
      names = "--obs-in",
      paramLabel = "FILE",
      description =
          "The true flips of the observables, a CSS code's true errors, or the codewords that were sent. Standard error then says"
              + " how many shots were wrong.")
  private @Nullable Path truths;

  @Option(
      names = "--obs-in-format",
      paramLabel = ShotFormat.NAMES,
      description = "The format of that file (default: by the extension, else 01).")
  private @Nullable ShotFormat truthFormat;

  @Option(
      names = "--appended-observables",
      description = "The true flips follow the detectors in each shot of --in.")
  private boolean appended;

  @Option(
      names = "--details",
      paramLabel = "FILE",
      description =
          "Also write a CSV with each shot's flag, iterations, clocks, weight, gap, chosen"
              + " mechanisms and confidence.")
  private @Nullable Path details;

  @Option(names = "--force", description = "Replace an output file that Tannery did not write.")
  private boolean force;

  @Option(
      names = MASKS,
      paramLabel = "FILE",
      description =
          "Turn erasures on, with a mask of the erased qubits for each shot. The extension gives the"
              + " format.")
  private @Nullable Path erasures;

  @Option(
      names = "--each-window",
      description =
          "With --window, write the flips so far as each window closes, and not only at the end of a shot.")
  private boolean eachWindow;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Count.class,
      description = "With --window, the rounds in each shot (default: as many as the model has).")
  private @Nullable Long rounds;

  @Mixin private ThreadsFlag threads;
  @Mixin private DecoderArguments decoder;

  @Override
  public void run() {
    require(
        Stream.of(in, llrs, erasures, truths, sweepBits).filter(STANDARD::equals).count() < 2,
        "--in, --llr, --erasures, --sweep-bits and --obs-in cannot share standard input; name a file for all but one");
    main.warnIfForceIsIdle(
        force, !STANDARD.equals(out) || (details != null && !STANDARD.equals(details)));
    main.warnIfIdle(truthFormat != null && truths == null, "--obs-in-format", "without --obs-in");
    decoder.warnOfPorts(main);
    decoder.warnOfQueue("without --round-cycles", main);
    decoder.warnOfAllBut(flag -> !flag.equals("--ebn0"), "where no noise is drawn", main);
    ShotOutput corrections = outFormat == null ? output(out) : output(out).withFormat(outFormat);
    DecoderOptions options = decoder.options();
    ShotDecoder job =
        core.design(options)
            .map(design -> ShotDecoder.of(design).withModel(code.load()))
            .or(() -> code.core(options).map(ShotDecoder::of))
            .orElseGet(() -> ShotDecoder.of(code.load(), options));
    job = in == null ? job : job.withSyndromes(main.shots(in, inFormat));
    job = llrs == null ? job : job.withLlrs(main.shots(llrs, null));
    job = erasures == null ? job : job.withErasures(main.shots(erasures, null));
    job = truths == null ? job : job.withTrueResults(main.shots(truths, truthFormat));
    job = sweepBits == null ? job : job.withSweepBits(main.shots(sweepBits, null));
    job = outcomes ? job.withOutcomes() : job;
    job = appended ? job.withAppendedObservables() : job;
    job = details == null ? job : job.withDetails(output(details));
    job = eachWindow ? job.withEachWindow() : job;
    job = rounds == null ? job : job.withRounds(rounds);
    job = threads.threads == null ? job : job.withThreads(threads.threads);
    ShotCounts counts = job.withProgress(main.progress()).run(corrections);
    main.err().println(counts);
  }

  private ShotOutput output(Path file) {
    return STANDARD.equals(file)
        ? ShotOutput.of("standard output", main.bytes())
        : ShotOutput.of(new Destination(file, force));
  }

  static ShotFormat format(String name) {
    return ShotFormat.named(name)
        .orElseThrow(
            () -> new TypeConversionException("'" + name + "' is not one of " + ShotFormat.NAMES));
  }

  /** In other commands --erasures is a switch. Here it needs masks, so it takes their file. */
  static final class ErasuresNameAFile implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      OptionSpec masks = command.findOption(MASKS);
      if (masks != null) {
        command.remove(command.findOption("--erasures")).remove(masks);
        command.addOption(masks.toBuilder().names("--erasures").build());
      }
      return command;
    }
  }
}
