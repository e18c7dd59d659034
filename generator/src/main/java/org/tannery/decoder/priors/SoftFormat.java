package org.tannery.decoder.priors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.tannery.io.Text;

/**
 * How priors that are given at run time reach a core. Each is a two's complement integer, and a
 * positive one says that its variable is probably 0.
 *
 * @param bits the width of a prior, including its sign
 * @param limit the prior at which a finite ratio saturates. Any wider prior is for an infinite one.
 * @param least the magnitude that a core raises smaller priors to. Two variables of one check would
 *     otherwise send each other zeros for ever.
 * @param steps the integer that stands for a log-likelihood ratio of 1, in natural units
 * @param source where the priors come from
 * @param classical whether they are a received codeword, so that a frame has no syndrome
 * @param punctured the variables that get none, and start from zero. Nobody may change the set.
 */
public record SoftFormat(
    int bits,
    int limit,
    int least,
    double steps,
    PriorSource source,
    boolean classical,
    BitSet punctured) {

  /** Enough digits that no prior changes, and few enough for a datasheet. */
  private static final MathContext STEP_DIGITS = new MathContext(4);

  /** Rounds a number of steps to those digits. */
  public static double rounded(double steps) {
    return BigDecimal.valueOf(steps).round(STEP_DIGITS).doubleValue();
  }

  /** Returns the largest prior. The hardware also takes the one code below its negative. */
  public int largest() {
    return (1 << (bits - 1)) - 1;
  }

  /** Tells whether the largest prior is one that no messages can overrule. */
  public boolean certain() {
    return largest() > limit;
  }

  /** Brings a prior of a model, which is never negative, into the range of the finite ones. */
  public int fitted(int prior) {
    return Math.min(limit, Math.max(least, prior));
  }

  /** Rounds a log-likelihood ratio to the nearest prior, with halves away from zero. */
  public int quantise(double llr) {
    int rounded = (int) (llr * steps + Math.copySign(0.5, llr));
    int most = Double.isInfinite(llr) ? largest() : limit;
    return Math.max(-most, Math.min(most, rounded));
  }

  /** Returns the priors for a log-likelihood ratio of each variable. It keeps the array. */
  public SoftInput input(float[] llrs) {
    punctured.stream().forEach(v -> llrs[v] = 0);
    short[] priors = new short[llrs.length];
    for (int v = 0; v < priors.length; v++) {
      priors[v] = (short) quantise(llrs[v]);
    }
    return new SoftInput(priors, llrs, least);
  }

  /** Returns the input that has exactly these priors. */
  public SoftInput input(int variables, IntUnaryOperator prior) {
    short[] priors = new short[variables];
    float[] llrs = new float[variables];
    for (int v = 0; v < variables; v++) {
      priors[v] = (short) (punctured.get(v) ? 0 : prior.applyAsInt(v));
      llrs[v] = (float) (priors[v] / steps);
    }
    return new SoftInput(priors, llrs, least);
  }

  /** Returns the priors as a core receives them, from the first variable up. */
  public BitSet pack(SoftInput input) {
    BitSet packed = new BitSet();
    int next = 0;
    for (int v = 0; v < input.size(); v++) {
      for (int bit = 0; bit < bits && !punctured.get(v); bit++) {
        packed.set(next++, (input.sent(v) >> bit & 1) != 0);
      }
    }
    return packed;
  }

  /** Returns the priors of so many variables that {@link #pack} gave. */
  public SoftInput unpack(BitSet packed, int variables) {
    int[] priors = new int[variables];
    int next = 0;
    for (int v = 0; v < variables; v++) {
      for (int bit = 0; bit < bits && !punctured.get(v); bit++) {
        priors[v] |= packed.get(next++) ? (bit == bits - 1 ? -1 : 1) << bit : 0;
      }
    }
    return input(variables, v -> priors[v]);
  }

  /** Tells a user's own logic how to quantise, in a sentence. */
  public String rule() {
    return Text.format(
        "%d bits, signed: the log-likelihood ratio times %s, rounded to the nearest integer (halves away from zero) and limited to +-%d%s",
        bits,
        BigDecimal.valueOf(steps).stripTrailingZeros().toPlainString(),
        limit,
        certain() ? "; +-" + largest() + " for a bit that is certain" : "");
  }
}
