package org.tannery.decoder.priors;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A prior for each variable, with the log-likelihood ratio that it was rounded from. It may also
 * raise the priors that partners give, and in a stream switch checks off.
 */
public final class SoftInput {
  private static final BitSet NONE = new BitSet(0);
  private static final short[] UNRAISED = {};

  private final short[] priors;

  /** Null if there were no ratios. */
  private final float @Nullable [] llrs;

  private final int least;
  private final short[] raises;
  private final BitSet off;

  SoftInput(short[] priors, float[] llrs, int least) {
    this(priors, llrs, least, UNRAISED, NONE);
  }

  private SoftInput(
      short[] priors, float @Nullable [] llrs, int least, short[] raises, BitSet off) {
    this.raises = raises;
    this.priors = priors;
    this.llrs = llrs;
    this.least = least;
    this.off = off;
  }

  /** Returns an array of so many priors or raises. */
  public static short[] table(int count, IntUnaryOperator value) {
    short[] values = new short[count];
    for (int i = 0; i < count; i++) {
      values[i] = (short) value.applyAsInt(i);
    }
    return values;
  }

  /** Returns exactly these priors. It keeps the array. */
  public static SoftInput of(short[] priors) {
    return new SoftInput(priors, null, 0, UNRAISED, NONE);
  }

  /** Returns this input with other priors. It keeps the array. */
  public SoftInput withPriors(short[] others) {
    return new SoftInput(others, null, least, raises, off);
  }

  /** Returns this input with a {@link #raise} for each variable. It keeps the array. */
  public SoftInput raising(short[] amounts) {
    return new SoftInput(priors, llrs, least, amounts, off);
  }

  /** Returns what is added to each prior that a variable's partners give it. */
  public int raise(int variable) {
    return raises.length == 0 ? 0 : raises[variable];
  }

  /** Returns these priors with some checks switched off. Nobody may change the set. */
  public SoftInput switchingOff(BitSet checks) {
    return new SoftInput(priors, llrs, least, raises, checks);
  }

  /** Returns the checks that send no messages, and that no stop test looks at. */
  public BitSet off() {
    return off;
  }

  public int size() {
    return priors.length;
  }

  /** Returns what a core is given for a variable. */
  public int sent(int variable) {
    return priors[variable];
  }

  /** Returns the prior that the core starts from, which is never below {@link SoftFormat#least}. */
  public int prior(int variable) {
    int sent = priors[variable];
    return sent < 0 ? Math.min(sent, -least) : Math.max(sent, least);
  }

  /** Returns what a floating-point decoder is given. */
  public double llr(int variable) {
    return requireNonNull(llrs)[variable];
  }

  /** Returns the part for so many variables, from one on. */
  public SoftInput slice(int first, int count) {
    return count == size()
        ? this
        : new SoftInput(
            Arrays.copyOfRange(priors, first, first + count),
            Arrays.copyOfRange(requireNonNull(llrs), first, first + count),
            least);
  }
}
