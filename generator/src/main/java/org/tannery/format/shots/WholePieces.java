package org.tannery.format.shots;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Hands out in pieces the shots of a format that has to be read whole. */
final class WholePieces implements ShotPieces {
  private final ShotReader reader;
  private @Nullable BitSet shot;
  private int taken;

  WholePieces(ShotReader reader) {
    this.reader = reader;
  }

  @Override
  public boolean next() {
    shot = reader.next();
    taken = 0;
    return shot != null;
  }

  @Override
  public BitSet take(int bits) {
    taken += bits;
    return requireNonNull(shot).get(taken - bits, taken);
  }

  @Override
  public void close() {
    reader.close();
  }
}
