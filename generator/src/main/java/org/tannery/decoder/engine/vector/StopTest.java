package org.tannery.decoder.engine.vector;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.tannery.decoder.engine.vector.LaneState.BYTES;
import static org.tannery.decoder.engine.vector.LaneState.EXACT;
import static org.tannery.decoder.engine.vector.LaneState.VECTOR;
import static org.tannery.decoder.engine.vector.LaneState.bit;
import static org.tannery.decoder.engine.vector.LaneState.word;

import java.util.Arrays;
import java.util.BitSet;
import jdk.incubator.vector.ByteVector;

/**
 * The stop test and the hard decisions of all lanes.
 *
 * <p>A decoder that stops early is tested after every layer, and a test reads every edge. So it is
 * bit-sliced: each variable keeps its last eight signs in a byte, with the newest on top, and one
 * walk over the edges tests all eight layers. Without early stops the posteriors serve as those
 * bytes, and only their top bits count.
 */
final class StopTest {
  private static final int NEWEST = 1 << (Byte.SIZE - 1);

  private final FlatSchedule schedule;
  private final LaneState state;
  private final byte[] signs;
  private final int variables;

  /** A bit for each layer after which some check is not satisfied. */
  private final byte[] unsatisfied = new byte[VECTOR];

  /** The same for a partial stop test. */
  private final byte[] unsettled = new byte[VECTOR];

  /** The bit of the layer whose decision each lane reports. */
  private final byte[] chosen = new byte[VECTOR];

  /** Those decisions, with eight variables in each byte. */
  private final byte[] decisions;

  /** Whether the checks that are unmet after the newest layer are counted. */
  private final boolean counts;

  /** Those counts for a whole and for a partial test, by a lane's sign byte. */
  private final int[] unmet = new int[VECTOR];

  private final int[] unmetSettled = new int[VECTOR];

  /** Minus the counts of the latest few checks. */
  private final byte[] tally = new byte[VECTOR];

  private final long[] words;
  private boolean decided;

  StopTest(FlatSchedule schedule, LaneState state, boolean early, boolean counts) {
    this.counts = counts;
    this.schedule = schedule;
    this.state = state;
    variables = state.priors.length / VECTOR;
    signs = early ? new byte[state.priors.length] : state.posteriors;
    words = new long[(variables + Long.SIZE - 1) / Long.SIZE];
    decisions = LaneState.packed(variables);
  }

  /** Records the signs for a test that follows after so many more layers. */
  void record(int layersLeft) {
    byte[] posteriors = state.posteriors;
    ByteVector layer = ByteVector.broadcast(BYTES, (byte) (NEWEST >> layersLeft));
    for (int at = 0; at < signs.length; at += VECTOR) {
      ByteVector negative = fromArray(BYTES, posteriors, at).max((byte) -1).min((byte) 0);
      EXACT.cast(fromArray(BYTES, signs, at).bitwiseBlend(negative, layer)).intoArray(signs, at);
    }
  }

  /** Tests the recorded layers. */
  void run() {
    Arrays.fill(unsatisfied, (byte) 0);
    Arrays.fill(unmet, 0);
    test(schedule.tested);
    System.arraycopy(unsatisfied, 0, unsettled, 0, VECTOR);
    System.arraycopy(unmet, 0, unmetSettled, 0, VECTOR);
    test(schedule.testedLast);
    Arrays.fill(chosen, (byte) NEWEST);
    decided = false;
  }

  /** Returns what {@link Kernel#unmet} does, after the newest layer. */
  int unmet(int lane, boolean whole) {
    int at = state.signByte(lane);
    if (counts) {
      return (whole ? unmet : unmetSettled)[at];
    }
    return (whole ? unsatisfied : unsettled)[at] < 0 ? 1 : 0;
  }

  /**
   * Finds the first of the last few layers after which a lane passes, and makes its decision the
   * one that the lane reports.
   *
   * @return how many layers have run since, or -1 if it passes after none
   */
  int firstSolved(int lane, int layers) {
    int solved = ~unsatisfied[state.signByte(lane)] & 0xff & -(1 << (Byte.SIZE - layers));
    if (solved == 0) {
      return -1;
    }
    chosen[state.signByte(lane)] = (byte) Integer.lowestOneBit(solved);
    return Byte.SIZE - 1 - Integer.numberOfTrailingZeros(solved);
  }

  /** Returns a lane's hard decision. */
  BitSet flipped(int lane) {
    if (!decided) {
      Jit.apart(this::decide);
      decided = true;
    }
    for (int i = 0; i < words.length; i++) {
      int at = i * Long.BYTES * VECTOR + state.signByte(lane);
      long bits = 0;
      for (int b = 0; b < Long.BYTES; b++) {
        bits |= (decisions[at + b * VECTOR] & 0xffL) << (Byte.SIZE * b);
      }
      words[i] = bits;
    }
    return BitSet.valueOf(words);
  }

  /** Takes no more checks at a time than a byte can count. */
  private void test(int[] checks) {
    for (int first = 0; first < checks.length; first += Byte.MAX_VALUE) {
      test(checks, first, Math.min(checks.length, first + Byte.MAX_VALUE));
      for (int at = 0; counts && at < VECTOR; at++) {
        unmet[at] -= tally[at];
      }
    }
  }

  private void test(int[] checks, int first, int last) {
    int[] writes = schedule.edges.writes;
    ByteVector failed = fromArray(BYTES, unsatisfied, 0);
    ByteVector count = ByteVector.zero(BYTES);
    for (int i = first; i < last; i++) {
      int check = checks[i];
      int row = schedule.rows[check];
      ByteVector parity =
          fromArray(BYTES, state.syndromes, word(row)).and(bit(row)).neg().max((byte) -1);
      int e = schedule.firstEdges[check];
      int end = schedule.firstEdges[check + 1];
      // Four edges at a time, since each XOR must wait for the one before it.
      for (; e + 4 <= end; e += 4) {
        parity =
            fromArray(BYTES, signs, writes[e])
                .lanewise(XOR, fromArray(BYTES, signs, writes[e + 1]))
                .lanewise(XOR, fromArray(BYTES, signs, writes[e + 2]))
                .lanewise(XOR, fromArray(BYTES, signs, writes[e + 3]))
                .lanewise(XOR, parity);
      }
      for (; e < end; e++) {
        parity = fromArray(BYTES, signs, writes[e]).lanewise(XOR, parity);
      }
      parity = parity.and(fromArray(BYTES, state.enabled, state.enabledAt(row)));
      failed = parity.or(failed);
      count = parity.max((byte) -1).min((byte) 0).add(count);
    }
    EXACT.cast(count).intoArray(tally, 0);
    EXACT.cast(failed).intoArray(unsatisfied, 0);
  }

  private void decide() {
    ByteVector layer = fromArray(BYTES, chosen, 0);
    for (int first = 0; first < variables; first += Byte.SIZE) {
      ByteVector bits = ByteVector.zero(BYTES);
      for (int v = Math.min(variables, first + Byte.SIZE) - 1; v >= first; v--) {
        ByteVector sign = fromArray(BYTES, signs, v * VECTOR).and(layer);
        bits = sign.neg().max((byte) -1).neg().add(bits).add(bits);
      }
      EXACT.cast(bits).intoArray(decisions, word(first));
    }
  }
}
