package org.tannery.rtl;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.Layer;
import org.tannery.decoder.Part;
import org.tannery.decoder.Shape;

/**
 * A check unit or a refresh unit of the rotating or wired shape. It serves the same place in every
 * layer.
 *
 * @param index that place
 * @param degree the most variables that it reads at once
 * @param served for each layer, its row or variable
 * @param reads for each layer, the registers that it reads; one entry stands for all layers
 * @param idleFrom the layer from which it must be mute, if there is one
 * @param priors for a refresh unit, the prior of each layer's variable
 */
record Unit(
    int index,
    int degree,
    List<Slot> served,
    List<List<Slot>> reads,
    @Nullable Integer idleFrom,
    List<Integer> priors) {

  /** A row, variable or register, or nothing where a list is padded. */
  record Slot(@Nullable Integer index) {
    static final Slot EMPTY = new Slot(null);
  }

  static List<Unit> checks(Part part) {
    return all(part, Layer::checks, part.checks()::row, served -> List.of());
  }

  static List<Unit> refreshes(Part part) {
    return all(
        part,
        Layer::refreshed,
        v -> new int[] {v},
        served ->
            served.stream()
                .map(slot -> slot.index() == null ? 0 : part.priors().get(slot.index()))
                .toList());
  }

  private static List<Unit> all(
      Part part,
      Function<Layer, List<Integer>> work,
      IntFunction<int[]> variables,
      Function<List<Slot>, List<Integer>> priors) {
    List<List<Integer>> layers = part.schedule().layers().stream().map(work).toList();
    boolean rotating = part.schedule().shape() == Shape.ROTATING;
    return IntStream.range(0, layers.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            place -> {
              List<Slot> served =
                  layers.stream()
                      .map(layer -> place < layer.size() ? new Slot(layer.get(place)) : Slot.EMPTY)
                      .toList();
              List<int[]> rows =
                  served.stream()
                      .limit(rotating ? 1 : served.size())
                      .map(
                          slot -> slot.index() == null ? new int[0] : variables.apply(slot.index()))
                      .toList();
              int degree = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
              // Nothing listens to an idle unit of the wired shape, so only a rotating one is
              // muted.
              Integer idleFrom =
                  rotating && served.contains(Slot.EMPTY) ? served.indexOf(Slot.EMPTY) : null;
              return new Unit(
                  place,
                  degree,
                  served,
                  rows.stream().map(row -> padded(row, degree)).toList(),
                  idleFrom,
                  priors.apply(served));
            })
        .toList();
  }

  /** Returns, for each input, the register that it reads in each layer. */
  List<List<Slot>> inputs() {
    return IntStream.range(0, degree)
        .mapToObj(input -> reads.stream().map(layer -> layer.get(input)).toList())
        .toList();
  }

  private static List<Slot> padded(int[] row, int degree) {
    return IntStream.range(0, degree)
        .mapToObj(i -> i < row.length ? new Slot(row[i]) : Slot.EMPTY)
        .toList();
  }
}
