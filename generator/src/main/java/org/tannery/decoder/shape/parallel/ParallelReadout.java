package org.tannery.decoder.shape.parallel;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.SparseMatrix;
import org.tannery.decoder.Design;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.problem.Graph;
import org.tannery.decoder.problem.Readout;

/**
 * The template model of the logic that reads a parallel graph's hard decision: the stop test, the
 * result and the weight.
 *
 * @param pipelined whether the weight is summed in two clocks
 */
record ParallelReadout(
    String prefix, Graph graph, int weightBits, boolean erases, boolean weighs, boolean pipelined) {
  /** A longer sum slows simulators and synthesis, and saves no logic. */
  static final int GROUP_SIZE = 252;

  /** So many variables still form one group, since a tiny second one would add an adder's delay. */
  private static final int LARGEST_GROUP = 280;

  /** A row of a matrix, whose variables' flips are XORed with one more bit. */
  record ParityRow(int index, List<Integer> variables) {
    int count() {
      return variables.size() + 1;
    }
  }

  /** Variables whose flips weigh the same, and which share a population count. */
  record WeightGroup(int index, int weight, List<Integer> variables) {}

  static ParallelReadout of(Design design, Datapath datapath) {
    return new ParallelReadout(
        design.prefix(),
        datapath.graph(),
        design.widths().weight(),
        design.algorithm().erases(design.problem()),
        design.algorithm().weighs(),
        datapath.timing().pipelinesWeight());
  }

  List<Integer> variables() {
    return IntStream.range(0, graph.variables()).boxed().toList();
  }

  boolean partial() {
    return !graph.untested().isEmpty();
  }

  List<ParityRow> tests() {
    return rows(graph.checks()).filter(row -> !graph.untested().get(row.index())).toList();
  }

  /** Returns how many of those tests every window must pass, or null if that is all. */
  @Nullable Integer settled() {
    List<ParityRow> tests = tests();
    int settled = (int) tests.stream().filter(row -> row.index() < graph.covered(false)).count();
    return settled < tests.size() ? settled : null;
  }

  /** Returns the checks whose syndrome bits nothing reads. */
  List<Integer> unusedChecks() {
    return graph.emptyChecks(false);
  }

  List<ParityRow> observables() {
    return graph.readout() instanceof Readout.Observables read
        ? rows(read.matrix()).toList()
        : List.of();
  }

  List<WeightGroup> weightGroups() {
    Map<Integer, List<Integer>> byWeight =
        variables().stream()
            .filter(v -> graph.priors().weight(v) > 0)
            .collect(groupingBy(graph.priors()::weight, TreeMap::new, toList()));
    List<WeightGroup> groups = new ArrayList<>();
    byWeight.forEach(
        (weight, variables) -> {
          int size = variables.size() <= LARGEST_GROUP ? LARGEST_GROUP : GROUP_SIZE;
          for (int from = 0; from < variables.size(); from += size) {
            int to = Math.min(variables.size(), from + size);
            groups.add(new WeightGroup(groups.size(), weight, variables.subList(from, to)));
          }
        });
    return groups;
  }

  private static Stream<ParityRow> rows(SparseMatrix matrix) {
    return IntStream.range(0, matrix.rows())
        .mapToObj(row -> new ParityRow(row, Arrays.stream(matrix.row(row)).boxed().toList()));
  }
}
