package org.tannery.format.shots;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;

/**
 * What the bits of a shot stand for.
 *
 * @param letter starts their names in the dets format
 * @param doubt gives advice for the case that a file holds something else, which ends where other
 *     advice can follow; empty if nothing else is likely
 * @param ratios null unless a file holds log-likelihood ratios, of which this makes the bits
 */
@Internal
public record ShotContent(char letter, Supplier<String> doubt, @Nullable Ratios ratios) {
  /**
   * How a row of log-likelihood ratios is rounded.
   *
   * @param bits those that each gives
   * @param warnings is told if the values seem not to be ratios
   */
  @Internal
  public record Ratios(int bits, Function<double[], BitSet> pack, Consumer<String> warnings) {}

  /** Makes the content of a file that holds bits. */
  public ShotContent(char letter, Supplier<String> doubt) {
    this(letter, doubt, null);
  }

  /** Detectors, or the checks of a code. */
  public static final ShotContent DETECTORS = new ShotContent('D', () -> "");

  /** Stim names sweep bits as it does results. */
  public static final ShotContent SWEEP_BITS = new ShotContent('M', () -> "");
}
