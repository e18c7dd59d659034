package org.tannery.decoder.priors;

import static org.tannery.InputException.require;

import java.math.BigDecimal;
import java.util.BitSet;
import org.tannery.algebra.BitSets;
import org.tannery.io.Text;

/**
 * How soft readout reaches a core. Each result is a log-likelihood ratio in two's complement, so
 * its top bit is the hard result. A ratio is rounded down, and so never loses its sign.
 *
 * <p>A result's <em>doubt</em> is how far its magnitude is below the largest. A doubt of 0 says
 * nothing, so bits that are all zero stand for hard results.
 *
 * @param bits the width of a result, including its sign
 * @param steps the integer that stands for a ratio of 1, in natural units
 */
public record ReadoutFormat(int bits, double steps) {
  /** Refuses the values of a damaged file. */
  public ReadoutFormat {
    require(bits >= 2 && bits <= Byte.SIZE && steps > 0, "its soft readout is wrong");
  }

  /** Returns the format whose magnitudes reach up to some ratio. */
  public static ReadoutFormat upTo(double llr, int bits) {
    return new ReadoutFormat(bits, SoftFormat.rounded((1 << (bits - 1)) / llr));
  }

  public int doubtBits() {
    return bits - 1;
  }

  /** Returns the largest doubt, which is also the largest result. */
  public int largest() {
    return (1 << doubtBits()) - 1;
  }

  /** Returns the result that a core is given for a ratio. */
  public int quantise(double llr) {
    return (int) Math.max(~largest(), Math.min(largest(), Math.floor(llr * steps)));
  }

  public int doubt(int result) {
    return (result < 0 ? result : ~result) & largest();
  }

  /** Returns the magnitude in the middle of the ratios that have some doubt. */
  public double llr(int doubt) {
    return (largest() - doubt + 0.5) / steps;
  }

  /** Returns some ratios as a core receives them, from the first up. */
  public BitSet pack(double[] llrs) {
    return BitSets.ofFields(llrs.length, bits, i -> quantise(llrs[i]));
  }

  /** Does the same for so many signs with their doubts. */
  public BitSet pack(BitSet signs, BitSet doubts, int count) {
    int[] each = BitSets.fields(doubts, count, doubtBits());
    return BitSets.ofFields(
        count, bits, i -> signs.get(i) ? each[i] + ~largest() : largest() - each[i]);
  }

  /** Returns the hard results among so many packed ones. */
  public BitSet signs(BitSet packed, int count) {
    return BitSets.ofFields(count, 1, i -> packed.get(i * bits + doubtBits()) ? 1 : 0);
  }

  /** Likewise returns their doubts. */
  public BitSet doubts(BitSet packed, int count) {
    int[] each = BitSets.fields(packed, count, bits);
    return BitSets.ofFields(count, doubtBits(), i -> each[i] > largest() ? each[i] : ~each[i]);
  }

  /** Tells a user's own logic how to quantise, in a sentence. */
  public String rule() {
    return Text.format(
        "%d bits, signed: the log-likelihood ratio times %s, rounded down and limited to the range from %d to %d",
        bits,
        BigDecimal.valueOf(steps).stripTrailingZeros().toPlainString(),
        ~largest(),
        largest());
  }
}
