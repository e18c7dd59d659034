package org.tannery.decoder;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.Internal;

/**
 * The immutable choices behind a {@link Design}. Each {@code with} method is the command-line flag
 * of the same name. What is left unset gets a default that suits the code.
 */
public final class DecoderOptions {
  /** The data width that carries a whole frame in one beat. */
  public static final int FULL_WIDTH = 0;

  /** The layer size that updates every check at once. */
  public static final int ALL_CHECKS = Integer.MAX_VALUE;

  /** The options that are set, by key, in the order of {@link DecoderOption#all}. */
  private final Map<String, Object> values;

  private DecoderOptions(Map<String, Object> values) {
    this.values = values;
  }

  /** Returns options with nothing set. */
  public static DecoderOptions defaults() {
    return new DecoderOptions(Map.of());
  }

  /** Reads the text of a configuration file; {@code source} names it in errors. */
  public static DecoderOptions fromJson(String text, String source) {
    return Configuration.parse(text, source);
  }

  /** Returns the text of a configuration file with the options that are set. */
  public String toJson() {
    return Configuration.write(this);
  }

  /** Sets the total depolarizing probability that a CSS code's priors are set for. */
  public DecoderOptions withP(double p) {
    return with(DecoderOption.P, p);
  }

  /** Sets which matrices of a CSS code are decoded. */
  public DecoderOptions withChecks(Checks checks) {
    return with(DecoderOption.CHECKS, checks);
  }

  /** Sets whether one matrix may be decoded a second time, guided by the other's result. */
  public DecoderOptions withJoint(boolean joint) {
    return with(DecoderOption.JOINT, joint);
  }

  /** Sets whether the decoder takes an erasure mask beside the syndrome. */
  public DecoderOptions withErasures(boolean erasures) {
    return with(DecoderOption.ERASURES, erasures);
  }

  /** Sets the width of a message, including its sign. */
  public DecoderOptions withMessageBits(int messageBits) {
    return with(DecoderOption.MESSAGE_BITS, messageBits);
  }

  /** Sets the factor of normalised min-sum. */
  public DecoderOptions withScale(double scale) {
    return with(DecoderOption.SCALE, scale);
  }

  /** Sets what offset min-sum subtracts from a scaled magnitude; -0.5 rounds to nearest. */
  public DecoderOptions withOffset(double offset) {
    return with(DecoderOption.OFFSET, offset);
  }

  /** Sets the integer prior of a qubit, or of a detector error model's median mechanism. */
  public DecoderOptions withPrior(int prior) {
    return with(DecoderOption.PRIOR, prior);
  }

  /** Sets the most iterations in a pass, or in each Relay leg. */
  public DecoderOptions withIterations(int iterations) {
    return with(DecoderOption.ITERATIONS, iterations);
  }

  /** Sets the most Relay legs; 0 is plain min-sum. */
  public DecoderOptions withLegs(int legs) {
    return with(DecoderOption.LEGS, legs);
  }

  /** Sets how many solutions to compare if the first Relay leg finds none. */
  public DecoderOptions withSolutions(int solutions) {
    return with(DecoderOption.SOLUTIONS, solutions);
  }

  /** Sets the shape of the hardware. */
  public DecoderOptions withShape(Shape shape) {
    return with(DecoderOption.SHAPE, shape);
  }

  /** Sets the checks in a layer, which trades area for time; 1 gives the folded shape. */
  public DecoderOptions withLayerSize(int layerSize) {
    return with(DecoderOption.LAYER_SIZE, layerSize);
  }

  /** Sets the bits in a beat of both streams: a multiple of 8, or {@link #FULL_WIDTH}. */
  public DecoderOptions withDataWidth(int dataWidth) {
    return with(DecoderOption.DATA_WIDTH, dataWidth);
  }

  /** Sets the prefix of every Verilog module. */
  public DecoderOptions withName(String name) {
    return with(DecoderOption.NAME, name);
  }

  /** Sets the defaults of the other options. */
  public DecoderOptions withPreset(Preset preset) {
    return with(DecoderOption.PRESET, preset);
  }

  /** Sets how a detector error model with X and Z detectors is decoded. */
  public DecoderOptions withBases(Bases bases) {
    return with(DecoderOption.BASES, bases);
  }

  /** Sets the rounds in a sliding window, and so decodes a detector error model as a stream. */
  public DecoderOptions withWindow(int window) {
    return with(DecoderOption.WINDOW, window);
  }

  /** Sets the rounds of a window whose flips are final, and by which it moves on. */
  public DecoderOptions withCommit(int commit) {
    return with(DecoderOption.COMMIT, commit);
  }

  /** Sets the rounds that can wait while a window is decoded. */
  public DecoderOptions withQueue(int queue) {
    return with(DecoderOption.QUEUE, queue);
  }

  /** Sets the clocks per round that a streaming core keeps up with by cutting windows short. */
  public DecoderOptions withRoundCycles(int roundCycles) {
    return with(DecoderOption.ROUND_CYCLES, roundCycles);
  }

  /** Sets whether one matrix is decoded as a classical code, from soft input to the codeword. */
  public DecoderOptions withClassical(boolean classical) {
    return with(DecoderOption.CLASSICAL, classical);
  }

  /** Gives each frame a signed prior of this width for every variable. */
  public DecoderOptions withSoftBits(int softBits) {
    return with(DecoderOption.SOFT_BITS, softBits);
  }

  /** Gives the core a port that loads a set of signed priors of this width. */
  public DecoderOptions withLoadBits(int loadBits) {
    return with(DecoderOption.LOAD_BITS, loadBits);
  }

  /** Sets the Eb/N0, in dB, at which a classical decoder is tested and timed. */
  public DecoderOptions withEbn0(double ebn0) {
    return with(DecoderOption.EBN0, ebn0);
  }

  /** Sets how many times as likely Z errors are as X and Y errors together. */
  public DecoderOptions withBias(double bias) {
    return with(DecoderOption.BIAS, bias);
  }

  /** Sets whether the stop test runs after every layer, and not only after each iteration. */
  public DecoderOptions withEarlyStop(boolean earlyStop) {
    return with(DecoderOption.EARLY_STOP, earlyStop);
  }

  /** Sets whether two equal matrices are decoded in turn on one data path. */
  public DecoderOptions withShared(boolean shared) {
    return with(DecoderOption.SHARED, shared);
  }

  /** Sets whether joint decoding may also decode the sum of the two syndromes. */
  public DecoderOptions withSumPass(boolean sumPass) {
    return with(DecoderOption.SUM_PASS, sumPass);
  }

  /** Sets the clocks, from 1 to 3, over which each layer is spread. */
  public DecoderOptions withPipeline(int stages) {
    return with(DecoderOption.PIPELINE, stages);
  }

  /** Sets whether the core takes {@code s_axis_tlast}, and flags a frame of the wrong length. */
  public DecoderOptions withTlast(boolean tlast) {
    return with(DecoderOption.TLAST, tlast);
  }

  /**
   * Returns the options that are set, under their keys in a configuration file, such as {@code
   * message_bits}. Each value has the type that its {@code with} method takes.
   */
  public Map<String, Object> asMap() {
    return values;
  }

  /** Returns these options with one set, or unset by null. It refuses a value out of range. */
  @Internal
  public <T> DecoderOptions with(DecoderOption<T> option, @Nullable T value) {
    Optional<String> objection = Optional.ofNullable(value).flatMap(option.values().objection());
    if (objection.isPresent()) {
      throw new InputException(option.flag() + " " + objection.get());
    }
    return merged(Collections.singletonMap(option.key(), value));
  }

  /** Returns an option's value if it is set. */
  @Internal
  public <T> Optional<T> find(DecoderOption<T> option) {
    return Optional.ofNullable(values.get(option.key())).map(option.values().type()::cast);
  }

  /** Returns the prefix of every Verilog module. */
  @Internal
  public String prefix() {
    return find(DecoderOption.NAME).orElse("tannery");
  }

  /** Returns these options with every one that is set in {@code overrides} replaced. */
  @Internal
  public DecoderOptions overriddenBy(DecoderOptions overrides) {
    return merged(overrides.values);
  }

  /** Returns these options with all but some unset. */
  @Internal
  public DecoderOptions only(Collection<DecoderOption<?>> kept) {
    Map<String, Object> some = new LinkedHashMap<>();
    kept.forEach(option -> find(option).ifPresent(value -> some.put(option.key(), value)));
    return defaults().merged(some);
  }

  /** Returns the options that are set, as command-line flags. */
  @Override
  public String toString() {
    return Configuration.flags(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DecoderOptions that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Returns the value of an option in resolved options. Only a damaged file can lack it. */
  <T> T value(DecoderOption<T> option) {
    return find(option).orElseThrow(() -> new InputException(option.key() + " is missing"));
  }

  Preset preset() {
    return find(DecoderOption.PRESET).orElse(Preset.BALANCED);
  }

  boolean isOn(DecoderOption<Boolean> option) {
    return find(option).orElse(false);
  }

  private DecoderOptions merged(Map<String, ?> overrides) {
    Map<String, Object> merged = new LinkedHashMap<>();
    for (DecoderOption<?> option : DecoderOption.all()) {
      Object value = (overrides.containsKey(option.key()) ? overrides : values).get(option.key());
      if (value != null) {
        merged.put(option.key(), value);
      }
    }
    return new DecoderOptions(Collections.unmodifiableMap(merged));
  }
}
