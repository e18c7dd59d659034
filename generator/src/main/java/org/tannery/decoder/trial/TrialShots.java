package org.tannery.decoder.trial;

import java.util.function.Function;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.noise.FailureRule;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.problem.ModelProblem;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.trial.Score.Limits;

/**
 * The sampled shots on which designs of one code are compared. Their noise is raised until failures
 * are common enough to count within a fixed allowance of work for each design.
 */
final class TrialShots {
  /** The failures that a comparison should rest on. */
  static final int FAILURES = 80;

  /** The fewest that it may rest on. */
  static final int FEWEST_FAILURES = 25;

  /** Not a seed that anyone types, so that no measurement uses these shots. */
  private static final long SEED = 0x2b992ddfa23249d6L;

  /**
   * The allowance is the work of so many iterations, and of so many shots that never converge, up
   * to the limits below.
   */
  private static final long ITERATIONS = 60_000;

  /** With room for fewer, setting a design up would take longer than its shots. */
  private static final long FEWEST_ITERATIONS = 1000;

  private static final long HOPELESS_SHOTS = 200;
  private static final long MOST_WORK = 120_000_000;

  /** A model's failures take far more iterations than a CSS code's. */
  private static final long MOST_WORK_FOR_A_MODEL = 200_000_000;

  /** The last comparison gets this many allowances for each design. */
  private static final int DEEPER = 4;

  /** A level of noise is probed with this fraction of the work and of the failures. */
  private static final int PROBE = 8;

  /** Designs differ less and less as they fail more often than this. */
  private static final double HIGHEST_RATE = 0.1;

  private static final double QUIETEST_P = 0.001;
  private static final double NOISIEST_P = 0.45;

  private final Blueprint first;
  private final FailureRule rule;
  private final boolean affordable;

  /** The mean probability of a fault in the design. */
  private final double designP;

  private final double quietest;
  private long allowance;
  private int failures = FAILURES;
  private double p;
  private long seed = SEED;
  private long spent;

  /** Prepares for designs that differ from this one only in their arithmetic. */
  TrialShots(Blueprint design, FailureRule rule) {
    this.rule = rule;
    first = design;
    long iteration = Score.workPerIteration(design);
    long hopeless = iteration * design.algorithm().passIterations();
    allowance =
        Math.min(
            design.model().isPresent() ? MOST_WORK_FOR_A_MODEL : MOST_WORK,
            ITERATIONS * iteration + HOPELESS_SHOTS * hopeless);
    affordable = Math.max(FEWEST_FAILURES * hopeless, FEWEST_ITERATIONS * iteration) <= allowance;
    designP = design.model().map(ModelProblem::meanProbability).orElse(design.option(Option.P));
    quietest = design.model().isPresent() ? designP : Math.max(QUIETEST_P, designP);
    p = quietest;
  }

  /** Allows more work from now on, which goes into more failures and into less noise. */
  void deepen() {
    allowance *= DEEPER;
    failures = 3 * FAILURES / 2;
    p = Math.max(quietest, p * 0.8);
  }

  /** Tells whether the code is small enough for its failures to be counted. */
  boolean affordable() {
    return affordable;
  }

  /** Returns the work so far, in allowances. */
  long spent() {
    return spent / allowance;
  }

  /** Raises the noise until a design fails often enough, and scores it on new shots there. */
  Score calibrate(Blueprint design) {
    seed++;
    Limits probe = new Limits(Integer.MAX_VALUE, failures / PROBE, allowance / PROBE);
    while (p < NOISIEST_P) {
      Score score = score(design, probe);
      int failed = score.failures();
      if (4 * failed >= 3 * probe.failures()
          || (failed > 2 && failed > HIGHEST_RATE * score.shots())) {
        break;
      }
      // Where most shots need no iteration yet, a long step cannot go too far.
      boolean quiet = 2 * score.iterations() < score.shots();
      p = Math.min(NOISIEST_P, p * (failed > 2 ? 1.06 : failed > 0 ? 1.12 : quiet ? 2 : 1.25));
    }
    seed++;
    return score(design, new Limits(Integer.MAX_VALUE, 2 * failures, allowance));
  }

  /**
   * Scores a rival on the latest shots. It is stopped at so many failures, or if it is very slow.
   */
  Score against(Score latest, Blueprint rival, int tooMany) {
    return score(rival, new Limits(latest.shots(), tooMany, 3 * allowance));
  }

  /** Tells whether a rival fails less often on the first third of the latest shots. */
  boolean promising(Score latest, Blueprint rival) {
    int shots = latest.shots() / 3;
    int failed = latest.failed().get(0, shots).cardinality();
    return 3 * failed < FEWEST_FAILURES
        || score(rival, new Limits(shots, failed, allowance)).failures() < failed;
  }

  private Score score(Blueprint design, Limits limits) {
    Function<Problem, Noise> scaled = own -> Noise.of(first, p / designP);
    Noise noise =
        first
            .problem()
            .match(
                css -> Noise.withErasures(css.withNoise(p, css.bias()), 1),
                scaled::apply,
                scaled::apply,
                scaled::apply);
    Score score =
        Score.of(
            design,
            index -> noise.draw(seed, index),
            (index, shot, answer) -> rule.fails(shot, answer),
            limits);
    spent += score.work();
    return score;
  }
}
