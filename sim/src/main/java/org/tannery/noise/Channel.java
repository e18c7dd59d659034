package org.tannery.noise;

import static org.tannery.InputException.require;

import java.math.BigDecimal;
import java.util.Locale;
import org.tannery.decoder.Checks;
import org.tannery.decoder.DecoderOptions;

/**
 * What happens to the qubits of a CSS code. The receiver's ebits are never touched.
 *
 * @param kind the channel
 * @param p the probability that it strikes a qubit
 * @param side the side of a burst; 0 is the side that the code was designed for
 */
public record Channel(Kind kind, double p, int side) {
  /** The channels. An erased qubit suffers I, X, Y or Z alike, and the decoder is told where. */
  public enum Kind {
    /** X, Y and Z, each with p/3. */
    DEPOLARIZING(0.75),
    /** X with p. */
    BIT_FLIP(0.5),
    /** An erasure with p. */
    ERASURE(1),
    /** One square of erasures anywhere on the code's grid, and depolarizing noise around it. */
    BURST(0.75);

    private final double largest;

    Kind(double largest) {
      this.largest = largest;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Refuses a probability at which the channel is no longer noise. */
  public Channel {
    require(
        p >= 0 && p <= kind.largest,
        "--p %s is out of range for the %s channel; give a probability from 0 to %s",
        p,
        kind,
        kind.largest);
  }

  /** Returns the depolarizing channel with a total probability. */
  public static Channel depolarizing(double p) {
    return new Channel(Kind.DEPOLARIZING, p, 0);
  }

  /** Returns a probability as people write it: 0.0005, not 5.0E-4. */
  public static String text(double p) {
    return BigDecimal.valueOf(p).stripTrailingZeros().toPlainString();
  }

  /** Returns this channel with another probability. */
  public Channel withP(double probability) {
    return new Channel(kind, probability, side);
  }

  /** Tells whether the decoder needs an erasure mask. */
  public boolean erases() {
    return kind == Kind.ERASURE || kind == Kind.BURST;
  }

  /** Returns the probability that a part flips a qubit which is not erased. */
  public double flip() {
    return switch (kind) {
      case DEPOLARIZING, BURST -> 2 * p / 3;
      case BIT_FLIP -> p;
      case ERASURE -> 0;
    };
  }

  /** Returns the options with priors set for this channel, and with erasures if it needs them. */
  public DecoderOptions suit(DecoderOptions options) {
    DecoderOptions suited = options.withP(kind == Kind.DEPOLARIZING ? p : 1.5 * flip());
    return erases() ? suited.withErasures(true) : suited;
  }

  void requireSeenBy(Checks checks) {
    require(
        kind != Kind.BIT_FLIP || checks != Checks.X,
        "Hx's checks cannot see the bit-flip channel's X errors; use --checks z");
  }
}
