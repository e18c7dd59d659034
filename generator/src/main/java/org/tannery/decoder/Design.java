package org.tannery.decoder;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.code.Code;

/**
 * Everything about one decoder. The {@link Model} and the Verilog both come from this one immutable
 * value, so they cannot disagree about a width or a layer.
 *
 * @param code the code's name
 * @param options the options as given
 * @param resolved the options with every default filled in
 * @param parts the matrices, in the order of the syndrome and the correction
 * @param arithmetic the check rule
 * @param relay memory and legs
 * @param lightWeight with joint decoding, the weight up to which two answers need no second pass
 */
public record Design(
    @Internal String code,
    @Internal DecoderOptions options,
    @Internal DecoderOptions resolved,
    @Internal List<Part> parts,
    @Internal Arithmetic arithmetic,
    @Internal Relay relay,
    @Internal @Nullable Integer lightWeight) {
  /** The clocks of a pass beyond its iterations: to load, to stop and to hand the answer on. */
  @Internal public static final int PASS_CYCLES = 3;

  /** The clocks that a frame spends in the input and output buffers. */
  @Internal public static final int BUFFER_CYCLES = 2;

  /** For stored designs; use {@link #of}. */
  @Internal
  public Design {
    parts = List.copyOf(parts);
    Stream.of(code, options, resolved, arithmetic, relay).forEach(Objects::requireNonNull);
  }

  /** Designs a decoder for a code. */
  public static Design of(Code code, DecoderOptions options) {
    return Designer.design(code, options);
  }

  /** Returns the length of a syndrome: Hx's checks then Hz's, or the detectors. */
  public int syndromeBits() {
    return parts.stream().mapToInt(Part::syndromeBits).sum();
  }

  /** Returns the length of an erasure mask, which is 0 unless erasures are on. */
  public int erasureBits() {
    return Boolean.TRUE.equals(resolved.erasures) ? parts.get(0).variables() : 0;
  }

  /** Returns the length of a correction: the Z-flips then the X-flips, or the observables. */
  public int correctionBits() {
    return parts.stream().mapToInt(Part::resultBits).sum();
  }

  /** Returns the clocks that an iteration of the slower part takes. */
  public int cyclesPerIteration() {
    return parts.stream().mapToInt(Part::cyclesPerIteration).max().orElseThrow();
  }

  /** Returns the most clocks from a frame's last beat in to its first beat out, on an idle core. */
  public long worstCycles() {
    long pass =
        parts.stream().mapToLong(part -> passCycles(part, passIterations())).max().orElseThrow();
    return BUFFER_CYCLES + (joint() ? 2 : 1) * pass;
  }

  /** Returns the clocks of a pass over a part. */
  @Internal
  public long passCycles(Part part, int iterations) {
    return PASS_CYCLES + part.setupCycles() + (long) iterations * part.cyclesPerIteration();
  }

  /** Tells whether a second pass may follow the first. */
  @Internal
  public boolean joint() {
    return lightWeight != null;
  }

  /** Returns the word for a part: that for a detector error model, for Hx or for Hz. */
  @Internal
  public String pick(int part, String model, String hx, String hz) {
    if (parts.get(part).observables() != null) {
      return model;
    }
    return part == 1 || checks() == Checks.Z ? hz : hx;
  }

  /** Returns which matrices of a CSS code are decoded. */
  @Internal
  public Checks checks() {
    return set(resolved.checks);
  }

  /** Returns the total depolarizing probability that a CSS code's priors are set for. */
  @Internal
  public double p() {
    return set(resolved.p);
  }

  /** Returns the prior of a qubit, or of the median mechanism. */
  @Internal
  public int prior() {
    return set(resolved.prior);
  }

  /** Returns the most iterations in a leg, or in a pass that has no legs. */
  @Internal
  public int iterations() {
    return set(resolved.iterations);
  }

  /** Returns the most iterations in a pass, with the quiet one between each two legs. */
  @Internal
  public int passIterations() {
    return Math.max(1, relay.legs()) * (iterations() + 1) - 1;
  }

  /** Returns the edges of the Tanner graphs. */
  @Internal
  public int edges() {
    return parts.stream().mapToInt(part -> part.checks().ones()).sum();
  }

  /**
   * Returns a width that no posterior can overflow. A layered decoder later subtracts each message
   * that it adds, so a posterior that saturated would corrupt it.
   */
  @Internal
  public int posteriorBits() {
    int message = arithmetic.largestMessage();
    int largest = Math.max(certainty() + message, 2 * relay.largestBias());
    for (Part part : parts) {
      int[] degrees = part.checks().columnWeights();
      for (int v = 0; v < degrees.length; v++) {
        largest =
            Math.max(largest, part.priors().get(v) + relay.largestBias() + degrees[v] * message);
      }
    }
    return 1 + Arithmetic.unsignedBits(largest);
  }

  /** Returns a posterior so sure that a check hears it as no variable at all. */
  @Internal
  public int certainty() {
    return Collections.max(arithmetic.thresholds()) + arithmetic.largestMessage();
  }

  /** Returns the prefix of the Verilog modules. */
  @Internal
  public String name() {
    return resolved.prefix();
  }

  /** Returns the width of the stream that carries frames of so many bits. */
  @Internal
  public int dataWidth(int frameBits) {
    int width = set(resolved.dataWidth);
    return width == DecoderOptions.FULL_WIDTH ? (frameBits + 7) / 8 * 8 : width;
  }

  private static <T> T set(@Nullable T option) {
    return Objects.requireNonNull(option);
  }
}
