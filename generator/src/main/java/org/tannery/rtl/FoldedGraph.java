package org.tannery.rtl;

import static org.tannery.decoder.Arithmetic.unsignedBits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.SparseMatrix;
import org.tannery.decoder.Part;
import org.tannery.memory.Rom;

/** The tables that the folded shape walks, one edge a clock. */
record FoldedGraph(
    Sizes s,
    String ports,
    int variables,
    int resultBits,
    List<Integer> fullRows,
    List<Integer> emptyRows,
    List<Integer> lastSlots,
    Rom neighbours,
    @Nullable Rom traits) {

  static FoldedGraph of(Sizes sizes, Part part, String module, String ports) {
    int[] weights = part.checks().rowWeights();
    List<Integer> rows =
        part.schedule().layers().stream().flatMap(layer -> layer.checks().stream()).toList();
    Rom neighbours =
        new Rom(
            module + "_neighbours",
            "The variable of each edge, row by row.",
            unsignedBits(part.variables() - 1),
            rows.stream()
                .flatMapToInt(row -> Arrays.stream(part.checks().row(row)))
                .mapToObj(BigInteger::valueOf)
                .toList());
    return new FoldedGraph(
        sizes,
        ports,
        part.variables(),
        part.resultBits(),
        rows,
        IntStream.range(0, weights.length).filter(row -> weights[row] == 0).boxed().toList(),
        rows.stream().map(row -> weights[row] - 1).toList(),
        neighbours,
        traits(sizes, part, module + "_traits"));
  }

  private static @Nullable Rom traits(Sizes sizes, Part part, String module) {
    if (part.observables() == null) {
      return null;
    }
    SparseMatrix columns = part.observables().transpose();
    List<BigInteger> words = new ArrayList<>();
    for (int v = 0; v < part.variables(); v++) {
      BigInteger word = BigInteger.valueOf(part.priors().get(v)).shiftLeft(part.resultBits());
      for (int observable : columns.row(v)) {
        word = word.setBit(observable);
      }
      words.add(word);
    }
    return new Rom(
        module,
        "The prior of each variable, above the observables that it flips.",
        sizes.posteriorBits() + part.resultBits(),
        words);
  }

  List<Rom> roms() {
    return traits == null ? List.of(neighbours) : List.of(neighbours, traits);
  }

  int variableBits() {
    return unsignedBits(variables - 1);
  }

  int checkBits() {
    return unsignedBits(fullRows.size() - 1);
  }

  int slotBits() {
    return unsignedBits(Collections.max(lastSlots));
  }
}
