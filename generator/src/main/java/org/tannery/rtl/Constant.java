package org.tannery.rtl;

import java.math.BigInteger;
import java.util.List;

/** A vector of bits that is written out as a literal. */
record Constant(int bits, String hex) {
  static Constant of(int bits, List<Integer> ones) {
    BigInteger value = BigInteger.ZERO;
    for (int one : ones) {
      value = value.setBit(one);
    }
    return new Constant(bits, value.toString(16));
  }
}
