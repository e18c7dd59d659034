package org.tannery.format.shots;

import java.util.function.Supplier;
import org.tannery.Internal;

/**
 * What the bits of a shot stand for.
 *
 * @param letter starts their names in the dets format
 * @param doubt gives advice for the case that a file holds something else, which ends where other
 *     advice can follow; empty if nothing else is likely
 */
@Internal
public record ShotContent(char letter, Supplier<String> doubt) {
  /** Detectors, or the checks of a code. */
  public static final ShotContent DETECTORS = new ShotContent('D', () -> "");

  /** Stim names sweep bits as it does results. */
  public static final ShotContent SWEEP_BITS = new ShotContent('M', () -> "");
}
