package org.tannery.decoder.graph;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.SparseMatrix;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.priors.SoftInput;

/**
 * One Tanner graph, ready to decode. A model that is split into two bases is still one graph here.
 * It then has two parts that share no edge.
 *
 * @param checks the check matrix, with a row for each check and a column for each variable
 * @param priors the variables' priors
 * @param readout what is reported of the variables that were found flipped
 * @param assumedSyndrome the checks that errors assumed in advance flip; see {@code Mechanisms}
 * @param coupling how flips lower the priors of other variables
 * @param untested the checks that the stop test leaves out: those of a basis with no observables.
 *     Nobody may change the set.
 * @param sliding what changes along a stream; null if the graph is no window
 * @param soft how a user gives other priors at run time; null if they never do
 * @param live null unless its priors follow the device
 */
public record Graph(
    SparseMatrix checks,
    Priors priors,
    Readout readout,
    List<Integer> assumedSyndrome,
    Coupling coupling,
    BitSet untested,
    @Nullable Sliding sliding,
    @Nullable SoftFormat soft,
    @Nullable LivePriors live) {
  /** Makes a graph that is no window. */
  public Graph(
      SparseMatrix checks,
      Priors priors,
      Readout readout,
      List<Integer> assumedSyndrome,
      Coupling coupling,
      BitSet untested) {
    this(checks, priors, readout, assumedSyndrome, coupling, untested, null, null, null);
  }

  /** Makes a graph with fixed priors, in which every check is tested. */
  public Graph(SparseMatrix checks, Priors priors, Readout readout, List<Integer> assumedSyndrome) {
    this(checks, priors, readout, assumedSyndrome, Coupling.NONE, new BitSet());
  }

  /**
   * Returns this graph with other priors, which no partner's prior may exceed.
   *
   * @param keepsWeights whether a weight changes only if it would exceed its prior
   */
  public Graph withPriors(List<Integer> wanted, boolean keepsWeights) {
    List<Integer> values = soft == null ? wanted : wanted.stream().map(soft::fitted).toList();
    List<Integer> weights =
        IntStream.range(0, values.size())
            .mapToObj(v -> keepsWeights ? Math.min(values.get(v), priors.weight(v)) : values.get(v))
            .toList();
    return new Graph(
        checks,
        new Priors.PerVariable(values, weights),
        readout,
        assumedSyndrome,
        coupling.below(values),
        untested,
        sliding,
        soft,
        live);
  }

  /** Returns this graph with priors at run time. Its own are limited to their range. */
  public Graph withSoft(SoftFormat format) {
    Priors limited =
        priors instanceof Priors.Uniform same
            ? new Priors.Uniform(format.fitted(same.value()))
            : priors;
    Graph graph =
        new Graph(
            checks, limited, readout, assumedSyndrome, coupling, untested, sliding, format, live);
    return priors instanceof Priors.PerVariable own ? graph.withPriors(own.values(), true) : graph;
  }

  public Graph withLive(@Nullable LivePriors following) {
    return new Graph(
        checks, priors, readout, assumedSyndrome, coupling, untested, sliding, soft, following);
  }

  /** Returns this graph with more checks left out of the stop test. */
  public Graph withUntested(BitSet more) {
    BitSet all = (BitSet) untested.clone();
    all.or(more);
    return new Graph(checks, priors, readout, assumedSyndrome, coupling, all, sliding, soft, live);
  }

  public @Nullable SideInformation side() {
    return live == null ? null : live.side();
  }

  public @Nullable PriorSlots slots() {
    return live == null ? null : live.slots();
  }

  /** Tells whether a load can raise the priors that partners give. */
  public boolean raises() {
    return live != null && soft != null && coupling.exists();
  }

  /** Tells whether a pass starts from priors that come at run time, which then have a sign. */
  public boolean startsFromGiven() {
    return !slides() && (soft != null || live != null);
  }

  /**
   * Tells whether it starts from constants all the same. That saves a window a multiplexer on every
   * bit of its posteriors. The first update of a variable's bias then makes up the difference.
   */
  public boolean catchesUp() {
    return slides() && live != null;
  }

  /** Tells whether it decodes codewords, which have priors but no syndrome. */
  public boolean classical() {
    return soft != null && soft.classical();
  }

  /** Tells whether this is the graph of a sliding window. */
  public boolean slides() {
    return sliding != null;
  }

  public @Nullable Deferral deferral() {
    return sliding == null ? null : sliding.deferral();
  }

  /** Tells whether some variables exist only in a window that forgets its past. */
  public boolean forgets() {
    return sliding != null && sliding.presences().contains(Presence.FORGETTING);
  }

  public @Nullable WarmStart warmStart() {
    return sliding == null ? null : sliding.warmStart();
  }

  public Presence presence(int variable) {
    return sliding == null ? Presence.ALWAYS : sliding.presences().get(variable);
  }

  /** Returns how many checks, from the first on, a whole or a partial stop test covers. */
  public int covered(boolean whole) {
    return whole || sliding == null ? syndromeBits() : sliding.settled();
  }

  /** Tells whether its result is a model's observables, and not the flips themselves. */
  public boolean observes() {
    return readout instanceof Readout.Observables;
  }

  /** Returns the matrix of a model's result, which has a column for each variable. */
  public SparseMatrix observables() {
    return ((Readout.Observables) readout).matrix();
  }

  public int variables() {
    return checks.columns();
  }

  public int edges() {
    return checks.ones();
  }

  public int syndromeBits() {
    return checks.rows();
  }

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

  /**
   * Tells whether a whole or a partial stop test passes although these checks are not satisfied.
   */
  public boolean tolerates(BitSet unsatisfied, boolean whole) {
    int check = unsatisfied.nextSetBit(0);
    while (check >= 0 && untested.get(check)) {
      check = unsatisfied.nextSetBit(check + 1);
    }
    return check < 0 || check >= covered(whole);
  }

  /** Returns how many checks a whole stop test looks at. */
  public int testedChecks() {
    return syndromeBits() - untested.cardinality();
  }

  /** Counts those of some unmet checks that a whole or a partial stop test looks at. */
  public int countTested(BitSet unmet, boolean whole) {
    BitSet tested = unmet.get(0, covered(whole));
    tested.andNot(untested);
    return tested.cardinality();
  }

  /** Tells whether some flips pass the whole stop test. */
  public boolean solves(BitSet flipped, BitSet syndrome) {
    for (int check = 0; check < syndromeBits(); check++) {
      boolean odd = syndrome.get(check);
      for (int v : checks.row(check)) {
        odd ^= flipped.get(v);
      }
      if (odd && !untested.get(check)) {
        return false;
      }
    }
    return true;
  }

  /** Returns by how much a variable's weight is below its prior. */
  public int discount(int variable) {
    return priors.of(variable) - priors.weight(variable);
  }

  /** Tells whether a variable's weight follows its live prior. One of 0 stays so. */
  public boolean weighsLive(int variable) {
    return live != null && priors.weight(variable) > 0;
  }

  /** Returns the weight of a set of flips, in which erased variables count for nothing. */
  public int weight(BitSet flipped, BitSet erased, @Nullable SoftInput given) {
    if (priors instanceof Priors.Uniform && erased.isEmpty()) {
      return flipped.cardinality();
    }
    int weight = 0;
    for (int v = flipped.nextSetBit(0); v >= 0; v = flipped.nextSetBit(v + 1)) {
      weight +=
          given != null && weighsLive(v)
              ? Math.max(0, given.prior(v) - discount(v))
              : erased.get(v) ? 0 : priors.weight(v);
    }
    return weight;
  }
}
