package org.tannery.shots;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.StreamEngine;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.rounds.ShotRounds;
import org.tannery.decoder.stream.QueueClock;
import org.tannery.decoder.stream.SlidingWindow;
import org.tannery.decoder.stream.Window;
import org.tannery.decoder.stream.WindowResult;
import org.tannery.format.shots.ShotFormat;
import org.tannery.format.shots.ShotPieces;
import org.tannery.format.shots.ShotReader;
import org.tannery.format.shots.ShotWriter;

/**
 * Decodes shots one window at a time as they arrive, in memory that does not depend on their
 * length.
 *
 * @param design a design with a window
 * @param length the rounds of a shot
 * @param eachWindow whether every window gets an answer, or only the last of a shot
 * @param raw present if raw results stand in place of the detectors
 */
record LiveDecoder(Blueprint design, Rounds length, boolean eachWindow, @Nullable RawSource raw) {
  private static final String HEADER =
      "shot,window,last,converged,cut_short,iterations,cycles,confidence\n";

  /**
   * Decodes every shot.
   *
   * @param appended whether each shot ends in its true flips
   * @param truths those flips, if they are in a file of their own
   * @param table where a CSV row on each window goes, if that is wanted
   */
  ShotCounts run(
      ShotPieces in,
      boolean appended,
      @Nullable ShotReader truths,
      ShotFormat format,
      OutputStream out,
      @Nullable OutputStream table)
      throws IOException {
    OutputStream rows = table == null ? OutputStream.nullOutputStream() : table;
    rows.write(HEADER.getBytes(US_ASCII));
    StreamEngine engine = StreamEngine.plain(design.rating(table != null));
    long shots = 0;
    long unconverged = 0;
    long wrong = 0;
    try (ShotWriter writer = new ShotWriter(out, format, design.correctionBits())) {
      for (; in.advance(); shots++) {
        BitSet sweepBits = raw == null ? new BitSet(0) : raw.sweepBits(shots + 1);
        Supplier<Round> rounds =
            raw == null
                ? new ShotRounds(length, in::take)
                : raw.shots().events(in::take, sweepBits);
        Outcome outcome = decode(engine, rounds, shots, writer, rows);
        BitSet truth =
            appended
                ? in.take(design.correctionBits())
                : raw == null || truths != null
                    ? ShotSource.beside(truths, "true result", shots + 1)
                    : raw.shots().flips(sweepBits);
        unconverged += outcome.converged ? 0 : 1;
        wrong += outcome.flips.equals(truth) ? 0 : 1;
      }
      ShotSource.requireEnded(truths, "true results", shots);
      if (raw != null) {
        raw.requireEnded(shots);
      }
      writer.finish();
    }
    return ShotCounts.of(
        shots, unconverged, appended || truths != null || (raw != null && raw.judges()), wrong);
  }

  private BitSet written(BitSet flips) {
    if (raw == null) {
      return flips;
    }
    raw.expectAnswer();
    return raw.written(flips);
  }

  private record Outcome(BitSet flips, boolean converged) {}

  private Outcome decode(
      StreamEngine engine, Supplier<Round> rounds, long shot, ShotWriter writer, OutputStream rows)
      throws IOException {
    SlidingWindow stream = new SlidingWindow(design, rounds, QueueClock.atPromisedRate(design));
    Outcome outcome = new Outcome(new BitSet(), true);
    long index = 0;
    for (Window window = stream.next(); window != null; window = stream.next()) {
      WindowResult result = stream.commit(window, engine.decode(window));
      Pass pass = result.pass();
      outcome = new Outcome(result.flips(), outcome.converged && pass.converged());
      Details.writeRow(
          rows,
          shot,
          index++,
          window.last() ? 1 : 0,
          pass.converged() ? 1 : 0,
          pass.cutShort() ? 1 : 0,
          pass.iterations(),
          result.cycles(),
          result.outcome().confidence());
      if (eachWindow || window.last()) {
        rows.flush();
        writer.write(written(result.flips()));
        writer.flush();
      }
    }
    return outcome;
  }
}
