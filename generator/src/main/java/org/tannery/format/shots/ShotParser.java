package org.tannery.format.shots;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads one format. It reads no further than it must, so that it can serve a live pipe. */
interface ShotParser {
  /**
   * Returns the next shot, or null after the last.
   *
   * @param number its number from 1, for messages
   */
  @Nullable BitSet next(long number);

  /** Releases what it holds. */
  void close();
}
