package org.tannery.batch;

import java.util.BitSet;
import org.tannery.decoder.Pass;

/** Runs passes over one part. */
interface PartDecoder {
  /** A pass that waits to be run. */
  interface Job {
    /** Returns the part's syndrome, which is not zero. */
    BitSet syndrome();

    BitSet erased();

    /** Takes the outcome, and may add further jobs. */
    void finish(Pass pass);
  }

  /** Takes a job, and may finish it at once. */
  void add(Job job);

  /**
   * Works a little, and tells whether there was anything to do.
   *
   * @param hurry whether to work even on too few jobs to be efficient
   */
  default boolean advance(boolean hurry) {
    return false;
  }
}
