package org.tannery.rtl;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.Progress;
import org.tannery.code.Code;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Design;
import org.tannery.decoder.calibration.LlrLayout;
import org.tannery.decoder.calibration.NewerModel;
import org.tannery.decoder.calibration.RatioFit;
import org.tannery.decoder.calibration.Recalibration;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.format.input.Bytes;
import org.tannery.format.shots.LlrReader;

/**
 * Writes the beats that load a set of priors into a core, a line each, as {@code $readmemh} takes
 * them.
 */
public final class PriorWords {
  private final Blueprint design;
  private final Supplier<@Nullable Code> own;

  /** Reads a core, and refuses one that cannot load priors. */
  public PriorWords(Path directory) {
    Design stored = Core.read(directory);
    design = stored.blueprint();
    own = stored.original();
    require(
        design.problem().loadsPriors(),
        "the core in %s has no port for priors; generate it again with --load-bits",
        directory);
  }

  /** Returns the beats for a newer model of the core's graph. */
  public String of(Code newer) {
    return of(newer, Progress.NONE);
  }

  /** Does the same, and warns of the model's mechanisms that the core lacks. */
  public String of(Code newer, Progress progress) {
    require(
        design.model().isPresent(),
        "the core decodes a CSS code, so no model describes it; give its priors with --llr");
    require(
        newer instanceof DetectorErrorModel,
        "%s has no probabilities; give a detector error model, or --llr",
        newer.name());
    return words(
        Recalibration.priors(design, NewerModel.of(design, own, newer, progress), progress));
  }

  /** Returns the beats for a .npy file with one row of log-likelihood ratios. */
  public String ofLlrs(Path file) {
    return ofLlrs(file, Progress.NONE);
  }

  /** Does the same, and warns of values that seem not to be ratios, or do not suit the core. */
  public String ofLlrs(Path file, Progress progress) {
    try (LlrReader llrs = new LlrReader(file.toString(), Bytes.open(file))) {
      llrs.warnOfOtherValues(true, progress::warn);
      llrs.require(
          llrs.rows() == 1,
          "the array has %d rows, and a core holds one set of priors; give one row",
          llrs.rows());
      double[] row = requireNonNull(llrs.next());
      SoftInput priors = LlrLayout.of(design.problem(), llrs.width(), llrs).input(row, llrs);
      RatioFit fit = new RatioFit(design, progress);
      fit.add(row);
      fit.finish();
      return words(priors);
    }
  }

  private String words(SoftInput priors) {
    Framing framing = design.priorFraming();
    return Vectors.beats(design.problem().pack(priors), framing)
        .map(beat -> beat.setBit(framing.width()).toString(16).substring(1) + "\n")
        .collect(joining());
  }
}
