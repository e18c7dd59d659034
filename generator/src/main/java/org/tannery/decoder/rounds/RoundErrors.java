package org.tannery.decoder.rounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.mechanisms.Effect;

/**
 * The error mechanisms whose earliest detector is in one round. Each is a column.
 *
 * @param detectors a row for each {@link Rounds position}, counted from that round
 * @param observables a row for each observable
 * @param probabilities the probability of each
 */
public record RoundErrors(
    SparseMatrix detectors, SparseMatrix observables, List<Double> probabilities) {
  /** Stim's sums for two rounds may differ in their last digits. */
  private static final double TOLERANCE = 1e-6;

  /** One column. */
  record Mechanism(Effect effect, double probability) {
    static final Comparator<Mechanism> ORDER =
        Comparator.comparing(Mechanism::detectors, Arrays::compare)
            .thenComparing(each -> each.effect.observables(), Arrays::compare);

    int[] detectors() {
      return effect.detectors();
    }

    int first() {
      return detectors()[0];
    }

    int last() {
      return detectors()[detectors().length - 1];
    }
  }

  /** Returns some mechanisms as the columns of matrices with so many rows. */
  static RoundErrors of(int detectors, int observables, List<Mechanism> mechanisms) {
    List<Effect> effects = mechanisms.stream().map(Mechanism::effect).toList();
    return new RoundErrors(
        Effect.matrix(detectors, effects, Effect::detectors),
        Effect.matrix(observables, effects, Effect::observables),
        mechanisms.stream().map(Mechanism::probability).toList());
  }

  /** Returns all errors of a model, as if it were one round. */
  public static RoundErrors of(DetectorErrorModel model) {
    return new RoundErrors(
        model.detectors(), model.observables(), Arrays.stream(model.priors()).boxed().toList());
  }

  public DetectorErrorModel model(String name) {
    return DetectorErrorModel.of(
        name, detectors, observables, probabilities.stream().mapToDouble(p -> p).toArray());
  }

  /** Adds the mechanisms to a list, each with its effect changed. */
  void addTo(List<Mechanism> list, UnaryOperator<Effect> change) {
    List<Effect> effects = Effect.ofColumns(detectors, observables);
    for (int m = 0; m < effects.size(); m++) {
      list.add(new Mechanism(change.apply(effects.get(m)), probabilities.get(m)));
    }
  }

  /** Returns the probability of each effect. */
  Map<Effect, Double> byEffect() {
    Map<Effect, Double> merged = new LinkedHashMap<>();
    List<Effect> effects = Effect.ofColumns(detectors, observables);
    for (int m = 0; m < effects.size(); m++) {
      merged.merge(effects.get(m), probabilities.get(m), DetectorErrorModel::either);
    }
    return merged;
  }

  /** Tells whether an error that a detector sees flips an observable. */
  boolean flips(int observable) {
    int[] weights = detectors.columnWeights();
    return Arrays.stream(observables.row(observable)).anyMatch(m -> weights[m] > 0);
  }

  /** Tells whether another round has the same mechanisms, as likely and in the same order. */
  boolean repeats(RoundErrors other) {
    return detectors.equals(other.detectors)
        && observables.equals(other.observables)
        && IntStream.range(0, probabilities.size())
            .allMatch(
                m -> Math.abs(probabilities.get(m) / other.probabilities.get(m) - 1) < TOLERANCE);
  }
}
