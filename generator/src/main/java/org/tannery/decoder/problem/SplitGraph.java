package org.tannery.decoder.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tannery.code.DetectorErrorModel;

/** Builds the graph of a model that is split into two bases, with its priors and its coupling. */
final class SplitGraph {
  /**
   * A mechanism with two parts still counts while its other part looks unflipped, because that
   * decision may be wrong. This is added to its log-likelihood ratio then.
   */
  private static final double UNSEEN_PARTNER = 1;

  private final BasisSplit split;

  /** For each variable, the probability that it flips by any mechanism. */
  private final List<Double> marginal;

  /** For each variable, the probability of the mechanism that it shares with each variable. */
  private final List<Map<Integer, Double>> shared;

  private SplitGraph(BasisSplit split) {
    this.split = split;
    int variables = split.variables().size();
    marginal = new ArrayList<>(Collections.nCopies(variables, 0.0));
    shared = Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(variables).toList();
    for (int m = 0; m < split.parts().size(); m++) {
      double p = split.mechanisms().probabilities().get(m);
      List<Integer> parts = split.parts().get(m);
      // A variable shares a mechanism of one part with itself.
      for (int i = 0; i < parts.size(); i++) {
        int v = parts.get(i);
        marginal.set(v, DetectorErrorModel.either(marginal.get(v), p));
        shared.get(v).merge(parts.get(parts.size() - 1 - i), p, DetectorErrorModel::either);
      }
    }
  }

  /** Returns the graph of the bases that have observables, with fixed priors. */
  static Graph separate(BasisSplit split, int medianPrior) {
    int kept = split.observedVariables();
    List<Double> probabilities = new SplitGraph(split).marginal.subList(0, kept);
    List<Integer> priors = Quantizer.of(probabilities, medianPrior).priors(probabilities);
    return split
        .mechanisms()
        .graph(
            split.variables().subList(0, kept),
            new Priors.PerVariable(priors),
            Coupling.NONE,
            split.unobservedDetectors());
  }

  /** Returns the graph of both bases, in which each sets the other's priors. */
  static Graph coupled(BasisSplit split, int medianPrior) {
    return new SplitGraph(split).coupled(medianPrior);
  }

  private Graph coupled(int medianPrior) {
    Quantizer scale = Quantizer.of(marginal, medianPrior);
    List<Integer> priors = new ArrayList<>();
    List<Integer> weights = new ArrayList<>();
    List<List<Coupling.Partner>> partners = new ArrayList<>();
    int observed = split.observedVariables();
    for (int v = 0; v < marginal.size(); v++) {
      priors.add(scale.prior(unaided(v)));
      weights.add(v < observed ? scale.prior(Mechanisms.llr(marginal.get(v))) : 0);
      partners.add(partners(v, scale));
    }
    return split
        .mechanisms()
        .graph(
            split.variables(),
            new Priors.PerVariable(priors, weights),
            new Coupling(partners).below(priors),
            split.unobservedDetectors());
  }

  /** Returns a variable's log-likelihood ratio while none of its partners is flipped. */
  private double unaided(int variable) {
    return shared.get(variable).entrySet().stream()
        .mapToDouble(
            each ->
                Mechanisms.llr(each.getValue()) + (each.getKey() == variable ? 0 : UNSEEN_PARTNER))
        .min()
        .orElseThrow();
  }

  /** Once a partner has flipped, the mechanism's probability is divided by the partner's. */
  private List<Coupling.Partner> partners(int variable, Quantizer scale) {
    return shared.get(variable).entrySet().stream()
        .filter(each -> each.getKey() != variable)
        .map(
            each ->
                new Coupling.Partner(
                    each.getKey(),
                    scale.prior(
                        Mechanisms.llr(each.getValue())
                            - Mechanisms.llr(marginal.get(each.getKey())))))
        .sorted(Comparator.comparingInt(Coupling.Partner::prior))
        .toList();
  }
}
