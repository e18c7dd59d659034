package org.tannery.simulation;

import java.util.List;
import java.util.Locale;
import org.tannery.Internal;
import org.tannery.decoder.DecoderOption;

/** The decoder that is simulated: the hardware's, or a reference to compare it with. */
public enum DecoderKind {
  /** The exact arithmetic of the generated core. */
  HARDWARE,
  /** Floating-point sum-product on a flooding schedule, with X and Z decoded separately. */
  SUM_PRODUCT,
  /** Floating-point normalised min-sum on a flooding schedule, with X and Z decoded separately. */
  MIN_SUM,

  /** Floating-point min-sum, one check after another, with the hardware's scale and offset. */
  LAYERED_MIN_SUM;

  /** Returns the options that decide its counts, beside the priors and the layers. */
  @Internal
  public List<DecoderOption<?>> options() {
    return switch (this) {
      case HARDWARE -> DecoderOption.all().stream().filter(DecoderOption::decidesCounts).toList();
      case SUM_PRODUCT -> List.of(DecoderOption.CHECKS, DecoderOption.ITERATIONS);
      case MIN_SUM -> List.of(DecoderOption.CHECKS, DecoderOption.ITERATIONS, DecoderOption.SCALE);
      case LAYERED_MIN_SUM ->
          List.of(
              DecoderOption.CHECKS,
              DecoderOption.ITERATIONS,
              DecoderOption.SCALE,
              DecoderOption.OFFSET);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
