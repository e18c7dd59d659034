package org.tannery.shots;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.Progress;
import org.tannery.code.Code;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.engine.ThreadedEngine;
import org.tannery.decoder.noise.FailureRule;
import org.tannery.decoder.noise.Shot;
import org.tannery.format.shots.ShotFormat;
import org.tannery.format.shots.ShotWriter;

/** Decodes one file or pipe of shots, and writes their corrections in the same order. */
final class BatchDecoder {
  private final Design design;
  private final int threads;
  private final Progress progress;

  private final Plausibility plausibility;

  /** The shots under way, if their true results are known. */
  private final Queue<Shot> unjudged = new ArrayDeque<>();

  private @Nullable Code code;

  /** Null unless the true results are known. */
  private @Nullable FailureRule rule;

  private long shots;
  private long unconverged;
  private long wrong;

  BatchDecoder(Design design, int threads, Progress progress) {
    this.design = design;
    this.threads = threads;
    this.progress = progress;
    plausibility = new Plausibility(design.blueprint(), new ShotKind(design).content(), progress);
  }

  /** Loads the code only on demand, since a large stored one takes longer than many shots. */
  Code code() {
    code = code == null ? design.code(progress) : code;
    return code;
  }

  /**
   * Decodes every shot. If one is bad, the corrections of those before it are still written.
   *
   * @param table where the {@link Details} go, if they are wanted
   */
  ShotCounts run(
      ShotSource source, ShotFormat format, OutputStream out, @Nullable OutputStream table)
      throws IOException {
    Blueprint blueprint = design.blueprint();
    rule = source.hasTruth() ? FailureRule.of(code(), blueprint) : null;
    Details details = table == null ? null : new Details(code(), blueprint, table);
    try (ShotWriter writer = new ShotWriter(out, format, design.correctionBits());
        ThreadedEngine threaded =
            new ThreadedEngine(
                blueprint.rating(details != null),
                threads,
                answer -> Uncheck.run(() -> deliver(answer, source, writer, details)))) {
      // The other end of a pipe may be waiting for an answer before it sends the next shot.
      source.beforeWaiting(
          moreInput ->
              threaded.drainUntil(
                  () -> {
                    Uncheck.run(() -> flush(writer, table));
                    return moreInput.getAsBoolean();
                  }));
      feed(source, threaded);
      writer.finish();
      plausibility.finish();
      ShotSource.warnIfMisread(source.syndromes(), progress);
      return ShotCounts.of(shots, unconverged, rule != null, wrong);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void feed(ShotSource source, ThreadedEngine threaded) {
    try {
      for (Shot shot = source.after(0); shot != null; shot = source.after(++shots)) {
        if (rule != null) {
          unjudged.add(shot);
        }
        threaded.submit(shot.frame());
      }
    } catch (InputException badShot) {
      threaded.drainUntil(() -> false);
      throw badShot;
    }
    threaded.drainUntil(() -> false);
  }

  private void deliver(
      Answer answer, ShotSource source, ShotWriter writer, @Nullable Details details)
      throws IOException {
    unconverged += answer.converged() ? 0 : 1;
    wrong += rule != null && rule.fails(unjudged.remove(), answer) ? 1 : 0;
    plausibility.add(answer);
    writer.write(source.written(answer.correction()));
    if (details != null) {
      details.write(answer);
    }
  }

  private static void flush(ShotWriter writer, @Nullable OutputStream table) throws IOException {
    if (table != null) {
      table.flush();
    }
    writer.flush();
  }
}
