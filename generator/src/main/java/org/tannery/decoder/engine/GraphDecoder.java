package org.tannery.decoder.engine;

import java.util.BitSet;
import java.util.function.Consumer;
import org.tannery.decoder.algorithm.Pass;

/** Runs passes over one graph. */
public interface GraphDecoder {
  /**
   * A pass that waits to be run.
   *
   * @param syndrome the graph's syndrome, which is not zero on the checks of the stop test
   * @param erased the variables whose prior is zero
   * @param listener takes the outcome, and may add further jobs
   */
  record PassJob(BitSet syndrome, BitSet erased, Consumer<Pass> listener) {}

  /** Takes a job, and may finish it at once. */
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
