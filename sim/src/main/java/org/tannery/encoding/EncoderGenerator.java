package org.tannery.encoding;

import java.util.function.Consumer;
import org.tannery.CheckException;
import org.tannery.InputException;
import org.tannery.Progress;
import org.tannery.code.CssCode;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.encoder.EncoderOptions;
import org.tannery.encoding.propagation.PropagationComparison;
import org.tannery.encoding.propagation.PropagationSettings;
import org.tannery.encoding.sequencer.ProvedEncoder;

/**
 * Builds, schedules and proves an encoding circuit for a CSS code, as {@code tannery encoder} does.
 * It is immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * GeneratedEncoder encoder = EncoderGenerator.of(code).withBlocks(4).run();
 * encoder.writeTo(directory);
 * SequencerHarness.of(directory).verify();
 * }</pre>
 */
public final class EncoderGenerator {
  private final CssCode code;

  // These are assigned only in a new copy, before it is returned.
  private EncoderOptions options = EncoderOptions.DEFAULTS;
  private String name = DecoderOptions.defaults().prefix();
  private boolean propagation;
  private PropagationSettings noise = PropagationSettings.DEFAULTS;
  private DecoderOptions decoder = DecoderOptions.defaults();
  private Progress progress = Progress.NONE;

  private EncoderGenerator(CssCode code) {
    this.code = code;
  }

  /** Starts with the standard encoder, and no limit on the gates per time slot. */
  public static EncoderGenerator of(CssCode code) {
    return new EncoderGenerator(code);
  }

  /**
   * Sets the number of blocks. 1 gives the standard encoder; with 2 or more, no gate crosses a
   * block.
   */
  public EncoderGenerator withBlocks(int blocks) {
    return with(next -> next.options = options.withBlocks(blocks));
  }

  /** Sets the most gates that one block runs in one time slot. */
  public EncoderGenerator withGatesPerSlot(int gates) {
    return with(next -> next.options = options.withGatesPerSlot(gates));
  }

  /** Sets the prefix of every Verilog module. The default is {@code tannery}. */
  public EncoderGenerator withName(String name) {
    return with(next -> next.name = name);
  }

  /**
   * Also compares how errors spread in the standard and the block-local encoder. The result's
   * reports then include the comparison.
   */
  public EncoderGenerator withPropagation() {
    return with(next -> next.propagation = true);
  }

  /**
   * Sets the probability of a fault after each gate (default 0.0001), and implies {@link
   * #withPropagation}.
   */
  public EncoderGenerator withGateNoise(double p) {
    return withPropagation().with(next -> next.noise = noise.withP(p));
  }

  /** Sets the shots per Monte Carlo run (default 10,000), and implies {@link #withPropagation}. */
  public EncoderGenerator withShots(long shots) {
    return withPropagation().with(next -> next.noise = noise.withShots(shots));
  }

  /** Sets the seed of the Monte Carlo runs. The default is 1. */
  public EncoderGenerator withSeed(long seed) {
    return with(next -> next.noise = noise.withSeed(seed));
  }

  /** Sets the decoder that corrects errors in the Monte Carlo runs. */
  public EncoderGenerator withDecoder(DecoderOptions decoder) {
    return with(next -> next.decoder = decoder);
  }

  /** Sets the listener for progress reports. */
  public EncoderGenerator withProgress(Progress progress) {
    return with(next -> next.progress = progress);
  }

  /**
   * Builds the encoder and proves it by stabilizer simulation. No file is written.
   *
   * @throws InputException if the options do not suit the code
   * @throws CheckException if the circuit fails its proof
   */
  public GeneratedEncoder run() {
    ProvedEncoder proved = ProvedEncoder.of(code, options, name, progress);
    if (!propagation) {
      return new GeneratedEncoder(proved, null);
    }
    Design design = Design.of(code, decoder);
    design.warnings().forEach(progress::warn);
    return new GeneratedEncoder(
        proved, PropagationComparison.of(code, proved.encoder(), design, noise, progress));
  }

  private EncoderGenerator with(Consumer<EncoderGenerator> change) {
    EncoderGenerator next = new EncoderGenerator(code);
    next.options = options;
    next.name = name;
    next.propagation = propagation;
    next.noise = noise;
    next.decoder = decoder;
    next.progress = progress;
    change.accept(next);
    return next;
  }
}
