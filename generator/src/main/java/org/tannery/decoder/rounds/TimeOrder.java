package org.tannery.decoder.rounds;

import java.util.Optional;
import org.tannery.InputException;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.mechanisms.Mechanisms;

/**
 * Finds the rounds of a model however it numbers its detectors. A code may repeat in space too, and
 * a window that slid along the qubits would decode poorly.
 */
final class TimeOrder {
  private final DetectorErrorModel model;
  private final DetectorKinds kinds;

  private TimeOrder(DetectorErrorModel model, DetectorKinds kinds) {
    this.model = model;
    this.kinds = kinds;
  }

  /**
   * Follows the coordinates if one is surely time. Otherwise it takes the first order in whose
   * rounds every observable can flip, or failing that the model's own. That one is kept where it
   * can be, since a pipe in that order can be decoded as it arrives.
   */
  static RepeatingModel rounds(DetectorErrorModel model, DetectorKinds kinds) {
    TimeOrder search = new TimeOrder(model, kinds);
    Mechanisms mechanisms = new Mechanisms(model);
    Optional<TimeAxis> axis = TimeAxis.of(model.coordinates(), mechanisms.effects());
    if (axis.filter(TimeAxis::certain).isPresent()) {
      return axis.filter(TimeAxis::followed)
          .flatMap(time -> search.recurring(Timeline.AS_NUMBERED))
          .orElseGet(() -> search.along(axis.orElseThrow().timeline()));
    }
    return search
        .recurring(Timeline.AS_NUMBERED)
        .or(() -> axis.map(TimeAxis::timeline).flatMap(search::recurring))
        .or(() -> CheckChains.timeline(mechanisms).flatMap(search::recurring))
        .orElseGet(() -> search.along(Timeline.AS_NUMBERED));
  }

  private RepeatingModel along(Timeline timeline) {
    return new RoundFinder(model, kinds, timeline).find();
  }

  private Optional<RepeatingModel> recurring(Timeline timeline) {
    try {
      return Optional.of(along(timeline)).filter(found -> found.transientObservables().isEmpty());
    } catch (InputException noRounds) {
      return Optional.empty();
    }
  }
}
