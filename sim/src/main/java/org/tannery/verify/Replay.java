package org.tannery.verify;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.Design;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.measurements.MeasuredShots;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.ShotRounds;
import org.tannery.format.input.Bytes;
import org.tannery.format.shots.ShotFormat;
import org.tannery.format.shots.ShotLayout;
import org.tannery.format.shots.ShotReader;
import org.tannery.rtl.bench.Stimulus;
import org.tannery.shots.ShotKind;

/**
 * The syndromes or raw results of a file, which a core is given in place of random frames. They
 * come back to back, with no erasures and with the core's own priors.
 *
 * @param sweepBits those of each shot; empty if there are none
 */
record Replay(Path file, ShotKind kind, List<BitSet> shots, List<BitSet> sweepBits) {
  /** Reads the files. If a true result is {@code appended} to each shot, it is passed over. */
  static Replay read(Path file, @Nullable Path sweeps, boolean appended, Design design) {
    require(
        design.blueprint().classical().isEmpty(), "a classical core takes no syndromes; drop --in");
    ShotKind kind = new ShotKind(design);
    kind.requireSweepBits(sweeps != null);
    List<BitSet> shots = all(file, kind.layout(appended));
    require(!shots.isEmpty(), "%s has no shots, so nothing would be checked; drop --in", file);
    List<BitSet> sweepBits = sweeps == null ? List.of() : all(sweeps, kind.sweepLayout());
    require(
        sweeps == null || sweepBits.size() == shots.size(),
        "%s has %d shots, and the sweep bits are for %d; give them for each shot",
        file,
        shots.size(),
        sweepBits.size());
    return new Replay(file, kind, shots, sweepBits);
  }

  private static List<BitSet> all(Path file, ShotLayout layout) {
    List<BitSet> shots = new ArrayList<>();
    try (ShotReader reader =
        new ShotReader(file.toString(), Bytes.open(file), ShotFormat.of(file), layout)) {
      for (BitSet shot = reader.next(); shot != null; shot = reader.next()) {
        shots.add(shot.get(0, layout.detectors()));
      }
    }
    return shots;
  }

  /** Returns the burst that sends some of them, from the first to before the end. */
  Burst burst(int first, int end) {
    Blueprint design = kind.design().blueprint();
    MeasuredShots measured = kind.measured();
    List<Stimulus> frames = new ArrayList<>();
    for (int i = first; i < end; i++) {
      String name = "shot " + (i + 1) + " of " + file;
      Stream.generate(frames(design, measured, i))
          .limit(design.framesPerShot())
          .forEach(
              round -> frames.add(new Stimulus(name, Frame.of(round.bits()), round.last(), 0)));
    }
    long each = design.stream().map(problem -> problem.windows(problem.rounds())).orElse(1L);
    return new Burst(frames, (int) each * (end - first));
  }

  private Supplier<Round> frames(Blueprint design, @Nullable MeasuredShots measured, int index) {
    BitSet shot = shots.get(index);
    if (measured != null) {
      return measured.frames(
          ShotRounds.pieces(shot), sweepBits.isEmpty() ? new BitSet() : sweepBits.get(index));
    }
    return design.streams()
        ? ShotRounds.of(design.streaming().problem().rounds(), shot)
        : () -> new Round(shot, true);
  }
}
