package org.tannery.decoder.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.Progress;
import org.tannery.code.Code;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.RepeatingModel;
import org.tannery.decoder.rounds.Rounds;

/**
 * Another model of a core's experiment, in the core's own terms.
 *
 * @param model it, with the core's numbers for its detectors
 * @param numbers that number for each of its own detectors, of which it may have fewer
 * @param rounds its errors in the rounds of a streaming core; null for another core
 * @param measurements the core's, with its readout errors if it is a circuit; null if the core
 *     takes detectors
 */
public record NewerModel(
    DetectorErrorModel model,
    List<Integer> numbers,
    @Nullable RepeatingModel rounds,
    @Nullable Measurements measurements) {
  /**
   * Lays a code on the core of a model. A streaming core takes any number of rounds. A model that
   * lacks some detectors, such as a dead qubit's, is matched by their coordinates.
   *
   * @param own gives the core's own code, or null if that is not known
   */
  public static NewerModel of(
      Blueprint core, Supplier<@Nullable Code> own, Code code, Progress progress) {
    if (!(code instanceof DetectorErrorModel given)) {
      throw new InputException(
          code.name() + " has no probabilities; give a detector error model or a circuit");
    }
    int count = given.detectors().rows();
    Rounds length = core.stream().map(stream -> length(stream, count)).orElse(null);
    int wanted = length == null ? core.syndromeBits() : Math.toIntExact(length.detectors());
    List<Integer> numbers = count < wanted ? byCoordinates(given, own.get()) : List.of();
    if (numbers.isEmpty()) {
      compare(given, "detectors", count, wanted, progress);
      numbers = IntStream.range(0, count).boxed().toList();
    }
    compare(given, "observables", given.observables().rows(), core.correctionBits(), progress);
    DetectorErrorModel model = renumbered(given, numbers, wanted, core.correctionBits());
    return new NewerModel(
        model,
        numbers,
        length == null ? null : RepeatingModel.along(model, length),
        measurements(core, given, length));
  }

  /** Returns the rounds that have so many detectors, or else the core's own. */
  private static Rounds length(StreamProblem core, int detectors) {
    Rounds own = core.rounds();
    long more = detectors - own.detectors();
    long measured = own.measured() + more / own.size();
    return more == 0
            || more % own.size() != 0
            || !own.order().isEmpty()
            || measured + 1 < core.window()
        ? own
        : own.withMeasured(measured);
  }

  /** Returns nothing unless each detector has the coordinates of just one of the core's. */
  private static List<Integer> byCoordinates(DetectorErrorModel given, @Nullable Code own) {
    Map<String, Integer> known = new HashMap<>();
    double[][] places =
        own instanceof DetectorErrorModel model ? model.coordinates() : new double[0][];
    IntStream.range(0, places.length)
        .forEach(d -> known.merge(Arrays.toString(places[d]), d, (one, other) -> -1));
    List<Integer> numbers =
        Stream.of(given.coordinates())
            .map(place -> known.getOrDefault(Arrays.toString(place), -1))
            .toList();
    return numbers.contains(-1) || Set.copyOf(numbers).size() < numbers.size()
        ? List.of()
        : numbers;
  }

  /** A file that declares nothing ends at the last detector or observable that an error flips. */
  private static void compare(
      DetectorErrorModel model, String what, int count, int wanted, Progress progress) {
    String how = "it has " + count + " " + what + " where the core has " + wanted;
    if (count > wanted) {
      throw different(model, how);
    } else if (count < wanted) {
      progress.warn(
          model.name()
              + " may be another experiment: "
              + how
              + "; the errors of the rest get the largest prior");
    }
  }

  private static DetectorErrorModel renumbered(
      DetectorErrorModel model, List<Integer> numbers, int detectors, int observables) {
    if (numbers.size() == detectors && model.observables().rows() == observables) {
      return model;
    }
    List<Effect> effects =
        Effect.ofColumns(model.detectors(), model.observables()).stream()
            .map(each -> each.renumbered(numbers::get))
            .toList();
    return DetectorErrorModel.of(
        model.name(),
        Effect.matrix(detectors, effects, Effect::detectors),
        Effect.matrix(observables, effects, Effect::observables),
        model.priors());
  }

  /** The core forms detectors by its own map, so a circuit must measure as the core's does. */
  private static @Nullable Measurements measurements(
      Blueprint core, DetectorErrorModel given, @Nullable Rounds length) {
    Measurements own = core.measurements();
    Measurements theirs = given.measurements();
    if (own == null || theirs == null) {
      return own;
    }
    long count = length == null ? 1 : length.count();
    if (theirs.results(1) != own.results(count)) {
      throw different(
          given,
          "it has " + theirs.results(1) + " results where the core takes " + own.results(count));
    }
    List<Double> errors = theirs.frames().get(0).errors();
    List<MeasurementMap> frames = new ArrayList<>();
    for (MeasurementMap map : own.frames()) {
      int start =
          (int)
              own.resultsBefore(
                  frames.size() == own.frames().size() - 1
                      ? count - 1
                      : Math.min(frames.size(), count - 2));
      frames.add(
          new MeasurementMap(
              map.results(),
              map.detectors(),
              map.observables(),
              map.qubits(),
              errors.subList(start, start + map.results())));
    }
    return new Measurements(List.copyOf(frames), own.expected(), own.echoes());
  }

  static InputException different(DetectorErrorModel model, String how) {
    return new InputException(
        model.name()
            + " is a different graph from the core's: "
            + how
            + "; give a model of the same experiment, or generate a new core");
  }
}
