package org.tannery.decoder;

import static org.tannery.InputException.require;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.io.Json;

/**
 * The immutable choices behind a {@link Design}. Each {@code with} method is the command-line flag
 * of the same name. What is left unset gets a default that suits the code.
 */
@JsonAutoDetect(fieldVisibility = Visibility.ANY)
public final class DecoderOptions {
  /** The data width that carries a whole frame in one beat. */
  public static final int FULL_WIDTH = 0;

  /** The layer size that updates every check at once. */
  public static final int ALL_CHECKS = Integer.MAX_VALUE;

  @Nullable Double p;
  @Nullable Checks checks;
  @Nullable Boolean joint;
  @Nullable Boolean erasures;
  @Nullable Integer messageBits;
  @Nullable Double scale;
  @Nullable Double offset;
  @Nullable Integer prior;
  @Nullable Integer iterations;
  @Nullable Integer legs;
  @Nullable Integer solutions;
  @Nullable Shape shape;
  @Nullable Integer layerSize;
  @Nullable Integer dataWidth;
  @Nullable String name;

  private DecoderOptions() {}

  /** Returns options with nothing set. */
  public static DecoderOptions defaults() {
    return new DecoderOptions();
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
    return with(next -> next.p = p);
  }

  /** Sets which matrices of a CSS code are decoded. */
  public DecoderOptions withChecks(Checks checks) {
    return with(next -> next.checks = checks);
  }

  /** Sets whether one part's answer may guide a second pass over the other. */
  public DecoderOptions withJoint(boolean joint) {
    return with(next -> next.joint = joint);
  }

  /** Sets whether the decoder takes an erasure mask beside the syndrome. */
  public DecoderOptions withErasures(boolean erasures) {
    return with(next -> next.erasures = erasures);
  }

  /** Sets the width of a message, with its sign. */
  public DecoderOptions withMessageBits(int messageBits) {
    return with(next -> next.messageBits = messageBits);
  }

  /** Sets the factor of normalised min-sum. */
  public DecoderOptions withScale(double scale) {
    return with(next -> next.scale = scale);
  }

  /** Sets what offset min-sum takes from a scaled magnitude; -0.5 rounds to nearest. */
  public DecoderOptions withOffset(double offset) {
    return with(next -> next.offset = offset);
  }

  /** Sets the integer prior of a qubit, or of a detector error model's median mechanism. */
  public DecoderOptions withPrior(int prior) {
    return with(next -> next.prior = prior);
  }

  /** Sets the most iterations in a pass, or in each leg. */
  public DecoderOptions withIterations(int iterations) {
    return with(next -> next.iterations = iterations);
  }

  /** Sets the most Relay legs; 0 is plain min-sum with no memory. */
  public DecoderOptions withLegs(int legs) {
    return with(next -> next.legs = legs);
  }

  /** Sets how many valid answers to compare once the first leg has failed. */
  public DecoderOptions withSolutions(int solutions) {
    return with(next -> next.solutions = solutions);
  }

  /** Sets the shape of the hardware. */
  public DecoderOptions withShape(Shape shape) {
    return with(next -> next.shape = shape);
  }

  /** Sets the checks in a layer, which trades area for time; 1 gives the folded shape. */
  public DecoderOptions withLayerSize(int layerSize) {
    return with(next -> next.layerSize = layerSize);
  }

  /** Sets the bits in a beat of both streams: a multiple of 8, or {@link #FULL_WIDTH}. */
  public DecoderOptions withDataWidth(int dataWidth) {
    return with(next -> next.dataWidth = dataWidth);
  }

  /** Sets the prefix of every Verilog module. */
  public DecoderOptions withName(String name) {
    return with(next -> next.name = name);
  }

  /** Returns the prefix of every Verilog module. */
  @Internal
  public String prefix() {
    return name == null ? "tannery" : name;
  }

  /** Returns these options with every one that is set in {@code overrides} replaced. */
  @Internal
  public DecoderOptions overriddenBy(DecoderOptions overrides) {
    return Json.MAPPER.convertValue(tree().setAll(overrides.tree()), DecoderOptions.class);
  }

  /** Returns the options that are set, as command-line flags. */
  @Override
  public String toString() {
    return Configuration.flags(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DecoderOptions that && tree().equals(that.tree());
  }

  @Override
  public int hashCode() {
    return tree().hashCode();
  }

  ObjectNode tree() {
    return Json.MAPPER.valueToTree(this);
  }

  private DecoderOptions with(Consumer<DecoderOptions> change) {
    DecoderOptions next = overriddenBy(defaults());
    change.accept(next);
    return next.validated();
  }

  DecoderOptions validated() {
    within("p", p, 0, 0.75);
    within("message-bits", messageBits, 2, 6);
    within("scale", scale, 0.03125, 1);
    within("offset", offset, -0.5, 31);
    within("prior", prior, 1, 255);
    within("iterations", iterations, 1, 1000);
    within("legs", legs, 0, 1000);
    within("solutions", solutions, 1, 15);
    within("layer-size", layerSize, 1, Integer.MAX_VALUE);
    within("data-width", dataWidth, 0, 1 << 16);
    require(
        dataWidth == null || dataWidth % 8 == 0,
        "--data-width %s is not whole bytes; give a multiple of 8, or full",
        String.valueOf(dataWidth));
    require(
        name == null
            || (name.matches("[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*") && name.length() <= 40),
        "--name is no Verilog prefix; give a letter, then up to 39 letters, digits and single"
            + " underscores between them");
    return this;
  }

  private static void within(String flag, @Nullable Number value, Number least, Number most) {
    require(
        value == null
            || (value.doubleValue() >= least.doubleValue()
                && value.doubleValue() <= most.doubleValue()),
        "--%s %s is out of range; give a value from %s to %s",
        flag,
        String.valueOf(value),
        least,
        most);
  }
}
