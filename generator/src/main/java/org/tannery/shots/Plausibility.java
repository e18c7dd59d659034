package org.tannery.shots;

import org.tannery.Progress;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.graph.Priors;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.problem.Role;
import org.tannery.format.shots.ShotContent;
import org.tannery.io.Text;

/**
 * Warns if the first shots are far from what a model would give.
 *
 * <p>Shots that are read at the wrong width have about the right number of detection events, but in
 * the wrong places. So the test is of how many faults it takes to explain them, and of how often
 * the decoder converges, each beside shots that are drawn from the model.
 */
final class Plausibility {
  /** The shots that are judged, and the fewest that can be. */
  private static final int MOST_SHOTS = 1000;

  private static final int FEWEST_SHOTS = 20;
  private static final int DRAWN_SHOTS = 500;

  /** A mean is far from the model's if it is this many times as large, by so many sigmas. */
  private static final double RATIO = 1.5;

  private static final double SIGMAS = 5;

  /** The sums from which a mean and its standard error follow. */
  private static final class Moments {
    private int count;
    private double sum;
    private double squares;

    void add(double value) {
      count++;
      sum += value;
      squares += value * value;
    }

    double mean() {
      return sum / count;
    }

    boolean farAbove(Moments usual) {
      return mean() > RATIO * usual.mean()
          && mean() - usual.mean() > SIGMAS * Math.sqrt(squaredError() + usual.squaredError());
    }

    /** The last term keeps a sample that happens not to vary from looking certain. */
    private double squaredError() {
      return (squares / count - mean() * mean() + 1.0 / count) / count;
    }
  }

  private final class Tally {
    final Moments faults = new Moments();

    /** The faults after a shot's first. One fault alone is never strange. */
    final Moments further = new Moments();

    final Moments unconverged = new Moments();

    void add(Answer answer) {
      Priors priors = design.problem().graphs().get(0).priors();
      long flips =
          answer.passes().stream()
              .flatMapToInt(pass -> pass.flipped().stream())
              .filter(v -> priors.weight(v) > 0)
              .count();
      faults.add((double) flips);
      further.add((double) Math.max(0, flips - 1));
      unconverged.add(answer.converged() ? 0 : 1);
    }
  }

  private final Blueprint design;
  private final ShotContent content;
  private final Progress progress;
  private final Tally seen = new Tally();
  private boolean open;

  Plausibility(Blueprint design, ShotContent content, Progress progress) {
    this.content = content;
    this.design = design;
    this.progress = progress;
    // Shots that bring their own priors need not look like the model's.
    open =
        design.problem().roles().contains(Role.DETECTORS)
            && (design.problem().soft() == null || design.loaded() != null);
  }

  void add(Answer answer) {
    if (open) {
      seen.add(answer);
      if (seen.faults.count == MOST_SHOTS) {
        finish();
      }
    }
  }

  /** Judges the shots so far, unless that has been done. */
  void finish() {
    if (open && seen.faults.count >= FEWEST_SHOTS) {
      judge(drawn());
    }
    open = false;
  }

  private Tally drawn() {
    Tally usual = new Tally();
    Noise noise = Noise.of(design, 1);
    Engine engine = Engine.fastest(design);
    for (int i = 0; i < DRAWN_SHOTS; i++) {
      engine.submit(noise.draw(1, i).frame(), usual::add);
    }
    engine.flush();
    return usual;
  }

  private void judge(Tally usual) {
    if (seen.further.farAbove(usual.further) || seen.unconverged.farAbove(usual.unconverged)) {
      progress.warn(
          Text.format(
              "the shots are far from what the model would give: they take %.1f faults each and"
                  + " %.0f%% do not converge, against %.1f and %.0f%%; %scheck the model and the"
                  + " format, and add --appended-observables if the shots end in observables",
              seen.faults.mean(),
              100 * seen.unconverged.mean(),
              usual.faults.mean(),
              100 * usual.unconverged.mean(),
              content.doubt().get()));
    }
  }
}
