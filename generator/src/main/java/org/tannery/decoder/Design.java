package org.tannery.decoder;

import static org.tannery.InputException.require;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.Progress;
import org.tannery.code.Code;
import org.tannery.code.Measurements;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Agreement;
import org.tannery.decoder.designer.CoreLimits;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.designer.IdleOptions;
import org.tannery.decoder.stored.RecoveredCode;
import org.tannery.decoder.stream.Reaction;
import org.tannery.decoder.trial.DesignTrial;

/**
 * Everything about one decoder. The {@link Model} and the Verilog both come from this one immutable
 * value, so they cannot disagree about a width or a layer.
 *
 * @param blueprint the design as the packages below take it
 * @param original gives the code that it was designed for, or null if that is not known
 */
public record Design(@Internal Blueprint blueprint, @Internal Supplier<@Nullable Code> original) {
  /** Use {@link #of}. */
  @Internal
  public Design {}

  /** Wraps a design whose code is not known. */
  @Internal
  public Design(Blueprint blueprint) {
    this(blueprint, () -> null);
  }

  /**
   * Designs a decoder for a code. What the options leave unset is chosen by a short, seeded trial
   * on that code, which is far quicker if Java was started with {@code --add-modules
   * jdk.incubator.vector}.
   */
  public static Design of(Code code, DecoderOptions options) {
    return of(new Designer(code), options);
  }

  private static Design of(Designer designer, DecoderOptions options) {
    Code code = designer.code();
    return new Design(DesignTrial.run(designer, options.set()), () -> code);
  }

  /** Gives the same design, but refuses before the trial if it would be too large for a core. */
  public static Design forCore(Code code, DecoderOptions options) {
    Designer designer = new Designer(code);
    CoreLimits.check(designer, options.set());
    return of(designer, options);
  }

  /** Returns the name of the code that it was designed for, without loading that code. */
  public String name() {
    return blueprint.code();
  }

  /**
   * Returns the code that it was designed for. If its core was stored without the code, this is
   * what the design knows of it.
   *
   * @throws org.tannery.InputException if that is only one matrix of two, or if the stored code is
   *     damaged
   */
  public Code code() {
    return code(Progress.NONE);
  }

  /** Does the same, and warns if some of the code may be missing. */
  public Code code(Progress progress) {
    Code known = original.get();
    return known != null ? known : RecoveredCode.of(blueprint, progress);
  }

  /**
   * Returns the options with the defaults filled in. The shape and the layer size appear only if
   * they were given, because each matrix gets its own.
   */
  public DecoderOptions resolvedOptions() {
    return new DecoderOptions(blueprint.resolvedOptions());
  }

  /**
   * Returns the length of a syndrome: Hx's checks then Hz's, or the detectors. A classical decoder
   * has none.
   */
  public int syndromeBits() {
    return blueprint.syndromeBits();
  }

  /**
   * Returns the raw results in a shot of the circuit, which is 0 unless the design {@linkplain
   * DecoderOptions#withMeasurements takes those}.
   */
  public int measurementBits() {
    Measurements raw = blueprint.measurements();
    return raw == null ? 0 : Math.toIntExact(raw.results(blueprint.framesPerShot()));
  }

  /** Likewise returns the circuit's sweep bits. */
  public int sweepBits() {
    Measurements raw = blueprint.measurements();
    return raw == null ? 0 : raw.sweepBits();
  }

  /** Returns the length of an erasure mask, which is 0 unless erasures are on. */
  public int erasureBits() {
    return blueprint.erasureBits();
  }

  /**
   * Returns the length of a correction: the Z-flips then the X-flips, the observables, or the
   * codeword.
   */
  public int correctionBits() {
    return blueprint.correctionBits();
  }

  /** Returns the clocks per iteration. With two matrices, it is those of the slower one. */
  public int cyclesPerIteration() {
    return blueprint.cyclesPerIteration();
  }

  /**
   * Returns the most clocks from a frame's last beat in to its first beat out, on an idle core.
   * With a window, that frame is the round that completes the window.
   */
  public long worstCycles() {
    return blueprint.worstCycles();
  }

  /**
   * Returns a streaming core's worst reaction time: the most clocks from a window's last round in
   * to its answer out, including the wait in the queue. It is empty if the queue can overrun. The
   * sink must not stall, and without a cap no stream may be shorter than the window.
   *
   * @param roundCycles the fewest clocks from one round's last beat to the next one's
   * @throws org.tannery.InputException if the design has no window
   */
  public OptionalLong worstReactionCycles(long roundCycles) {
    require(blueprint.streams(), "only a streaming core has a reaction time; use worstCycles");
    return new Reaction(blueprint).worstCycles(roundCycles);
  }

  /**
   * Returns what the user should know: that the decoder misses single faults which could be
   * corrected, that the given arithmetic is very poor, or that an option has no effect.
   */
  public List<String> warnings() {
    return IdleOptions.warnings(blueprint);
  }

  /**
   * Refuses, by name, any option that is set and contradicts this design. The shape and the layer
   * size are compared with the hardware, so they may be named even if the designer chose them.
   */
  public void requireAgrees(DecoderOptions options) {
    Agreement.check(blueprint, options.set());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design that && blueprint.equals(that.blueprint);
  }

  @Override
  public int hashCode() {
    return blueprint.hashCode();
  }
}
