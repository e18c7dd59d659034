package org.tannery.simulation.montecarlo;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.code.Code;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.noise.Channel;
import org.tannery.decoder.noise.FailureRule;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.noise.Strata;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.simulation.reference.SimulatedDecoder;

/**
 * One point of a curve: a decoder under some noise.
 *
 * @param design the decoder; a reference decoder takes its matrices, iteration limit and scale
 * @param decoder what decodes
 * @param channel the noise on a CSS code; null for a detector error model, which has its own
 * @param stream how a model is extended; null if the shots are those of the code as it is
 * @param noiseScale the factor on a model's odds, or on the noise of a classical code
 * @param faults the faults in every shot; null if their number is left to chance
 */
public record Experiment(
    Code code,
    Blueprint design,
    SimulatedDecoder decoder,
    @Nullable Channel channel,
    @Nullable StreamRun stream,
    double noiseScale,
    @Nullable Integer faults) {
  public Experiment(
      Code code, Blueprint design, SimulatedDecoder decoder, @Nullable Channel channel) {
    this(code, design, decoder, channel, null, 1, null);
  }

  /** Tests a finished design under the noise that its priors are set for. */
  public static Experiment of(Code code, Blueprint design) {
    return new Experiment(code, design, SimulatedDecoder.HARDWARE, Channel.of(design.problem()));
  }

  /** Designs a decoder for the channel, and tests it there. */
  public static Experiment of(
      Code code, OptionSet options, SimulatedDecoder decoder, @Nullable Channel channel) {
    OptionSet suited = channel == null ? options : channel.suit(options);
    return new Experiment(code, decoder.design(code, suited), decoder, channel);
  }

  /** Returns this experiment on streams of another length, which the model must allow. */
  public Experiment with(StreamRun run) {
    design.streaming().problem().model().lasting(run.rounds());
    return new Experiment(code, design, decoder, channel, run, noiseScale, faults);
  }

  /** Returns the same decoder under other noise. */
  public Experiment under(@Nullable Channel other, double scale) {
    return new Experiment(code, design, decoder, other, stream, scale, faults);
  }

  public Experiment withFaults(int count) {
    return new Experiment(code, design, decoder, channel, stream, noiseScale, count);
  }

  /** Returns the rounds of a shot before its final readout, if it is decoded through a window. */
  public Optional<Long> rounds() {
    return design.stream()
        .map(problem -> stream == null ? problem.rounds().measured() : stream.rounds());
  }

  public Noise noise() {
    return design
        .problem()
        .match(css -> errors(), this::codewords, model -> errors(), window -> errors());
  }

  private Noise errors() {
    Noise whole =
        code.match(
            css -> Noise.of(css, design.checks(), requireNonNull(channel)),
            model -> Noise.scaled(model, design, noiseScale));
    return faults == null ? whole : new Strata(whole).get(faults);
  }

  /** A finished core may be run at another Eb/N0 than its own. */
  private Noise codewords(ClassicalProblem own) {
    return Noise.of(
        new ClassicalProblem(own.graph(), own.code(), requireNonNull(channel).ebn0()), noiseScale);
  }

  /** Returns the rule that says which shots fail. */
  public FailureRule failureRule() {
    return FailureRule.of(code, design);
  }

  /** Returns a new engine, for one thread. */
  public Engine engine() {
    return decoder.engine(design, role -> channel == null ? 0 : channel.flip(role));
  }
}
