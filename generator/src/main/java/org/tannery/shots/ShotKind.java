package org.tannery.shots;

import static org.tannery.InputException.require;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.Measurements;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.measurements.MeasuredShots;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.format.shots.ShotContent;
import org.tannery.format.shots.ShotLayout;

/**
 * What the shots for a design must hold: syndromes, or raw results with their sweep bits.
 *
 * @param numbers the design's number for each detector of a shot; empty if a shot has them all
 * @param progress is warned of soft results that seem not to be ratios
 */
@Internal
public record ShotKind(Design design, List<Integer> numbers, Progress progress) {
  /** Describes the shots of a design's own code. */
  public ShotKind(Design design) {
    this(design, List.of(), Progress.NONE);
  }

  /** Returns a reader of the design's own shots, or null unless they are raw results. */
  public @Nullable MeasuredShots measured() {
    return measured(design.blueprint().stream().map(StreamProblem::rounds).orElse(null));
  }

  /** Does the same for a stream of some length. */
  @Nullable MeasuredShots measured(@Nullable Rounds length) {
    Measurements measurements = design.blueprint().measurements();
    return measurements == null
        ? null
        : new MeasuredShots(measurements, design.blueprint().problem().readout(), length);
  }

  /** Returns the layout of its own shots, which may end in their true results. */
  public ShotLayout layout(boolean appended) {
    int bits =
        design.measurementBits() > 0
            ? design.measurementBits() * design.blueprint().frames().width()
            : numbers.isEmpty() ? design.syndromeBits() : numbers.size();
    return new ShotLayout(bits, design.correctionBits(), appended, content());
  }

  public ShotLayout sweepLayout() {
    return new ShotLayout(design.sweepBits(), 0, false, ShotContent.SWEEP_BITS);
  }

  /** A circuit has shots of both kinds, and one is easily given for the other. */
  ShotContent content() {
    ReadoutFormat readout = design.blueprint().problem().readout();
    if (readout != null) {
      return new ShotContent(
          'M', () -> "", new ShotContent.Ratios(readout.bits(), readout::pack, progress::warn));
    }
    return design.blueprint().measurements() == null
        ? new ShotContent('D', this::mayBeResults)
        : new ShotContent(
            'M', () -> "if the shots are detectors, decode them without --measurements, or else ");
  }

  private String mayBeResults() {
    return design.original().get() instanceof DetectorErrorModel model
            && model.measurements() != null
        ? "if the shots are raw measurement results, decode them with --measurements, or else "
        : "";
  }

  /** Refuses sweep bits that are missing, or that have no use. */
  public void requireSweepBits(boolean given) {
    Blueprint blueprint = design.blueprint();
    Measurements measurements = blueprint.measurements();
    if (measurements == null) {
      require(!given, "--sweep-bits goes with raw results; add --measurements, or drop it");
      return;
    }
    require(
        !given || measurements.sweepBits() > 0,
        "%s has no sweep bits; drop --sweep-bits",
        blueprint.code());
    require(
        given || !measurements.needsSweepBits(),
        "the sweep bits are missing, and those of %s change its results; give --sweep-bits FILE,"
            + " with %d bits for each shot",
        blueprint.code(),
        measurements.sweepBits());
  }
}
