package org.tannery.format.shots;

import static org.tannery.InputException.require;

import java.io.InputStream;
import java.util.BitSet;
import java.util.function.LongPredicate;
import org.tannery.Internal;
import org.tannery.format.input.Limits;
import org.tannery.format.input.TextFile;

/** Reads shots a few bits at a time, so that a shot can be decoded before it has all arrived. */
@Internal
public interface ShotPieces extends AutoCloseable {
  /**
   * Reads a stream, which messages call by {@code name}. Only 01 and b8 are read as they arrive;
   * the other formats are read a whole shot at a time.
   *
   * @param endsRound tells whether a round ends after so many detectors, where a line of 01 may end
   * @param observables the bits that may follow the detectors
   * @param appended whether they do
   * @param content what stands in place of the detectors, if anything does
   */
  static ShotPieces of(
      String name,
      InputStream in,
      ShotFormat format,
      long detectors,
      LongPredicate endsRound,
      int observables,
      boolean appended,
      ShotContent content) {
    ShotLayout layout =
        new ShotLayout((int) Math.min(detectors, Limits.ONES), observables, appended, content);
    RatioShots.requireSuits(name, format, layout);
    if (format == ShotFormat.BITS || format == ShotFormat.BYTES) {
      long width = detectors + (appended ? observables : 0);
      return format == ShotFormat.BITS
          ? new TextPieces(new TextFile(name, in), detectors, width, endsRound, layout::advice)
          : new PackedPieces(name, in, width, layout::advice);
    }
    require(
        detectors == layout.detectors(),
        "a shot of %d bits is too long to read whole, as %s needs; give it as 01 or b8",
        detectors,
        format);
    return new ShotReader(name, in, format, layout);
  }

  /** Moves to the next shot, once all bits of this one are taken. Tells whether there is one. */
  boolean advance();

  /** Returns so many more bits of the shot. */
  BitSet take(int bits);

  @Override
  void close();
}
