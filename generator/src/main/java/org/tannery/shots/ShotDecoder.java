package org.tannery.shots;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.function.IOBiFunction;
import org.jspecify.annotations.Nullable;
import org.tannery.Job;
import org.tannery.Progress;
import org.tannery.code.Code;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Rerun;
import org.tannery.decoder.designer.StreamOptions;
import org.tannery.decoder.measurements.MeasuredShots;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.rounds.RepeatingModel;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.format.shots.LlrReader;
import org.tannery.format.shots.ShotFormat;
import org.tannery.format.shots.ShotLayout;
import org.tannery.format.shots.ShotPieces;
import org.tannery.format.shots.ShotReader;

/**
 * Decodes a file or a stream of shots with a core's exact arithmetic, as the {@code decode} command
 * does.
 *
 * <pre>{@code
 * ShotCounts counts =
 *     ShotDecoder.of(Core.read(directory))
 *         .withSyndromes(ShotInput.of(Path.of("shots.b8")))
 *         .run(ShotOutput.of(new Destination(Path.of("flips.b8"), false)));
 * }</pre>
 */
public final class ShotDecoder extends Job<ShotDecoder> {
  private static final int USUAL_SOFT_BITS = 6;
  private static final int MOST_THREADS = 1024;

  private final OptionSet options;

  /** Gives the design, once the inputs are known. */
  private final Function<ShotDecoder, Design> designer;

  private @Nullable Code newer;
  private @Nullable ShotInput syndromes;
  private @Nullable ShotInput llrs;
  private @Nullable ShotInput masks;
  private @Nullable ShotInput truths;
  private @Nullable ShotInput sweepBits;
  private boolean outcomes;
  private boolean appended;
  private @Nullable ShotOutput details;
  private boolean eachWindow;
  private @Nullable Long rounds;
  private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  private Progress progress = Progress.NONE;

  private ShotDecoder(DecoderOptions options, Function<ShotDecoder, Design> designer) {
    this.options = options.set();
    this.designer = designer;
  }

  /** Decodes with a design as it is, such as a stored core's. */
  public static ShotDecoder of(Design design) {
    return new ShotDecoder(design.resolvedOptions(), job -> design);
  }

  /**
   * Designs a decoder first. Masks turn erasures on. Ratios turn on certainty, and 6 soft bits
   * unless the options give a width.
   */
  public static ShotDecoder of(Code code, DecoderOptions options) {
    return new ShotDecoder(options, job -> Design.of(code, job.fitted(options)));
  }

  /**
   * Takes the shots of a newer model of the design's experiment, and loads its priors first if the
   * design takes any.
   */
  public ShotDecoder withModel(Code newer) {
    return with(next -> next.newer = newer);
  }

  /**
   * Sets the syndromes, which every decoder but a classical one needs. For one that {@linkplain
   * DecoderOptions#withMeasurements takes raw results}, the shots hold those.
   */
  public ShotDecoder withSyndromes(ShotInput syndromes) {
    return with(next -> next.syndromes = syndromes);
  }

  /**
   * Sets the priors: a .npy array of log-likelihood ratios, with a row for each shot or one for
   * all.
   */
  public ShotDecoder withLlrs(ShotInput llrs) {
    return with(next -> next.llrs = llrs);
  }

  /** Sets the circuit's sweep bits for each shot of raw results. */
  public ShotDecoder withSweepBits(ShotInput sweepBits) {
    return with(next -> next.sweepBits = sweepBits);
  }

  /** Writes the corrected logical outcomes of raw results, in place of the predicted flips. */
  public ShotDecoder withOutcomes() {
    return with(next -> next.outcomes = true);
  }

  /** Sets the mask of erased qubits of each shot. */
  public ShotDecoder withErasures(ShotInput masks) {
    return with(next -> next.masks = masks);
  }

  /** Sets the true result of each shot, so that the wrong ones are counted. */
  public ShotDecoder withTrueResults(ShotInput truths) {
    return with(next -> next.truths = truths);
  }

  /** Takes the true results from the end of each syndrome. */
  public ShotDecoder withAppendedObservables() {
    return with(next -> next.appended = true);
  }

  /** Also writes a CSV row on each shot, or on each window. */
  public ShotDecoder withDetails(ShotOutput details) {
    return with(next -> next.details = details);
  }

  /** Writes the flips so far as each window closes, and not only at the end of a shot. */
  public ShotDecoder withEachWindow() {
    return with(next -> next.eachWindow = true);
  }

  /** Sets the rounds in each shot, for a decoder with a window. The default is the model's own. */
  public ShotDecoder withRounds(long rounds) {
    return with(next -> next.rounds = rounds);
  }

  /** Sets the most threads, which changes no result. The default is one for each core. */
  public ShotDecoder withThreads(int threads) {
    require(
        threads >= 1 && threads <= MOST_THREADS,
        "--threads %d is out of range; give 1 to %d",
        threads,
        MOST_THREADS);
    return with(next -> next.threads = threads);
  }

  /** Sets who is told of progress, and warned of a poor design or of shots that do not suit it. */
  public ShotDecoder withProgress(Progress progress) {
    return with(next -> next.progress = progress);
  }

  /**
   * Decodes every shot, in order. After a bad one, a stream has the corrections before it. A file
   * is not written, unless it grows {@linkplain #withEachWindow with each window}.
   */
  public ShotCounts run(ShotOutput out) {
    requireConsistent(out);
    Design design = designer.apply(this);
    requireSuits(design.blueprint());
    ShotKind kind = kind(design);
    kind.requireSweepBits(sweepBits != null);
    design.warnings().forEach(progress::warn);
    // A progress bar would be mixed up with the corrections on a terminal.
    Progress reading = out.file() == null ? Progress.NONE : progress;
    try (ShotReader answers =
            open(truths, ShotLayout.ofObservables(design.correctionBits()), Progress.NONE);
        ShotReader sweeps = open(sweepBits, kind.sweepLayout(), Progress.NONE)) {
      return eachWindow || rounds != null
          ? byWindow(kind, answers, sweeps, out, reading)
          : byShot(kind, answers, sweeps, out, reading);
    }
  }

  private ShotKind kind(Design design) {
    if (newer == null) {
      return new ShotKind(design, List.of(), progress);
    }
    Rerun rerun = Rerun.of(design.blueprint(), design.original(), newer, progress);
    return new ShotKind(new Design(rerun.design(), rerun::code), rerun.numbers(), progress);
  }

  private DecoderOptions fitted(DecoderOptions given) {
    boolean classical = options.isOn(Option.CLASSICAL);
    if (!classical && options.has(Option.SOFT_BITS) && llrs == null) {
      progress.warn("--soft-bits has no effect without --llr; drop it");
    }
    DecoderOptions masked = masks == null ? given : given.withErasures(true);
    if (llrs == null) {
      return masked;
    }
    // Certainty changes no result of finite ratios, and a pipe may bring an infinite one at any
    // time.
    DecoderOptions sure =
        options.has(Option.WINDOW)
            ? masked
            : masked.withCertain(options.find(Option.CERTAIN).orElse(true));
    return classical || options.priorSource().isPresent()
        ? sure
        : sure.withSoftBits(USUAL_SOFT_BITS);
  }

  private void requireConsistent(ShotOutput out) {
    if (options.isOn(Option.CLASSICAL)) {
      require(
          llrs != null && syndromes == null && !appended,
          "a classical decoder takes log-likelihood ratios and no syndrome; give --llr FILE.npy, and drop --in and --appended-observables");
    } else {
      require(
          syndromes != null,
          "the syndromes are missing; give --in FILE, or --classical to decode codewords");
    }
    require(
        !appended || truths == null,
        "--obs-in and --appended-observables both give the true flips; drop one");
    require(
        !outcomes || options.isOn(Option.MEASUREMENTS),
        "--outcomes needs raw results; add --measurements, or drop it");
    if (details != null) {
      out.requireApart(details);
    }
    if (eachWindow || rounds != null) {
      StreamOptions.requireWindow(options, eachWindow ? "--each-window" : "--rounds");
      require(
          llrs == null,
          "--llr goes with whole shots; drop --each-window and --rounds, or give a newer model and --core");
    }
  }

  private void requireSuits(Blueprint design) {
    require(
        masks != null || design.erasureBits() == 0,
        "this configuration has erasures on; give the masks with --erasures FILE");
    require(
        masks == null || design.erasureBits() > 0,
        "--erasures gives masks, and the core takes none; generate it with --erasures, or drop it");
    require(
        llrs == null || design.problem().soft() != null,
        "--llr gives priors, and the core's are fixed; generate it with --soft-bits or --load-bits, or drop it");
  }

  private ShotCounts byShot(
      ShotKind kind,
      @Nullable ShotReader answers,
      @Nullable ShotReader sweeps,
      ShotOutput out,
      Progress reading) {
    Design design = kind.design();
    MeasuredShots measured = kind.measured();
    RawSource raw = measured == null ? null : new RawSource(measured, sweeps, true, outcomes);
    BatchDecoder decoder = new BatchDecoder(design, threads, progress);
    try (ShotReader shots = open(syndromes, kind.layout(appended), reading);
        LlrReader soft = llrs == null ? null : llrs.llrs(shots == null ? reading : Progress.NONE);
        ShotReader erased =
            open(masks, ShotLayout.ofDetectors(design.erasureBits()), Progress.NONE)) {
      if (soft != null) {
        soft.warnOfOtherValues(shots != null, progress::warn);
      }
      SoftSource priors =
          soft == null ? null : new SoftSource(decoder::code, design.blueprint(), soft, progress);
      ShotSource source = new ShotSource(shots, priors, erased, answers, raw, kind.numbers());
      return write(out, (stream, table) -> decoder.run(source, out.format(), stream, table));
    }
  }

  private ShotCounts byWindow(
      ShotKind kind,
      @Nullable ShotReader answers,
      @Nullable ShotReader sweeps,
      ShotOutput out,
      Progress reading) {
    Blueprint design = kind.design().blueprint();
    RepeatingModel model = design.streaming().problem().model();
    require(
        kind.numbers().isEmpty() || design.measurements() != null,
        "the model lacks some of the core's detectors, so its shots can only be read whole; drop --each-window and --rounds");
    // Raw results come in order of time, however the model numbers its detectors.
    Rounds length =
        rounds == null
            ? model.rounds()
            : design.measurements() == null ? model.shotsOf(rounds) : model.lasting(rounds);
    MeasuredShots measured = kind.measured(length);
    RawSource raw =
        measured == null
            ? null
            : new RawSource(measured, sweeps, knowsValues(design, length), outcomes);
    LiveDecoder live = new LiveDecoder(design, length, eachWindow, raw);
    try (ShotPieces pieces =
        requireNonNull(syndromes)
            .pieces(
                measured == null
                    ? length.detectors()
                    : measured.results() * design.frames().width(),
                measured == null ? RoundEnds.of(length) : measured::endsFrame,
                kind.layout(appended),
                reading)) {
      return write(
          out, (stream, table) -> live.run(pieces, appended, answers, out.format(), stream, table));
    }
  }

  /**
   * Tells whether the observables' values without noise are known at a length, and warns if not.
   */
  private boolean knowsValues(Blueprint design, Rounds length) {
    boolean known =
        !requireNonNull(design.measurements()).echoes()
            || (length.count() - design.framesPerShot()) % 2 == 0;
    if (!known && truths == null && !appended) {
      progress.warn(
          "wrong shots are not counted, since the circuit's Pauli gates may invert an observable in"
              + " every round; give --obs-in, or --rounds that differ from the circuit's by an even number");
    }
    return known;
  }

  /** Has the work decode into the corrections and, if they are wanted, the details. */
  private ShotCounts write(
      ShotOutput out, IOBiFunction<OutputStream, @Nullable OutputStream, ShotCounts> work) {
    // These formats hold answers back, so their files are of no use before they are complete.
    boolean live =
        eachWindow && out.format() != ShotFormat.NUMPY && out.format() != ShotFormat.TRANSPOSED;
    return details == null
        ? out.write(live, stream -> work.apply(stream, null))
        : details.write(eachWindow, table -> out.write(live, stream -> work.apply(stream, table)));
  }

  private static @Nullable ShotReader open(
      @Nullable ShotInput input, ShotLayout layout, Progress progress) {
    return input == null ? null : input.shots(layout, progress);
  }
}
