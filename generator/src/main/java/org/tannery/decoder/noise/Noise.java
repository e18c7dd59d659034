package org.tannery.decoder.noise;

import static java.util.Objects.requireNonNull;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.tannery.Internal;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.options.ChecksKind;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.side.ReadoutErrors;

/**
 * Draws random errors and their syndromes. Every shot in Tannery comes from here: those of
 * simulation, of latency figures and of test benches. Threads may share one instance.
 */
@Internal
public abstract sealed class Noise
    permits PauliNoise, GaussianNoise, MechanismNoise, ReadoutNoise, Stratum {
  /** The increment of SplitMix64. Adding multiples of it skips to any shot's two outputs. */
  private static final long STEP = 0x9e3779b97f4a7c15L;

  /** How many qubits {@link #withErasures} erases for each one that it depolarizes. */
  private static final double ERASURES_PER_ERROR = 2;

  Noise() {}

  /** Returns a channel's noise on a code, with the syndromes of the chosen matrices. */
  public static Noise of(CssCode code, ChecksKind checks, Channel channel) {
    channel.requireSuits(code, checks);
    return PauliNoise.forCode(code, checks, channel);
  }

  /** Returns a model's noise with a factor on the odds of each mechanism. */
  public static Noise scaled(DetectorErrorModel model, double factor) {
    return new MechanismNoise(model.detectors(), model.observables(), model.priors(), factor);
  }

  /** Does the same for a model's shots through a design, whose results may be soft. */
  public static Noise scaled(DetectorErrorModel model, Blueprint design, double factor) {
    ReadoutFormat readout = design.problem().readout();
    if (readout == null) {
      return scaled(model, factor);
    }
    Rounds length = design.stream().map(StreamProblem::rounds).orElse(null);
    return new ReadoutNoise(
        model,
        new ReadoutErrors(requireNonNull(design.measurements())).ofShot(length),
        readout,
        factor);
  }

  /** Returns a design's own noise, with soft results if it takes those. */
  public static Noise of(Blueprint design, double factor) {
    return design
        .model()
        .filter(own -> own.readout() != null)
        .map(own -> scaled(own.shots(), design, factor))
        .orElseGet(() -> of(design.problem(), factor));
  }

  /**
   * Returns the noise that a problem's priors are set for, {@link Channel#scaled scaled} by a
   * factor. It needs no code, so it works for a stored core.
   */
  public static Noise of(Problem problem, double factor) {
    return of(problem, factor, 0);
  }

  /** Likewise, but some qubits are also erased if the problem takes an erasure mask. */
  public static Noise withErasures(Problem problem, double factor) {
    return of(problem, factor, problem.erasureBits() > 0 ? ERASURES_PER_ERROR : 0);
  }

  private static Noise of(Problem problem, double factor, double erasures) {
    return problem.match(
        css -> PauliNoise.forProblem(css, factor * css.p(), erasures * factor * css.p()),
        classical ->
            new GaussianNoise(classical, Channel.awgn(classical.ebn0()).scaled(factor).ebn0()),
        model ->
            model.errors() == null
                ? MechanismNoise.forProblem(model, factor)
                : MechanismNoise.forModel(model.shots(), factor),
        stream -> MechanismNoise.forModel(stream.shots(), factor));
  }

  /**
   * Draws a shot. It depends only on the seed and the index, so shots can be drawn in any order.
   */
  public abstract Shot draw(long seed, long index);

  /** Returns the random numbers of a shot. */
  static UniformRandomProvider source(long seed, long index) {
    SplitMix64 state = new SplitMix64(new SplitMix64(seed).nextLong() + 2 * index * STEP);
    return new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong());
  }
}
