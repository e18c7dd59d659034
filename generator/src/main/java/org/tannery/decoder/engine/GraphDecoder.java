package org.tannery.decoder.engine;

import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Controller;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.priors.SoftInput;

/** Runs passes over one graph. */
public interface GraphDecoder {
  /**
   * A pass that waits to be run.
   *
   * @param syndrome the graph's syndrome, without the checks that are switched off
   * @param soft its priors, if they come at run time
   * @param masked the variables that take the {@link Algorithm#maskedPrior}
   * @param kept the variables of a warm start, none of which is masked
   * @param whole whether the stop test is the {@link Graph#covered whole} one
   * @param limit the iterations, at least 1, after which it is cut short
   * @param listener takes the outcome, and may add further jobs
   */
  record PassJob(
      BitSet syndrome,
      @Nullable SoftInput soft,
      BitSet masked,
      BitSet kept,
      boolean whole,
      int limit,
      Consumer<Pass> listener) {
    /**
     * Returns the hard decision before the first iteration: the variables whose prior is negative.
     */
    public BitSet priorFlips() {
      if (soft == null) {
        return new BitSet();
      }
      long[] words = new long[(soft.size() + Long.SIZE - 1) / Long.SIZE];
      for (int v = 0; v < soft.size(); v++) {
        words[v / Long.SIZE] |= (long) (soft.prior(v) >>> 31) << v;
      }
      BitSet flips = BitSet.valueOf(words);
      flips.andNot(masked);
      return flips;
    }

    /** Returns the controller for its first iteration, the stop test before which has failed. */
    Controller start(Algorithm algorithm, Graph graph) {
      Controller controller = new Controller(algorithm, graph, soft, masked, limit);
      controller.next(
          graph.deferral() == null ? 1 : graph.countTested(syndrome, whole), BitSet::new);
      return controller;
    }
  }

  /** Takes a job on its graph, and may finish it at once. */
  default void run(Graph graph, PassJob job) {
    // Most jobs take this shortcut, which allocates nothing.
    if ((job.soft() == null || graph.slides()) && !graph.tolerates(job.syndrome(), job.whole())) {
      add(job);
      return;
    }
    BitSet flips = graph.slides() ? new BitSet() : job.priorFlips();
    if (flips.isEmpty()
        ? graph.tolerates(job.syndrome(), job.whole())
        : graph.solves(flips, job.syndrome())) {
      job.listener()
          .accept(new Pass(flips, true, graph.weight(flips, job.masked(), job.soft()), 0));
    } else {
      add(job);
    }
  }

  /** Does the same for a job that fails the stop test before its first iteration. */
  void add(PassJob job);

  /**
   * Works a little, and tells whether there was anything to do.
   *
   * @param hurry whether to work even if there are too few jobs to do so efficiently
   */
  default boolean advance(boolean hurry) {
    return false;
  }
}
