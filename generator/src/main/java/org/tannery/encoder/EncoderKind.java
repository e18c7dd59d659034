package org.tannery.encoder;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tannery.code.CssCode;

/**
 * The kinds of encoder. To add one, implement {@link EncoderConstruction} and list it here. The
 * first kind that accepts the options is used, so a kind with a flag of its own goes at the top.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum EncoderKind {
  MEASURED(
      "measured block-local",
      EncoderOptions::measuresLegs,
      MeasuredConstruction::new,
      /* sendsGhzLegs= */ false),
  STANDARD(
      "standard",
      options -> options.blocks() == 1,
      StandardConstruction::new,
      /* sendsGhzLegs= */ false),
  BLOCK_LOCAL(
      "block-local",
      options -> options.blocks() > 1,
      BlockLocalConstruction::new,
      /* sendsGhzLegs= */ true);

  private final String label;
  private final Predicate<EncoderOptions> accepts;
  private final Function<CssCode, EncoderConstruction> construction;
  private final boolean sendsGhzLegs;

  EncoderKind(
      String label,
      Predicate<EncoderOptions> accepts,
      Function<CssCode, EncoderConstruction> construction,
      boolean sendsGhzLegs) {
    this.label = label;
    this.accepts = accepts;
    this.construction = construction;
    this.sendsGhzLegs = sendsGhzLegs;
  }

  /** Returns the kind that the options select. */
  static EncoderKind of(EncoderOptions options) {
    return Stream.of(values()).filter(kind -> kind.accepts.test(options)).findFirst().orElseThrow();
  }

  String label() {
    return label;
  }

  /** Tells whether GHZ legs travel with the code's qubits, where no decoder protects them. */
  public boolean sendsGhzLegs() {
    return sendsGhzLegs;
  }

  EncoderPlan plan(CssCode code, EncoderOptions options) {
    return construction.apply(code).plan(options);
  }
}
