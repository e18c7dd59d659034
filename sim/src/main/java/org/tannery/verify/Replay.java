package org.tannery.verify;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.decoder.Design;
import org.tannery.decoder.noise.Stimulus;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.ShotRounds;
import org.tannery.format.shots.ShotFormat;
import org.tannery.format.shots.ShotLayout;
import org.tannery.format.shots.ShotReader;

/**
 * A file of syndromes that a core is given in place of random frames. They come back to back, with
 * no erasures and with the core's own priors.
 *
 * @param appended whether each is followed by its true result, which is passed over
 */
@Internal
public record Replay(Path file, boolean appended) {
  /** Returns the syndromes. */
  List<BitSet> read(Design design) {
    require(
        !(design.problem() instanceof ClassicalProblem),
        "a classical core takes no syndromes; drop --in");
    ShotLayout layout = new ShotLayout(design.syndromeBits(), design.correctionBits(), appended);
    List<BitSet> shots = new ArrayList<>();
    try (ShotReader reader =
        new ShotReader(
            file.toString(),
            ShotReader.watched(file, Progress.NONE),
            ShotFormat.of(file),
            layout)) {
      for (BitSet shot = reader.next(); shot != null; shot = reader.next()) {
        shots.add(shot.get(0, layout.detectors()));
      }
    }
    require(!shots.isEmpty(), "%s has no shots, so nothing would be checked; drop --in", file);
    return shots;
  }

  /** Returns the burst that sends some of them, from the first to before the end. */
  Burst burst(Design design, List<BitSet> shots, int first, int end) {
    List<Stimulus> frames = new ArrayList<>();
    BitSet ends = new BitSet();
    int answers = 0;
    for (int i = first; i < end; i++) {
      String kind = "shot " + (i + 1) + " of " + file;
      if (design.problem() instanceof StreamProblem stream) {
        Supplier<Round> rounds = ShotRounds.of(stream.rounds(), shots.get(i));
        for (long round = 0; round < stream.rounds().count(); round++) {
          frames.add(new Stimulus(kind, Frame.of(rounds.get().bits())));
        }
        ends.set(frames.size() - 1);
        answers += (int) stream.windows(stream.rounds());
      } else {
        frames.add(new Stimulus(kind, Frame.of(shots.get(i))));
        answers++;
      }
    }
    return new Burst(frames, ends, answers, 0, 0, 0, 0);
  }
}
