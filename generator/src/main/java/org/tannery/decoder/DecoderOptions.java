package org.tannery.decoder;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.decoder.options.BasesKind;
import org.tannery.decoder.options.ChecksKind;
import org.tannery.decoder.options.Configuration;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.options.PresetKind;
import org.tannery.decoder.options.ShapeKind;
import org.tannery.format.input.TextFile;

/**
 * The immutable choices behind a {@link Design}. Each {@code with} method is the command-line flag
 * of the same name. What is left unset gets a default that suits the code.
 *
 * @param set the options as the packages below take them
 */
public record DecoderOptions(@Internal OptionSet set) {
  /** The data width that carries a whole frame in one beat. */
  public static final int FULL_WIDTH = OptionSet.FULL_WIDTH;

  /** The layer size that updates every check at once. */
  public static final int ALL_CHECKS = OptionSet.ALL_CHECKS;

  /** Each public enum has a twin, so that the packages below need not use this one. */
  private static final Map<Class<?>, Function<String, Object>> TWINS =
      Map.of(
          ChecksKind.class,
          Checks::valueOf,
          BasesKind.class,
          Bases::valueOf,
          PresetKind.class,
          Preset::valueOf,
          ShapeKind.class,
          Shape::valueOf);

  /** Use {@link #defaults}. */
  @Internal
  public DecoderOptions {}

  /** Returns options with nothing set. */
  public static DecoderOptions defaults() {
    return new DecoderOptions(OptionSet.defaults());
  }

  /** Reads the text of a configuration file; {@code source} names it in errors. */
  public static DecoderOptions fromJson(String text, String source) {
    return new DecoderOptions(Configuration.parse(text, source));
  }

  /** Reads a configuration file. */
  public static DecoderOptions read(Path file) {
    return fromJson(TextFile.read(file), file.toString());
  }

  /** Returns the text of a configuration file with the options that are set. */
  public String toJson() {
    return Configuration.write(set);
  }

  /** Sets the total depolarizing probability that a CSS code's priors are set for. */
  public DecoderOptions withP(double p) {
    return with(Option.P, p);
  }

  /** Sets which matrices of a CSS code are decoded. */
  public DecoderOptions withChecks(Checks checks) {
    return withTwin(Option.CHECKS, checks);
  }

  /** Sets whether one matrix may be decoded a second time, guided by the other's result. */
  public DecoderOptions withJoint(boolean joint) {
    return with(Option.JOINT, joint);
  }

  /** Sets whether the decoder takes an erasure mask beside the syndrome. */
  public DecoderOptions withErasures(boolean erasures) {
    return with(Option.ERASURES, erasures);
  }

  /** Sets the width of a message, including its sign. */
  public DecoderOptions withMessageBits(int messageBits) {
    return with(Option.MESSAGE_BITS, messageBits);
  }

  /** Sets the factor of normalised min-sum. */
  public DecoderOptions withScale(double scale) {
    return with(Option.SCALE, scale);
  }

  /** Sets what offset min-sum subtracts from a scaled magnitude; -0.5 rounds to nearest. */
  public DecoderOptions withOffset(double offset) {
    return with(Option.OFFSET, offset);
  }

  /** Sets the integer prior of a qubit, or of a detector error model's median mechanism. */
  public DecoderOptions withPrior(int prior) {
    return with(Option.PRIOR, prior);
  }

  /** Sets the most iterations in a pass, or in each Relay leg. */
  public DecoderOptions withIterations(int iterations) {
    return with(Option.ITERATIONS, iterations);
  }

  /** Sets the most Relay legs; 0 is plain min-sum. */
  public DecoderOptions withLegs(int legs) {
    return with(Option.LEGS, legs);
  }

  /** Sets how many solutions to compare if the first Relay leg finds none. */
  public DecoderOptions withSolutions(int solutions) {
    return with(Option.SOLUTIONS, solutions);
  }

  /** Sets whether a model's solutions vote, until one answer leads by that many. */
  public DecoderOptions withVote(boolean vote) {
    return with(Option.VOTE, vote);
  }

  /** Sets the shape of the hardware. */
  public DecoderOptions withShape(Shape shape) {
    return withTwin(Option.SHAPE, shape);
  }

  /** Sets the checks in a layer, which trades area for time; 1 gives the folded shape. */
  public DecoderOptions withLayerSize(int layerSize) {
    return with(Option.LAYER_SIZE, layerSize);
  }

  /** Sets the bits in a beat of both streams: a multiple of 8, or {@link #FULL_WIDTH}. */
  public DecoderOptions withDataWidth(int dataWidth) {
    return with(Option.DATA_WIDTH, dataWidth);
  }

  /** Sets the prefix of every Verilog module. */
  public DecoderOptions withName(String name) {
    return with(Option.NAME, name);
  }

  /** Sets the defaults of the other options. */
  public DecoderOptions withPreset(Preset preset) {
    return withTwin(Option.PRESET, preset);
  }

  /** Sets how a detector error model with X and Z detectors is decoded. */
  public DecoderOptions withBases(Bases bases) {
    return withTwin(Option.BASES, bases);
  }

  /** Sets the rounds in a sliding window, and so decodes a detector error model as a stream. */
  public DecoderOptions withWindow(int window) {
    return with(Option.WINDOW, window);
  }

  /** Sets the rounds of a window whose flips are final, and by which it moves on. */
  public DecoderOptions withCommit(int commit) {
    return with(Option.COMMIT, commit);
  }

  /** Sets the rounds that can wait while a window is decoded. */
  public DecoderOptions withQueue(int queue) {
    return with(Option.QUEUE, queue);
  }

  /** Sets the clocks per round that a streaming core keeps up with by cutting windows short. */
  public DecoderOptions withRoundCycles(int roundCycles) {
    return with(Option.ROUND_CYCLES, roundCycles);
  }

  /** Sets whether a window with no solution hands its unexplained detectors to the next. */
  public DecoderOptions withDefer(boolean defer) {
    return with(Option.DEFER, defer);
  }

  /** Sets whether each window starts from the flips that the one before it found. */
  public DecoderOptions withWarmStart(boolean warmStart) {
    return with(Option.WARM_START, warmStart);
  }

  /** Sets whether one matrix is decoded as a classical code, from soft input to the codeword. */
  public DecoderOptions withClassical(boolean classical) {
    return with(Option.CLASSICAL, classical);
  }

  /** Gives each frame a signed prior of this width for every variable. */
  public DecoderOptions withSoftBits(int softBits) {
    return with(Option.SOFT_BITS, softBits);
  }

  /** Gives the core a port that loads a set of signed priors of this width. */
  public DecoderOptions withLoadBits(int loadBits) {
    return with(Option.LOAD_BITS, loadBits);
  }

  /** Widens the priors that come at run time, so that an infinite ratio is never overruled. */
  public DecoderOptions withCertain(boolean certain) {
    return with(Option.CERTAIN, certain);
  }

  /** Sets the prior of an erased qubit, and the magnitude to which smaller priors are raised. */
  public DecoderOptions withLeastPrior(int leastPrior) {
    return with(Option.LEAST_PRIOR, leastPrior);
  }

  /** Sets the Eb/N0, in dB, at which a classical decoder is tested and timed. */
  public DecoderOptions withEbn0(double ebn0) {
    return with(Option.EBN0, ebn0);
  }

  /** Sets how many times as likely Z errors are as X and Y errors together. */
  public DecoderOptions withBias(double bias) {
    return with(Option.BIAS, bias);
  }

  /** Sets whether the stop test runs after every layer, and not only after each iteration. */
  public DecoderOptions withEarlyStop(boolean earlyStop) {
    return with(Option.EARLY_STOP, earlyStop);
  }

  /** Sets whether two equal matrices are decoded in turn on one data path. */
  public DecoderOptions withShared(boolean shared) {
    return with(Option.SHARED, shared);
  }

  /** Sets whether joint decoding may also decode the sum of the two syndromes. */
  public DecoderOptions withSumPass(boolean sumPass) {
    return with(Option.SUM_PASS, sumPass);
  }

  /** Sets the clocks, from 1 to 3, over which each layer is spread. */
  public DecoderOptions withPipeline(int stages) {
    return with(Option.PIPELINE, stages);
  }

  /** Sets whether the core takes {@code s_axis_tlast}, and flags a frame of the wrong length. */
  public DecoderOptions withTlast(boolean tlast) {
    return with(Option.TLAST, tlast);
  }

  /** Sets whether each answer carries a {@linkplain Decoding#confidence confidence}. */
  public DecoderOptions withConfidence(boolean confidence) {
    return with(Option.CONFIDENCE, confidence);
  }

  /**
   * Sets whether the core takes a Stim circuit's raw measurement results, and gives the corrected
   * logical outcomes beside the predicted flips.
   */
  public DecoderOptions withMeasurements(boolean measurements) {
    return with(Option.MEASUREMENTS, measurements);
  }

  /** Sets whether a model's heralds lower priors, and are no checks of the graph. */
  public DecoderOptions withHeralds(boolean heralds) {
    return with(Option.HERALDS, heralds);
  }

  /** Takes each raw result as a signed log-likelihood ratio of this width. */
  public DecoderOptions withReadoutBits(int readoutBits) {
    return with(Option.READOUT_BITS, readoutBits);
  }

  /** Sets whether the core takes {@code s_prior_tlast}, and flags a set of the wrong length. */
  public DecoderOptions withLoadTlast(boolean loadTlast) {
    return with(Option.LOAD_TLAST, loadTlast);
  }

  /**
   * Returns the options that are set, under their keys in a configuration file, such as {@code
   * message_bits}. Each value has the type that its {@code with} method takes.
   */
  public Map<String, Object> asMap() {
    Map<String, Object> values = new LinkedHashMap<>(set.asMap());
    values.replaceAll((key, value) -> published(value));
    return Collections.unmodifiableMap(values);
  }

  /** Returns the options that are set, as command-line flags. */
  @Override
  public String toString() {
    return set.toString();
  }

  private <T extends Enum<T>> DecoderOptions withTwin(Option<T> option, @Nullable Enum<?> value) {
    return with(option, value == null ? null : Enum.valueOf(option.values().type(), value.name()));
  }

  private <T> DecoderOptions with(Option<T> option, @Nullable T value) {
    return new DecoderOptions(set.with(option, value));
  }

  private static Object published(Object value) {
    return TWINS.containsKey(value.getClass())
        ? TWINS.get(value.getClass()).apply(value.toString())
        : value;
  }
}
