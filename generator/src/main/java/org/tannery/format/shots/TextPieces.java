package org.tannery.format.shots;

import static org.apache.commons.io.IOUtils.EOF;
import static org.tannery.format.shots.BitLines.LINE_END;

import java.util.BitSet;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.tannery.format.input.Place;
import org.tannery.format.input.TextFile;

/**
 * Reads 01 bit by bit, with a line for each shot or for each round. A line that ends anywhere else
 * is refused, so shots of the wrong length are never joined.
 */
final class TextPieces implements ShotPieces {
  private final TextFile text;
  private final BitLines lines;
  private final long detectors;
  private final long width;
  private final LongPredicate endsRound;
  private final Supplier<String> advice;
  private long shot;
  private long taken;

  /** The first bit of the shot, which showed that there is one. */
  private int first;

  /** Whether the end of a round has been passed, which shows how this shot is laid out. */
  private boolean pastRound;

  private boolean byRounds;

  TextPieces(
      TextFile text, long detectors, long width, LongPredicate endsRound, Supplier<String> advice) {
    this.text = text;
    this.detectors = detectors;
    this.width = width;
    this.endsRound = endsRound;
    this.advice = advice;
    lines = new BitLines(text);
  }

  @Override
  public boolean advance() {
    if (shot > 0 && lines.next() != LINE_END) {
      throw place().error("the shot goes on beyond the code's %d bits; %s", width, advice.get());
    }
    shot++;
    taken = 0;
    pastRound = false;
    byRounds = false;
    first = lines.next();
    return first != EOF;
  }

  @Override
  public BitSet take(int bits) {
    BitSet piece = new BitSet(bits);
    for (int bit = 0; bit < bits; bit++, taken++) {
      piece.set(bit, (taken == 0 ? first : nextBit()) == 1);
    }
    return piece;
  }

  private int nextBit() {
    int next = lines.next();
    boolean broken = next == LINE_END;
    boolean roundEnds = taken < detectors && endsRound.test(taken);
    if (roundEnds && !pastRound) {
      pastRound = true;
      byRounds = broken;
    }
    // The true flips may end the line of the final readout, or have their own.
    if (byRounds && taken != detectors && broken != roundEnds) {
      throw text.error(
          "the line %s after %d bits of shot %d; give each round a line, or each shot",
          broken ? "ends inside a round," : "goes on beyond its round, which ends", taken, shot);
    }
    next = broken && byRounds ? lines.next() : next;
    if (next == LINE_END || next == EOF) {
      throw place()
          .error("the shot has %d bits where the code needs %d; %s", taken, width, advice.get());
    }
    return next;
  }

  private Place place() {
    return () -> text.where() + ", shot " + shot;
  }

  @Override
  public void close() {
    text.close();
  }
}
