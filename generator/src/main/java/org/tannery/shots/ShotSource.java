package org.tannery.shots;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.Progress;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.noise.Shot;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.Frame;
import org.tannery.format.shots.ShotLayout;
import org.tannery.format.shots.ShotReader;

/**
 * The files that together give each shot.
 *
 * @param syndromes the syndromes, which may have the true results appended; null for a classical
 *     code
 * @param priors the priors, if they come at run time
 * @param masks the erasure masks, if any
 * @param truths the true results, if they are in a file of their own
 * @param raw present if raw results stand in place of the syndromes
 * @param numbers see {@link ShotKind}
 */
record ShotSource(
    @Nullable ShotReader syndromes,
    @Nullable SoftSource priors,
    @Nullable ShotReader masks,
    @Nullable ShotReader truths,
    @Nullable RawSource raw,
    List<Integer> numbers) {
  /** Tells whether the shots come with their true results. */
  boolean hasTruth() {
    return truths != null || raw != null || (syndromes != null && syndromes.layout().appended());
  }

  /** Warns of a file of syndromes that seems to end in observables, unasked. */
  static void warnIfMisread(@Nullable ShotReader syndromes, Progress progress) {
    if (syndromes != null && syndromes.seemsAppended()) {
      progress.warn(
          syndromes.name()
              + " has the padding of shots that end in observables, so it was probably misread; add --appended-observables");
    }
  }

  /** Sets what to do before any of the files would have to wait for input. */
  void beforeWaiting(Consumer<BooleanSupplier> action) {
    Stream.of(syndromes, masks, truths, raw == null ? null : raw.sweeps())
        .filter(Objects::nonNull)
        .forEach(reader -> reader.beforeWaiting(action));
  }

  /**
   * Returns the shot after so many, or null after the last. Its truth is empty if it is unknown.
   */
  @Nullable Shot after(long count) {
    Shot shot = syndromes == null ? received(count + 1) : measured(syndromes, count + 1);
    if (shot == null) {
      if (priors != null && syndromes != null) {
        priors.requireEnded(count);
      }
      requireEnded(masks, "masks", count);
      requireEnded(truths, "true results", count);
      if (raw != null) {
        raw.requireEnded(count);
      }
    }
    return shot;
  }

  private @Nullable Shot received(long number) {
    SoftInput soft = requireNonNull(priors).next();
    return soft == null
        ? null
        : new Shot(Frame.of(new BitSet(0)).with(soft), beside(truths, "true result", number));
  }

  private @Nullable Shot measured(ShotReader reader, long number) {
    BitSet bits = reader.next();
    if (bits == null) {
      return null;
    }
    BitSet mask = beside(masks, "mask", number);
    SoftInput soft = priors == null ? null : priors.beside(number);
    ShotLayout layout = reader.layout();
    BitSet own = layout.appended() ? bits.get(0, layout.detectors()) : bits;
    BitSet truth =
        layout.appended()
            ? bits.get(layout.detectors(), layout.width())
            : beside(truths, "true result", number);
    if (raw == null) {
      return new Shot(
          new Frame(
              numbers.isEmpty() ? own : BitSets.of(own.stream().map(numbers::get)), mask, soft),
          truth);
    }
    BitSet sweepBits = raw.sweepBits(number);
    Frame frame = new Frame(own, mask, soft).with(raw.shots().whole(own, sweepBits));
    raw.expectAnswer();
    return new Shot(
        frame, layout.appended() || truths != null ? truth : raw.shots().flips(sweepBits));
  }

  /** Returns what to write for the correction of the oldest shot that has had none. */
  BitSet written(BitSet correction) {
    return raw == null ? correction : raw.written(correction);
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
          "%s has more %s than the %s shots; give one for each shot"
              .formatted(reader.name(), what, shots));
    }
  }
}
