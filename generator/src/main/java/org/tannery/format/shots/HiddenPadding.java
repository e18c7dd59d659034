package org.tannery.format.shots;

import java.util.BitSet;

/**
 * Notices b8 shots that have observables appended, although they are read without them.
 *
 * <p>Each such shot is longer than it is taken to be, and ends in padding. So the bits that would
 * be that padding are always zero, where in a sound file they are detectors like any others.
 */
final class HiddenPadding {
  /** So many ones must be missing from the padding before that is no chance. */
  private static final int CONVINCING = 20;

  private final int readBits;
  private final int usedBits;
  private final int paddedBits;
  private int start;
  private long ones;
  private boolean possible;

  HiddenPadding(ShotFormat format, ShotLayout layout) {
    readBits = Byte.SIZE * ShotFormat.bytesFor(layout.width());
    usedBits = layout.detectors() + layout.observables();
    paddedBits = Byte.SIZE * ShotFormat.bytesFor(usedBits);
    possible = format == ShotFormat.BYTES && paddedBits > readBits && paddedBits > usedBits;
  }

  void add(BitSet shot) {
    if (possible) {
      possible = shot.stream().allMatch(bit -> (start + bit) % paddedBits < usedBits);
      ones += shot.cardinality();
      start = (start + readBits) % paddedBits;
    }
  }

  boolean seen() {
    return possible && ones * (paddedBits - usedBits) >= (long) CONVINCING * paddedBits;
  }
}
