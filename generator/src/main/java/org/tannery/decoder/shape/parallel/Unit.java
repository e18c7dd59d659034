package org.tannery.decoder.shape.parallel;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A check unit or a bias unit of the rotating or wired shape. It handles the same position in every
 * layer.
 *
 * @param index that position
 * @param served for each layer, its row or variable
 * @param reads for each phase, the registers that it reads, padded to the same number
 * @param replaced how many of its first results are new posteriors. The rest are changes to add.
 * @param idle for each layer, 1 if it must send zeros; empty if it never must
 */
record Unit(
    int index, List<Slot> served, List<List<Slot>> reads, int replaced, List<Integer> idle) {
  /** A row, variable or register, or nothing where a list is padded. */
  record Slot(@Nullable Integer index) {
    static final Slot EMPTY = new Slot(null);
  }

  /** Returns the most variables that it reads at once. */
  int degree() {
    return reads.get(0).size();
  }

  /** Returns, for each input, the register that it reads in each phase. */
  List<List<Slot>> inputs() {
    return IntStream.range(0, degree())
        .mapToObj(input -> reads.stream().map(phase -> phase.get(input)).toList())
        .toList();
  }

  /** Returns how many results are posteriors. A template takes null as none. */
  @Nullable Integer posteriorResults() {
    return replaced == 0 ? null : replaced;
  }

  /** Likewise returns how many are changes. */
  @Nullable Integer changeResults() {
    return replaced == degree() ? null : degree() - replaced;
  }
}
