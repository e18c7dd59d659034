package org.tannery.shots;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.apache.commons.io.input.ProxyInputStream;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.format.input.Bytes;
import org.tannery.format.shots.LlrReader;
import org.tannery.format.shots.ShotFormat;
import org.tannery.format.shots.ShotLayout;
import org.tannery.format.shots.ShotPieces;
import org.tannery.format.shots.ShotReader;

/** A file or a stream that shots are read from. Either may be gzipped. */
public record ShotInput(
    String name, @Internal Function<Progress, InputStream> bytes, ShotFormat format) {
  /** Use one of the {@code of} methods. */
  @Internal
  public ShotInput {}

  /** Reads a file or a named pipe, in the format that its extension names, or else in 01. */
  public static ShotInput of(Path file) {
    return new ShotInput(file.toString(), progress -> watched(file, progress), ShotFormat.of(file));
  }

  /** Reads a stream in 01, and closes it at the end. Messages call it by the name. */
  public static ShotInput of(String name, InputStream stream) {
    return new ShotInput(name, progress -> stream, ShotFormat.BITS);
  }

  /** Sets the format. */
  public ShotInput withFormat(ShotFormat format) {
    return new ShotInput(name, bytes, format);
  }

  ShotReader shots(ShotLayout layout, Progress progress) {
    return new ShotReader(name, bytes.apply(progress), format, layout);
  }

  /** Takes shots that are as a layout says, but that may have more bits than it could count. */
  ShotPieces pieces(long bits, LongPredicate endsRound, ShotLayout like, Progress progress) {
    return ShotPieces.of(
        name,
        bytes.apply(progress),
        format,
        bits,
        endsRound,
        like.observables(),
        like.appended(),
        like.content());
  }

  LlrReader llrs(Progress progress) {
    return new LlrReader(name, bytes.apply(progress));
  }

  private static InputStream watched(Path file, Progress progress) {
    long size = file.toFile().length();
    return new ProxyInputStream(Bytes.open(file)) {
      private long done;

      @Override
      protected void afterRead(int bytes) {
        progress.report("decoding", done, size);
        done += Math.max(0, bytes);
      }
    };
  }
}
