package org.tannery.decoder.shots;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.decoder.noise.Shot;
import org.tannery.decoder.problem.Frame;
import org.tannery.format.shots.ShotLayout;
import org.tannery.format.shots.ShotReader;

/**
 * The files that together give each shot.
 *
 * @param syndromes the syndromes, which may have the true results appended
 * @param masks the erasure masks, if any
 * @param truths the true results, if they are in a file of their own
 */
public record ShotSource(
    ShotReader syndromes, @Nullable ShotReader masks, @Nullable ShotReader truths) {
  /** Tells whether the shots come with their true results. */
  boolean hasTruth() {
    return truths != null || syndromes.layout().appended();
  }

  /** Sets what to do before any of the files would have to wait for input. */
  void beforeWaiting(Consumer<BooleanSupplier> action) {
    Stream.of(syndromes, masks, truths)
        .filter(Objects::nonNull)
        .forEach(reader -> reader.beforeWaiting(action));
  }

  /** Returns the next shot, or null after the last. Its truth is empty if it is unknown. */
  @Nullable Shot next() {
    BitSet bits = syndromes.next();
    if (bits == null) {
      requireEnded(masks, "masks", syndromes.count());
      requireEnded(truths, "true results", syndromes.count());
      return null;
    }
    BitSet mask = beside(masks, "mask", syndromes.count());
    ShotLayout layout = syndromes.layout();
    return layout.appended()
        ? new Shot(
            new Frame(bits.get(0, layout.detectors()), mask),
            bits.get(layout.detectors(), layout.width()))
        : new Shot(new Frame(bits, mask), beside(truths, "true result", syndromes.count()));
  }

  /** Returns what another file has for a shot, which is counted from 1. */
  static BitSet beside(@Nullable ShotReader reader, String what, long shot) {
    if (reader == null) {
      return new BitSet(0);
    }
    BitSet bits = reader.next();
    if (bits == null) {
      throw new InputException(
          reader.name() + " has no " + what + " for shot " + shot + "; give one for each shot");
    }
    return bits;
  }

  static void requireEnded(@Nullable ShotReader reader, String what, long shots) {
    if (reader != null && reader.next() != null) {
      throw new InputException(
          reader.name()
              + " has more "
              + what
              + " than the "
              + shots
              + " shots; give one for each shot");
    }
  }
}
