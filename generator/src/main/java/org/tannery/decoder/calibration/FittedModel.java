package org.tannery.decoder.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.Progress;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.io.Text;

/**
 * Turns {@link Correlations} into a probability for each mechanism of their model. It starts with
 * the largest sets of detectors, and takes their errors off the sums of the sets within them. Each
 * estimate is drawn towards the model's own value, the more so the less sure it is.
 */
public final class FittedModel {
  /** A detector is dead if it stays dark where so many events are expected. */
  private static final int EXPECTED_EVENTS = 20;

  /** It is dead too if it is surely lit in more than this share of the shots, and should not be. */
  private static final double RANDOM = 0.4;

  /** There are enough shots if this share of the probability is known to within half. */
  private static final double KNOWN_SHARE = 0.75;

  /** The mechanisms that light the same detectors, which no correlation tells apart. */
  private static final class Group {
    final Effect lit;
    final List<Integer> members = new ArrayList<>();
    double own;
    double fitted;

    /** The factor on the shots that would give it to within half. */
    double wanted;

    Group(Effect lit) {
      this.lit = lit;
    }
  }

  private final Correlations counts;
  private final Mechanisms mechanisms;
  private final BitSet dead;
  private final List<Group> groups;

  private FittedModel(Correlations counts) {
    this.counts = counts;
    mechanisms = counts.mechanisms();
    dead = dead();
    Map<Effect, Group> bySet = new LinkedHashMap<>();
    for (int m = 0; m < mechanisms.effects().size(); m++) {
      Group group =
          bySet.computeIfAbsent(mechanisms.effects().get(m).on(d -> !dead.get(d)), Group::new);
      group.members.add(m);
      group.own += attenuation(m);
    }
    groups =
        bySet.values().stream()
            .sorted(Comparator.comparingInt(group -> -group.lit.detectors().length))
            .toList();
    List<List<Group>> fitted =
        Stream.<List<Group>>generate(ArrayList::new).limit(mechanisms.detectors()).toList();
    for (Group group : groups) {
      fit(group, group.lit.isSilent() ? List.of() : fitted.get(group.lit.detectors()[0]));
      Arrays.stream(group.lit.detectors()).forEach(d -> fitted.get(d).add(group));
    }
  }

  /** Returns the model that was counted with its fitted probabilities, and warns of their flaws. */
  public static DetectorErrorModel of(
      DetectorErrorModel model, Correlations counts, Progress progress) {
    FittedModel fit = new FittedModel(counts);
    fit.warn(progress);
    double[] p = model.priors();
    for (Group group : fit.groups) {
      for (int m : group.members) {
        int column = fit.mechanisms.column(m);
        double own = -StrictMath.expm1(-fit.attenuation(m) * group.fitted / group.own) / 2;
        p[column] = p[column] > 0.5 ? 1 - own : own;
      }
    }
    SparseMatrix rows = model.detectors();
    return new DetectorErrorModel(
        model.name(),
        SparseMatrix.generate(
            rows.rows(),
            rows.columns(),
            d -> fit.dead.get(d) ? IntStream.empty() : Arrays.stream(rows.row(d))),
        model.observables(),
        p,
        model.coordinates(),
        model.measurements());
  }

  /** An error of probability 1/2 counts as a little less, so that it has a finite one. */
  private double attenuation(int mechanism) {
    return -StrictMath.log1p(-2 * Math.min(0.499, mechanisms.probabilities().get(mechanism)));
  }

  private BitSet dead() {
    double[] expected = new double[mechanisms.detectors()];
    for (int m = 0; m < mechanisms.effects().size(); m++) {
      for (int d : mechanisms.effects().get(m).detectors()) {
        expected[d] = DetectorErrorModel.either(expected[d], mechanisms.probabilities().get(m));
      }
    }
    double shots = (double) counts.shots();
    return BitSets.of(
        IntStream.range(0, expected.length)
            .filter(
                d ->
                    counts.lit(d) == 0
                        ? expected[d] * shots >= EXPECTED_EVENTS
                        : expected[d] < RANDOM
                            && (double) counts.lit(d) > RANDOM * shots + 2 * Math.sqrt(shots)));
  }

  /**
   * Takes the groups that are done and share its first detector, among which are all that hold it.
   */
  private void fit(Group group, List<Group> done) {
    Optional<Integer> counted =
        group.members.stream()
            .filter(
                m -> mechanisms.effects().get(m).detectors().length <= Correlations.MOST_DETECTORS)
            .findFirst();
    group.fitted = group.own;
    if (counted.isEmpty() || group.lit.isSilent()) {
      return;
    }
    Correlations.Attenuation all = counts.attenuation(counted.get(), dead);
    double estimate =
        all.sum()
            - done.stream()
                .filter(other -> holds(other.lit, group.lit))
                .mapToDouble(other -> other.fitted)
                .sum();
    // A count of n has the variance n, and one of 0 is not certain either.
    double step = 2.0 / (double) counts.shots();
    double error = Math.sqrt(all.variance() + step * step);
    double spread = Math.max(group.own, estimate - group.own - error);
    double trust = spread * spread / (spread * spread + error * error);
    group.fitted =
        Math.max(Math.min(group.own, error) / 2, group.own + trust * (estimate - group.own));
    group.wanted =
        4 * Math.max(all.variance(), step * group.fitted) / (group.fitted * group.fitted);
  }

  private static boolean holds(Effect larger, Effect smaller) {
    for (int detector : smaller.detectors()) {
      if (Arrays.binarySearch(larger.detectors(), detector) < 0) {
        return false;
      }
    }
    return true;
  }

  private void warn(Progress progress) {
    if (!dead.isEmpty()) {
      progress.warn(
          Text.format(
              "%,d detectors, from D%d on, are never lit or look random, so the fit takes them for dead and no error lights them; check the shots' format if no qubit is dead",
              dead.cardinality(), dead.nextSetBit(0)));
    }
    double left = KNOWN_SHARE * groups.stream().mapToDouble(group -> group.own).sum();
    double factor = 0;
    for (Group group :
        groups.stream().sorted(Comparator.comparingDouble(each -> each.wanted)).toList()) {
      factor = left > 0 ? group.wanted : factor;
      left -= group.own;
    }
    if (factor > 1) {
      progress.warn(
          Text.format(
              "%,d shots are too few to fit this model, so many errors keep nearly their old probabilities; give at least %,d",
              counts.shots(),
              BigDecimal.valueOf(factor * (double) counts.shots())
                  .round(new MathContext(1, RoundingMode.UP))
                  .longValue()));
    }
  }
}
