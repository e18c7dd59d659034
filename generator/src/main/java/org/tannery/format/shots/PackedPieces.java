package org.tannery.format.shots;

import static org.apache.commons.io.IOUtils.EOF;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.tannery.format.input.Bytes;
import org.tannery.format.input.Place;

/** Reads b8 bit by bit, and never waits for a byte that it does not need yet. */
final class PackedPieces implements ShotPieces {
  private final String name;
  private final InputStream raw;
  private final long width;
  private final Supplier<String> advice;
  private @Nullable InputStream content;
  private long shot;
  private long taken;

  /** The first byte of a shot that has just started, and later the byte of the latest bit. */
  private int current;

  PackedPieces(String name, InputStream raw, long width, Supplier<String> advice) {
    this.name = name;
    this.raw = raw;
    this.width = width;
    this.advice = advice;
  }

  @Override
  public boolean advance() {
    if (shot > 0 && current >> (int) ((width - 1) % Byte.SIZE) > 1) {
      throw place().error("the shot goes on beyond the code's %d bits; %s", width, advice.get());
    }
    shot++;
    taken = 0;
    current = read();
    return current != EOF;
  }

  @Override
  public BitSet take(int bits) {
    BitSet piece = new BitSet(bits);
    for (int bit = 0; bit < bits; bit++, taken++) {
      int place = (int) (taken % Byte.SIZE);
      current = place == 0 && taken > 0 ? read() : current;
      if (current == EOF) {
        throw place()
            .error("the shot has %d bits where the code needs %d; %s", taken, width, advice.get());
      }
      piece.set(bit, (current >> place & 1) == 1);
    }
    return piece;
  }

  private int read() {
    try {
      if (content == null) {
        content = PackedShots.content(name, raw);
      }
      return content.read();
    } catch (IOException e) {
      throw Bytes.failure(place(), e);
    }
  }

  private Place place() {
    return () -> name + ", shot " + shot;
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(content, raw);
  }
}
