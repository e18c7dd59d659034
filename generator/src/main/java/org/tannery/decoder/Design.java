package org.tannery.decoder;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tannery.Internal;
import org.tannery.code.Code;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.microarchitecture.Buffers;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.problem.Problem;

/**
 * Everything about one decoder. The {@link Model} and the Verilog both come from this one immutable
 * value, so they cannot disagree about a width or a layer.
 *
 * @param code the code's name
 * @param options the options as they were given
 * @param resolvedOptions the options with the defaults filled in. The shape and the layer size
 *     appear only if they were given, because each matrix gets its own.
 * @param problem what is decoded
 * @param algorithm how it is decoded
 * @param microarchitecture how the hardware does it
 * @param remarks why the designer chose as it did, by topic
 */
public record Design(
    @Internal String code,
    @Internal DecoderOptions options,
    DecoderOptions resolvedOptions,
    @Internal Problem problem,
    @Internal Algorithm algorithm,
    @Internal Microarchitecture microarchitecture,
    @Internal Map<String, String> remarks) {
  /** The topic of the remark that a design misses single faults, or is otherwise poor. */
  @Internal public static final String WEAKNESS = "warning";

  /** Use {@link #of}. */
  @Internal
  public Design {}

  /**
   * Designs a decoder for a code. What the options leave unset is chosen by a short, seeded trial
   * on that code, which is far quicker if Java was started with {@code --add-modules
   * jdk.incubator.vector}.
   */
  public static Design of(Code code, DecoderOptions options) {
    return new Designer(code).design(options);
  }

  /** Designs for a reference decoder, which takes the whole graph and has no use for symmetries. */
  @Internal
  public static Design forReference(Code code, DecoderOptions options) {
    return new Designer(code, false)
        .draft(
            LatencyOptions.forReference(SoftOptions.forReference(StreamOptions.without(options))));
  }

  /**
   * Returns the length of a syndrome: Hx's checks then Hz's, or the detectors. A classical decoder
   * has none.
   */
  public int syndromeBits() {
    return problem.syndromeBits();
  }

  /** Returns the length of an erasure mask, which is 0 unless erasures are on. */
  public int erasureBits() {
    return problem.erasureBits();
  }

  /**
   * Returns the length of a correction: the Z-flips then the X-flips, the observables, or the
   * codeword.
   */
  public int correctionBits() {
    return problem.resultBits();
  }

  /** Returns the clocks per iteration. With two matrices, it is those of the slower one. */
  public int cyclesPerIteration() {
    return microarchitecture.cyclesPerIteration();
  }

  /**
   * Returns the most clocks from a frame's last beat in to its first beat out, on an idle core.
   * With a window, that frame is the round that completes the window.
   */
  public long worstCycles() {
    return microarchitecture.worstCycles(algorithm);
  }

  /**
   * Returns what the user should know: that the decoder misses single faults which could be
   * corrected, that the given arithmetic is very poor, or that an option has no effect.
   */
  public List<String> warnings() {
    return Stream.concat(IdleOptions.of(this), weakness().stream()).toList();
  }

  /** Returns the one warning that is about the core itself, and is stored with it. */
  @Internal
  public Optional<String> weakness() {
    return Optional.ofNullable(remarks.get(WEAKNESS));
  }

  /** Returns this design with another remark. */
  @Internal
  public Design withRemark(String topic, String text) {
    Map<String, String> more = new TreeMap<>(remarks);
    more.put(topic, text);
    return new Design(
        code,
        options,
        resolvedOptions,
        problem,
        algorithm,
        microarchitecture,
        Collections.unmodifiableMap(more));
  }

  /** Returns this design with the buffers of a core that was stored before format 5. */
  @Internal
  public Design withOldBuffers() {
    return with(Buffers.BEFORE_FORMAT_5);
  }

  /** Returns this design with the buffers that today's Verilog has. */
  @Internal
  public Design renewed() {
    return with(Designer.buffers(resolvedOptions));
  }

  private Design with(Buffers buffers) {
    return new Design(
        code,
        options,
        resolvedOptions,
        problem,
        algorithm,
        microarchitecture.with(buffers),
        remarks);
  }

  /** Returns the resolved value of an option that has a default. */
  @Internal
  public <T> T option(DecoderOption<T> option) {
    return resolvedOptions.value(option);
  }

  /** Returns which matrices of a CSS code are decoded. */
  @Internal
  public Checks checks() {
    return option(DecoderOption.CHECKS);
  }

  /** Returns the prefix of the Verilog modules. */
  @Internal
  public String prefix() {
    return resolvedOptions.prefix();
  }

  /** Tells whether it decodes through a sliding window. */
  @Internal
  public boolean streams() {
    return microarchitecture.streaming() != null;
  }

  /** Returns the queue and the cap of a design that {@link #streams}. */
  @Internal
  public Streaming streaming() {
    return requireNonNull(microarchitecture.streaming());
  }

  /** Returns how a set of priors crosses the port that loads it. */
  @Internal
  public Framing priorFraming() {
    return Designer.framing(problem.priorBits(), option(DecoderOption.DATA_WIDTH));
  }

  /** Returns the widths of the numbers in the hardware. */
  @Internal
  public Widths widths() {
    return microarchitecture.widths();
  }
}
