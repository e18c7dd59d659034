package org.tannery.decoder.side;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.side.ReadoutErrors.Misread;

/**
 * A model as it is while no herald fires and no result is in doubt. A graph is made from this one.
 * Its heralds are still among its detectors, but no mechanism lights them.
 *
 * <p>An error that happens only with a herald, or only by a wrong readout, still needs a variable.
 * So it stays, as rare as the rarest of the others.
 */
public final class QuietModel {
  /** That probability, if there are no others. */
  private static final double RARE = 1e-4;

  private final DetectorErrorModel model;
  private final DetectorErrorModel others;
  private final BitSet heralds;
  private final List<Misread> misreads = new ArrayList<>();

  /** For each herald, the probability of each error that it comes with. */
  private final Map<Integer, Map<Effect, Double>> outcomes = new TreeMap<>();

  /** Takes the results that are soft, whose errors are then no longer the model's. */
  public QuietModel(DetectorErrorModel whole, BitSet heralds, List<Misread> soft) {
    this.heralds = heralds;
    if (heralds.isEmpty() && soft.isEmpty()) {
      others = whole;
      model = whole;
      return;
    }
    Map<Effect, Double> kept = unheralded(whole);
    double rare = kept.values().stream().filter(each -> each > 0).min(Double::compare).orElse(RARE);
    soft.stream()
        .filter(each -> Arrays.stream(each.effect().detectors()).noneMatch(heralds::get))
        .forEach(each -> subtract(each, kept));
    others = like(whole, kept);
    Stream.concat(
            misreads.stream().map(Misread::effect),
            outcomes.values().stream().flatMap(own -> own.keySet().stream()))
        .filter(effect -> !effect.isSilent())
        .forEach(effect -> kept.merge(effect, rare, Math::max));
    model = like(whole, kept);
  }

  private Map<Effect, Double> unheralded(DetectorErrorModel whole) {
    Map<Effect, Double> kept = new LinkedHashMap<>();
    List<Effect> effects = Effect.ofColumns(whole.detectors(), whole.observables());
    double[] p = whole.priors();
    for (int m = 0; m < p.length; m++) {
      OptionalInt herald = Arrays.stream(effects.get(m).detectors()).filter(heralds::get).findAny();
      if (herald.isEmpty()) {
        kept.merge(effects.get(m), p[m], DetectorErrorModel::either);
      } else if (p[m] > 0) {
        outcomes
            .computeIfAbsent(herald.getAsInt(), key -> new LinkedHashMap<>())
            .merge(effects.get(m).renumbered(d -> heralds.get(d) ? -1 : d), p[m], Double::sum);
      }
    }
    return kept;
  }

  /** A wrong result may reach further than any of a round's own errors, and so need more rows. */
  private static DetectorErrorModel like(DetectorErrorModel whole, Map<Effect, Double> kept) {
    List<Effect> columns = List.copyOf(kept.keySet());
    int rows =
        columns.stream()
            .flatMapToInt(effect -> Arrays.stream(effect.detectors()))
            .reduce(whole.detectors().rows() - 1, Math::max);
    return DetectorErrorModel.of(
        whole.name(),
        Effect.matrix(rows + 1, columns, Effect::detectors),
        Effect.matrix(whole.observables().rows(), columns, Effect::observables),
        kept.values().stream().mapToDouble(each -> each).toArray());
  }

  /** A flip before a measurement is no wrong readout if the model has no error with that effect. */
  private void subtract(Misread misread, Map<Effect, Double> kept) {
    double all = kept.getOrDefault(misread.effect(), 0.0);
    double own = all < 0.5 ? Math.min(all, misread.probability()) : 0;
    kept.put(misread.effect(), (all - own) / (1 - 2 * own));
    misreads.add(new Misread(misread.result(), misread.effect(), own));
  }

  public DetectorErrorModel model() {
    return model;
  }

  /** Returns it without those rare errors. */
  public DetectorErrorModel others() {
    return others;
  }

  /** Nobody may change the set. */
  public BitSet heralds() {
    return heralds;
  }

  /** Returns the wrong readouts that were taken out, each with the probability that it had. */
  public List<Misread> misreads() {
    return misreads;
  }

  /** Tells whether nothing was taken out. */
  public boolean isWhole() {
    return heralds.isEmpty() && misreads.isEmpty();
  }

  /**
   * Returns what lowers the prior of each of so many variables.
   *
   * @param flips gives the variables of each of this model's {@link Mechanisms}
   */
  public List<List<Cue>> cues(int variables, IntFunction<int[]> flips) {
    List<List<Cue>> cues = Stream.<List<Cue>>generate(ArrayList::new).limit(variables).toList();
    Map<Effect, int[]> byEffect = new HashMap<>();
    List<Effect> effects = new Mechanisms(model).effects();
    IntStream.range(0, effects.size()).forEach(m -> byEffect.put(effects.get(m), flips.apply(m)));
    Function<Effect, IntStream> flipped =
        effect -> IntStream.of(byEffect.getOrDefault(effect, new int[0]));
    outcomes.forEach(
        (herald, own) -> {
          double all = own.values().stream().mapToDouble(p -> p).sum();
          Map<Integer, Double> given = new TreeMap<>();
          own.forEach(
              (effect, p) ->
                  flipped.apply(effect).forEach(v -> given.merge(v, p / all, Double::sum)));
          given.forEach(
              (v, p) -> cues.get(v).add(new Cue(true, herald, Mechanisms.llr(Math.min(0.5, p)))));
        });
    for (Misread each : misreads) {
      flipped.apply(each.effect()).forEach(v -> cues.get(v).add(new Cue(false, each.result(), 0)));
    }
    return cues;
  }
}
