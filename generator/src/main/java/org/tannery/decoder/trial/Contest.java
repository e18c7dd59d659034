package org.tannery.decoder.trial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tannery.decoder.DecoderOption;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Designer;
import org.tannery.decoder.Preset;
import org.tannery.decoder.noise.FailureRule;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.problem.CssProblem;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.trial.Score.Limits;

/**
 * Looks for better arithmetic than a draft's, by hill climbing on sampled shots. The noise is
 * raised until failures are common enough to count within a fixed budget of work.
 */
final class Contest {
  /** Not a seed that anyone types, so that no measurement uses these shots. */
  private static final long SEED = 0x2b992ddfa23249d6L;

  /**
   * One candidate gets the work of so many iterations, and so many shots that never converge, up to
   * the limits below.
   */
  private static final long ITERATIONS = 50_000;

  private static final long HOPELESS_SHOTS = 200;
  private static final long MOST_WORK = 80_000_000;

  /** A model's failures take far more iterations than a CSS code's. */
  private static final long MOST_WORK_FOR_A_MODEL = 200_000_000;

  /** The climb ends once it has taken the work of so many candidates. */
  private static final int CANDIDATES = 24;

  /** The failures that a comparison should rest on, and the fewest that it may. */
  private static final int FAILURES = 80;

  private static final int FEWEST_FAILURES = 25;

  /** A level of noise is probed with this fraction of the work and of the failures. */
  private static final int PROBE = 10;

  /** No more Relay legs are run than this, since a few hopeless shots would take all the work. */
  private static final int MOST_LEGS = 10;

  /** A step is taken if it leaves at most this share of the failures. */
  private static final double STEP_GAIN = 0.9;

  /** The draft, or else a narrower design, is kept unless it fails this many times as often. */
  private static final double CLEAR_GAIN = 1.2;

  /** The difference must also be this many standard deviations. */
  private static final double SIGMAS = 2.5;

  /** Designs differ less and less as they fail more often than this. */
  private static final double HIGHEST_RATE = 0.1;

  private static final double QUIETEST_P = 0.001;
  private static final double NOISIEST_P = 0.45;

  private final Designer designer;
  private final DecoderOptions given;
  private final FailureRule rule;
  private final Design draft;
  private final long allowance;
  private long spent;

  /** The mean probability of a fault in the design, and in the shots. */
  private final double designP;

  private double p;
  private Noise noise;
  private long seed = SEED;

  Contest(Designer designer, Design draft, FailureRule rule) {
    this.designer = designer;
    this.rule = rule;
    int legs = Math.min(MOST_LEGS, draft.algorithm().relay().legs());
    given = draft.options().withLegs(legs);
    this.draft = legs == draft.algorithm().relay().legs() ? draft : designer.draft(given);
    boolean model = draft.problem() instanceof DemProblem;
    allowance =
        Math.min(
            model ? MOST_WORK_FOR_A_MODEL : MOST_WORK,
            ITERATIONS * Score.workPerIteration(this.draft) + HOPELESS_SHOTS * hopelessShot());
    designP =
        draft.problem() instanceof DemProblem problem
            ? problem.probabilities().stream().mapToDouble(each -> each).average().orElse(1)
            : draft.option(DecoderOption.P);
    p = model ? designP : Math.max(QUIETEST_P, designP);
    noise = noise();
  }

  /** Returns the arithmetic to use in place of the draft's, if any is clearly better. */
  Optional<DecoderOptions> winner() {
    if (FEWEST_FAILURES * hopelessShot() > allowance || steps(draft).findAny().isEmpty()) {
      return Optional.empty();
    }
    List<Design> finalists = climb();
    Design chosen = finalists.size() == 1 ? draft : decide(finalists);
    return chosen.equals(draft) ? Optional.empty() : Optional.of(Neighbours.spelt(chosen));
  }

  private long hopelessShot() {
    return Score.workPerIteration(draft) * draft.algorithm().passIterations();
  }

  /** Returns the draft, and then the last design that the climb reached at each width. */
  private List<Design> climb() {
    List<Design> finalists = new ArrayList<>(List.of(draft));
    Set<List<Object>> tried = new HashSet<>(Set.of(Neighbours.behaviour(draft)));
    Design leader = draft;
    Score best = calibrate(leader);
    while (best.failures() >= FEWEST_FAILURES && spent < CANDIDATES * allowance) {
      Design rival =
          steps(leader)
              .map(step -> designer.draft(given, step))
              .filter(design -> tried.add(Neighbours.behaviour(design)))
              .findFirst()
              .orElse(null);
      if (rival == null) {
        break;
      }
      int tooMany = (int) (STEP_GAIN * best.failures()) + 1;
      Score score = score(rival, new Limits(best.shots(), tooMany, 2 * allowance));
      if (score.shots() == best.shots() && score.failures() < tooMany) {
        finalists.removeIf(each -> !each.equals(draft) && bits(each) == bits(rival));
        finalists.add(rival);
        leader = rival;
        best = score.failures() > FAILURES / 2 ? score : calibrate(leader);
      }
    }
    return finalists;
  }

  /** Returns the steps that change something which the user left unset. */
  private Stream<DecoderOptions> steps(Design from) {
    boolean widens = given.find(DecoderOption.PRESET).orElse(null) != Preset.SMALL;
    return Stream.concat(
            Neighbours.far(from).stream(), widens ? Neighbours.wider(from).stream() : Stream.of())
        .filter(
            step -> !step.overriddenBy(given).equals(Neighbours.spelt(from).overriddenBy(given)));
  }

  /** Raises the noise until a design fails often enough, and scores it on new shots there. */
  private Score calibrate(Design design) {
    seed++;
    Limits probe = new Limits(Integer.MAX_VALUE, FAILURES / PROBE, allowance / PROBE);
    while (p < NOISIEST_P) {
      Score score = score(design, probe);
      if (score.failures() == probe.failures()
          || (score.failures() > 2 && score.failures() > HIGHEST_RATE * score.shots())) {
        break;
      }
      // Where most shots need no iteration yet, a long step cannot go too far.
      boolean quiet = 2 * score.iterations() < score.shots();
      p = Math.min(NOISIEST_P, p * (score.failures() > 0 ? 1.15 : quiet ? 2 : 1.3));
      noise = noise();
    }
    return score(design, new Limits(Integer.MAX_VALUE, 2 * FAILURES, allowance));
  }

  /** A climb's winner was partly lucky, so the finalists are compared on new shots. */
  private Design decide(List<Design> finalists) {
    seed++;
    Design leader = finalists.get(finalists.size() - 1);
    Score lead = score(leader, new Limits(Integer.MAX_VALUE, 4 * FAILURES, 3 * allowance));
    Limits limits = new Limits(lead.shots(), 3 * lead.failures() + FAILURES, 9 * allowance);
    List<Score> scores =
        finalists.stream().map(each -> each.equals(leader) ? lead : score(each, limits)).toList();
    Score best =
        scores.stream()
            .filter(score -> score.shots() == lead.shots())
            .min(Comparator.comparingInt(Score::failures))
            .orElseThrow();
    return finalists.get(
        scores.indexOf(
            scores.stream().filter(score -> !clearlyWorse(score, best)).findFirst().orElseThrow()));
  }

  /** Only the shots that one of the two fails add to the variance of their difference. */
  private static boolean clearlyWorse(Score score, Score best) {
    BitSet differing = (BitSet) score.failed().clone();
    differing.xor(best.failed());
    return score.shots() < best.shots()
        || (score.failures() > CLEAR_GAIN * best.failures()
            && score.failures() - best.failures() > SIGMAS * Math.sqrt(differing.cardinality()));
  }

  private Score score(Design design, Limits limits) {
    Score score =
        Score.of(
            design,
            index -> noise.draw(seed, index),
            (index, shot, answer) -> rule.fails(shot, answer.decoding()),
            limits);
    spent += score.work();
    if (Boolean.getBoolean("trace"))
      System.err.printf(
          "  p=%.4f %s: %d/%d %.1f%n",
          p, Neighbours.spelt(design), score.failures(), score.shots(), spent / (double) allowance);
    return score;
  }

  private Noise noise() {
    return draft.problem() instanceof CssProblem css
        ? Noise.withErasures(new CssProblem(css.checks(), css.graphs(), p, css.erasures()), 1)
        : Noise.of(draft.problem(), p / designP);
  }

  private static int bits(Design design) {
    return design.algorithm().arithmetic().messageBits();
  }
}
