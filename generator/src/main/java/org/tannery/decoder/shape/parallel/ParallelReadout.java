package org.tannery.decoder.shape.parallel;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.graph.Deferral;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.Priors;
import org.tannery.decoder.microarchitecture.Timing;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.shape.GraphModel;
import org.tannery.decoder.shape.GraphModel.ParityRow;

/**
 * The template model of the logic that reads a parallel graph's hard decision: the stop test, the
 * result and the weight.
 *
 * @param split whether the registers lie in modules of their own, and give only their signs
 * @param screens the variables that must be sound to count in the result
 */
record ParallelReadout(GraphModel common, boolean split, Map<Integer, Screen> screens) {
  /** A longer sum slows simulators and synthesis, and saves no logic. */
  static final int GROUP_SIZE = 252;

  /** So many variables still form one group, since a tiny second one would add an adder's delay. */
  private static final int LARGEST_GROUP = 280;

  /** A group that is counted in a short clock, or after the rotation has been undone. */
  private static final int SMALL_GROUP = 36;

  /**
   * Variables whose flips weigh the same or have live weights, and which share a population count.
   */
  record WeightGroup(int index, int weight, List<Integer> variables) {}

  /** A variable, with the places of its checks among the {@link #tests}. */
  record Screen(int index, List<Integer> tests) {}

  static ParallelReadout of(GraphModel common, boolean split) {
    Graph graph = common.graph();
    Deferral deferral = graph.deferral();
    Map<Integer, Screen> screens = new TreeMap<>();
    if (deferral != null) {
      int[][] columns = graph.checks().transpose().toArrays();
      int[] results = graph.observables().columnWeights();
      for (int v = 0; v < columns.length; v++) {
        if (results[v] > 0 && deferral.screens(columns[v], graph)) {
          IntStream tests = Arrays.stream(columns[v]).map(check -> place(graph, check));
          screens.put(v, new Screen(v, tests.boxed().toList()));
        }
      }
    }
    return new ParallelReadout(common, split, screens);
  }

  /** Returns the place of a check among the {@link #tests}. */
  static int place(Graph graph, int check) {
    return check - graph.untested().get(0, check).cardinality();
  }

  /** Returns the net that has the outcome of those tests in the clock that the controller reads. */
  String failed() {
    return common.staged() ? "unsatisfied_q" : common.switches() ? "counted" : "unsatisfied";
  }

  /**
   * Tells whether the weight leaves out erased variables. Only a first pass is weighed for joint
   * decoding, so that alone needs no mask.
   */
  boolean masks() {
    Algorithm algorithm = common.design().algorithm();
    return common.design().erasureBits() > 0 || (algorithm.joint() && algorithm.compares());
  }

  /** Tells whether there is a clock to spare after counting the flips of each group. */
  boolean registersCounts() {
    return weighingClocks() >= 2;
  }

  /** Tells whether there is another after adding up the groups. */
  boolean registersSum() {
    return weighingClocks() >= 3;
  }

  private int weighingClocks() {
    Timing timing = common.datapath().timing();
    return timing.stages() + timing.weighing();
  }

  /** Tells whether a rotation must be undone before an early stop test. */
  boolean unwinds() {
    return common.design().algorithm().stopRule().early()
        && common.datapath().schedule().rotation() != null;
  }

  /** Returns the orbits of that rotation. */
  List<int[]> orbits() {
    return requireNonNull(common.datapath().schedule().rotation()).cycles();
  }

  int turnBits() {
    return Widths.unsignedBits(common.datapath().schedule().period() - 1);
  }

  /** Returns the most variables in a group, among so many that weigh the same. */
  int groupSize(int variables) {
    if (common.staged() || common.datapath().timing().weighing() == 1) {
      return SMALL_GROUP;
    }
    return variables <= LARGEST_GROUP ? LARGEST_GROUP : GROUP_SIZE;
  }

  List<Integer> variables() {
    return IntStream.range(0, common.graph().variables()).boxed().toList();
  }

  boolean partial() {
    return !common.graph().untested().isEmpty();
  }

  List<ParityRow> tests() {
    Graph graph = common.graph();
    return ParityRow.of(graph.checks()).filter(row -> !graph.untested().get(row.index())).toList();
  }

  List<Run> testedRuns() {
    return Run.of(tests().stream().map(ParityRow::index));
  }

  /** Returns how many of those tests every window must pass, or null if that is all. */
  @Nullable Integer settled() {
    List<ParityRow> tests = tests();
    int settled =
        (int) tests.stream().filter(row -> row.index() < common.graph().covered(false)).count();
    return settled < tests.size() ? settled : null;
  }

  List<WeightGroup> weightGroups() {
    Priors priors = common.graph().priors();
    Map<Integer, List<Integer>> byWeight =
        variables().stream()
            .filter(v -> priors.weight(v) > 0)
            .collect(
                groupingBy(
                    v -> common.weighsLive() ? 1 : priors.weight(v), TreeMap::new, toList()));
    List<WeightGroup> groups = new ArrayList<>();
    byWeight.forEach(
        (weight, variables) -> {
          int size = groupSize(variables.size());
          for (int from = 0; from < variables.size(); from += size) {
            int to = Math.min(variables.size(), from + size);
            groups.add(new WeightGroup(groups.size(), weight, variables.subList(from, to)));
          }
        });
    return groups;
  }
}
