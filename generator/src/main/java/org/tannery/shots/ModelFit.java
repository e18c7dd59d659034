package org.tannery.shots;

import static org.tannery.InputException.require;

import java.util.BitSet;
import org.tannery.InputException;
import org.tannery.Job;
import org.tannery.Progress;
import org.tannery.code.Code;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.calibration.Correlations;
import org.tannery.decoder.calibration.FittedModel;
import org.tannery.format.shots.ShotContent;
import org.tannery.format.shots.ShotLayout;
import org.tannery.format.shots.ShotReader;
import org.tannery.format.stim.DemText;

/**
 * Fits a model's probabilities to detection events, as the {@code fit} command does.
 *
 * <pre>{@code
 * DetectorErrorModel fitted = ModelFit.of(model, ShotInput.of(Path.of("events.b8"))).run();
 * }</pre>
 */
public final class ModelFit extends Job<ModelFit> {
  private final DetectorErrorModel model;
  private final ShotInput events;
  private boolean appended;
  private Progress progress = Progress.NONE;

  private ModelFit(DetectorErrorModel model, ShotInput events) {
    this.model = model;
    this.events = events;
  }

  /** Refuses a code that is no detector error model. */
  public static ModelFit of(Code code, ShotInput events) {
    if (code instanceof DetectorErrorModel model) {
      return new ModelFit(model, events);
    }
    throw new InputException(
        code.name() + " has no error mechanisms to fit; give a detector error model or a circuit");
  }

  /** Passes over the true flips of the observables at the end of each shot. */
  public ModelFit withAppendedObservables() {
    return with(next -> next.appended = true);
  }

  /** Sets who is told of progress, and warned of dead detectors or of too few shots. */
  public ModelFit withProgress(Progress progress) {
    return with(next -> next.progress = progress);
  }

  /**
   * Returns the model with the same mechanisms and new probabilities. No error lights a dead
   * detector.
   */
  public DetectorErrorModel run() {
    Correlations counts = new Correlations(model);
    ShotContent content =
        new ShotContent(
            'D',
            () ->
                model.measurements() == null
                    ? ""
                    : "if the shots are raw measurement results, convert them with stim m2d, or else ");
    ShotLayout layout =
        new ShotLayout(model.detectors().rows(), model.observables().rows(), appended, content);
    try (ShotReader shots =
        events.shots(
            layout, (step, done, total) -> progress.report("Counting correlations", done, total))) {
      for (BitSet shot = shots.next(); shot != null; shot = shots.next()) {
        counts.add(shot);
      }
      ShotSource.warnIfMisread(shots, progress);
    }
    require(
        counts.shots() > 0,
        "%s has no shots, which is too few to fit; give the device's detection events",
        events.name());
    return FittedModel.of(model, counts, progress);
  }

  /** Returns a model as the text of a .dem file. */
  public static String text(DetectorErrorModel model) {
    return DemText.of(model);
  }
}
