package org.tannery.rtl;

import static org.tannery.decoder.Arithmetic.unsignedBits;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.decoder.Part;

/** The tables that the folded shape walks, one edge a clock. */
record FoldedGraph(
    Sizes s,
    String ports,
    int variables,
    int resultBits,
    List<Integer> fullRows,
    List<Integer> emptyRows,
    List<Integer> lastSlots,
    List<Integer> neighbours,
    List<Traits> traits) {

  /** What sets one mechanism of a detector error model apart. */
  record Traits(int prior, Constant observables) {}

  static FoldedGraph of(Sizes sizes, Part part, String ports) {
    int[] weights = part.checks().rowWeights();
    List<Integer> rows =
        part.schedule().layers().stream().flatMap(layer -> layer.checks().stream()).toList();
    return new FoldedGraph(
        sizes,
        ports,
        part.variables(),
        part.resultBits(),
        rows,
        IntStream.range(0, weights.length).filter(row -> weights[row] == 0).boxed().toList(),
        rows.stream().map(row -> weights[row] - 1).toList(),
        rows.stream().flatMap(row -> Arrays.stream(part.checks().row(row)).boxed()).toList(),
        traits(part));
  }

  private static List<Traits> traits(Part part) {
    if (part.observables() == null) {
      return List.of();
    }
    SparseMatrix columns = part.observables().transpose();
    return IntStream.range(0, part.variables())
        .mapToObj(
            v ->
                new Traits(
                    part.priors().get(v),
                    Constant.of(part.resultBits(), Arrays.stream(columns.row(v)).boxed().toList())))
        .toList();
  }

  int variableBits() {
    return unsignedBits(variables - 1);
  }

  int checkBits() {
    return unsignedBits(fullRows.size() - 1);
  }

  int edgeBits() {
    return unsignedBits(neighbours.size() - 1);
  }

  int slotBits() {
    return unsignedBits(Collections.max(lastSlots));
  }

  int traitBits() {
    return s.posteriorBits() + resultBits;
  }
}
