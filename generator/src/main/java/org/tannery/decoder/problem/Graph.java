package org.tannery.decoder.problem;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.algebra.SparseMatrix;

/**
 * One Tanner graph, ready to decode. A model that is split into two bases is still one graph here.
 * It then has two parts that share no edge.
 *
 * @param checks the check matrix, with a row for each check and a column for each variable
 * @param priors the variables' priors
 * @param readout what is reported of the variables that were found flipped
 * @param assumedSyndrome the checks that errors assumed in advance flip; see {@link Mechanisms}
 * @param coupling how flips lower the priors of other variables
 * @param untested the checks that the stop test leaves out: those of a basis with no observables.
 *     Nobody may change the set.
 */
public record Graph(
    SparseMatrix checks,
    Priors priors,
    Readout readout,
    List<Integer> assumedSyndrome,
    Coupling coupling,
    BitSet untested) {
  /** Makes a graph with fixed priors, in which every check is tested. */
  public Graph(SparseMatrix checks, Priors priors, Readout readout, List<Integer> assumedSyndrome) {
    this(checks, priors, readout, assumedSyndrome, Coupling.NONE, new BitSet());
  }

  /** Returns the number of variables. */
  public int variables() {
    return checks.columns();
  }

  /** Returns the number of edges. */
  public int edges() {
    return checks.ones();
  }

  /** Returns the length of a syndrome. */
  public int syndromeBits() {
    return checks.rows();
  }

  /** Returns the length of a result. */
  public int resultBits() {
    return readout.bits();
  }

  /** Returns the checks that have at least one variable, in order. */
  public int[] nonEmptyChecks() {
    int[] degrees = checks.rowWeights();
    return IntStream.range(0, degrees.length).filter(check -> degrees[check] > 0).toArray();
  }

  /** Returns the checks with no variable that the stop test looks at, or those that it does not. */
  public List<Integer> emptyChecks(boolean tested) {
    int[] degrees = checks.rowWeights();
    return IntStream.range(0, degrees.length)
        .filter(check -> degrees[check] == 0 && untested.get(check) != tested)
        .boxed()
        .toList();
  }

  /** Tells whether the stop test passes although these checks are not satisfied. */
  public boolean tolerates(BitSet unsatisfied) {
    int check = unsatisfied.nextSetBit(0);
    while (check >= 0 && untested.get(check)) {
      check = unsatisfied.nextSetBit(check + 1);
    }
    return check < 0;
  }

  /** Returns the weight of a set of flips, in which erased variables count for nothing. */
  public int weight(BitSet flipped, BitSet erased) {
    int weight = 0;
    for (int v = flipped.nextSetBit(0); v >= 0; v = flipped.nextSetBit(v + 1)) {
      weight += erased.get(v) ? 0 : priors.weight(v);
    }
    return weight;
  }
}
