package org.tannery.decoder.problem;

import java.util.List;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.graph.Graph;

/** Predicting the observable flips of a detector error model, on one graph. */
public sealed interface ModelProblem extends Problem permits DemProblem, StreamProblem {
  Graph graph();

  /** Returns the model of its shots. A block has one only if it has {@link DemProblem#errors}. */
  DetectorErrorModel shots();

  /** Returns the mean probability of a mechanism, or 1 if there is none. */
  double meanProbability();

  /** Returns this problem with other priors. No weight and no partner's prior may exceed them. */
  ModelProblem withPriors(List<Integer> priors);

  @Override
  default List<Graph> graphs() {
    return List.of(graph());
  }

  @Override
  default List<Role> roles() {
    return List.of(Role.DETECTORS);
  }
}
