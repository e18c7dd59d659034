package org.tannery.decoder.engine;

import java.util.BitSet;
import java.util.function.Consumer;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.problem.Graph;

/** Runs passes over one graph. */
public interface GraphDecoder {
  /**
   * A pass that waits to be run.
   *
   * @param syndrome the graph's syndrome
   * @param masked the variables that take the {@link Graph#maskedPrior}
   * @param whole whether the stop test is the {@link Graph#covered whole} one
   * @param limit the iterations, at least 1, after which it is cut short
   * @param listener takes the outcome, and may add further jobs
   */
  record PassJob(
      BitSet syndrome, BitSet masked, boolean whole, int limit, Consumer<Pass> listener) {}

  /** Takes a job on its graph, and may finish it at once. */
  default void run(Graph graph, PassJob job) {
    // No prior is negative, so the stop test before the first iteration sees no flips.
    if (graph.tolerates(job.syndrome(), job.whole())) {
      job.listener().accept(new Pass(new BitSet(), true, 0, 0));
    } else {
      add(job);
    }
  }

  /** Does the same for a job whose syndrome is not zero on the checks of the stop test. */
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
