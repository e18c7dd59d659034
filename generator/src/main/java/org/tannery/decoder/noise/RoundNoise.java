package org.tannery.decoder.noise;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.algebra.Hashing;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.rounds.RepeatingModel;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.side.ReadoutErrors;

/**
 * Draws the errors of a repeating model round by round, so that a stream of any length takes the
 * same memory. Threads may share one instance.
 */
@Internal
public final class RoundNoise {
  private final RepeatingModel model;
  private final List<Noise> kinds;
  private final double factor;
  private final @Nullable ReadoutFormat readout;
  private final @Nullable ReadoutErrors misreads;

  /** With soft results, the noise of each round by its kind and those of its frames. */
  private final Map<List<Long>, Noise> soft = new ConcurrentHashMap<>();

  /** Draws the mechanisms of a streaming design's model, at a multiple of their probabilities. */
  public RoundNoise(Blueprint design, double factor) {
    model = design.streaming().problem().model();
    this.factor = factor;
    readout = design.problem().readout();
    misreads = readout == null ? null : new ReadoutErrors(requireNonNull(design.measurements()));
    kinds =
        model.kinds().stream()
            .<Noise>map(errors -> MechanismNoise.forModel(errors.model(""), factor))
            .toList();
  }

  /**
   * Returns one stream's rounds, from some round on. Each round's errors depend only on the seed,
   * the shot and the round. The errors of the rounds that are skipped are left out.
   *
   * @param truth is given the errors that start in each round, as that round is drawn
   */
  public Supplier<Round> stream(
      Rounds length, long seed, long shot, long from, Consumer<Shot> truth) {
    long key = Hashing.mix(seed) + shot;
    return new Supplier<>() {
      private BitSet pending = new BitSet();
      private long round = from;

      @Override
      public Round get() {
        Shot errors = noise(round, length).draw(key, round);
        truth.accept(errors);
        pending.xor(errors.frame().syndrome());
        BitSet bits = pending.get(0, length.size());
        pending = pending.get(length.size(), length.size() + pending.length());
        return new Round(bits, ++round == length.count(), errors.frame().doubts());
      }
    };
  }

  private Noise noise(long round, Rounds length) {
    int kind = model.kind(round, length);
    if (readout == null || misreads == null) {
      return kinds.get(kind);
    }
    long left = length.count() - round;
    return soft.computeIfAbsent(
        List.of(
            (long) kind, Math.min(round, misreads.settled()), Math.min(left, misreads.settled())),
        key ->
            new ReadoutNoise(
                model.kinds().get(kind).model(""),
                misreads.ofRound(round, length.count()),
                readout,
                factor));
  }

  /** Returns a whole stream's rounds. */
  public Supplier<Round> stream(Rounds length, long seed, long shot) {
    return stream(length, seed, shot, 0, errors -> {});
  }
}
