package org.tannery.decoder.engine.vector;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.tannery.decoder.engine.vector.LaneState.BYTES;
import static org.tannery.decoder.engine.vector.LaneState.EXACT;
import static org.tannery.decoder.engine.vector.LaneState.VECTOR;
import static org.tannery.decoder.engine.vector.LaneState.bit;
import static org.tannery.decoder.engine.vector.LaneState.word;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import org.tannery.decoder.algorithm.Algorithm;

/** The updates in 8-bit lanes. A sum may wrap on the way, but every result fits. */
final class ByteArithmetic extends LaneArithmetic {
  private static final byte LARGE = 1 << 6;

  /** Two vectors on their way to {@link #scale} and back. */
  private final byte[] minima = new byte[2 * VECTOR];

  ByteArithmetic(Algorithm algorithm, FlatSchedule schedule, LaneState state) {
    super(algorithm, schedule, state);
  }

  @Override
  void updateCheck(int check) {
    int[] reads = schedule.edges.reads;
    int[] writes = schedule.edges.writes;
    byte[] posteriors = state.posteriors;
    byte[] messages = state.messages;
    int first = schedule.firstEdges[check];
    int end = schedule.firstEdges[check + 1];
    ByteVector keep = fromArray(BYTES, state.started, 0);
    int row = schedule.rows[check];
    ByteVector parity = fromArray(BYTES, state.syndromes, word(row)).and(bit(row)).neg();
    ByteVector min1 = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
    ByteVector min2 = min1;
    for (int e = first; e < end; e++) {
      ByteVector v2c =
          fromArray(BYTES, posteriors, reads[e])
              .sub(fromArray(BYTES, messages, e * VECTOR).and(keep));
      ByteVector magnitude = v2c.abs();
      parity = v2c.lanewise(XOR, parity);
      min2 = magnitude.max(min1).min(min2);
      min1 = magnitude.min(min1);
    }
    EXACT.cast(min1).intoArray(minima, 0);
    EXACT.cast(min2).intoArray(minima, VECTOR);
    scale(row);
    ByteVector least = fromArray(BYTES, minima, 0);
    ByteVector peak = fromArray(BYTES, minima, VECTOR);
    for (int e = first; e < end; e++) {
      ByteVector old = fromArray(BYTES, messages, e * VECTOR).and(keep);
      ByteVector v2c = fromArray(BYTES, posteriors, reads[e]).sub(old);
      ByteVector magnitude = peak.sub(v2c.abs()).max(least);
      ByteVector large = parity.lanewise(XOR, v2c).and(Byte.MIN_VALUE).or(LARGE);
      ByteVector message = large.min(magnitude).max(magnitude.neg());
      EXACT.cast(message).intoArray(messages, e * VECTOR);
      int write = writes[e];
      EXACT
          .cast(fromArray(BYTES, posteriors, write).sub(old).add(message))
          .intoArray(posteriors, write);
    }
  }

  /** With no old messages to read and no new ones to keep, this takes half the time. */
  @Override
  void updateCheckOnce(int check) {
    int[] reads = schedule.edges.reads;
    byte[] posteriors = state.posteriors;
    int first = schedule.firstEdges[check];
    int end = schedule.firstEdges[check + 1];
    int row = schedule.rows[check];
    ByteVector parity = fromArray(BYTES, state.syndromes, word(row)).and(bit(row)).neg();
    ByteVector min1 = ByteVector.broadcast(BYTES, Byte.MAX_VALUE);
    ByteVector min2 = min1;
    for (int e = first; e < end; e++) {
      ByteVector v2c = fromArray(BYTES, posteriors, reads[e]);
      ByteVector magnitude = v2c.abs();
      parity = v2c.lanewise(XOR, parity);
      min2 = magnitude.max(min1).min(min2);
      min1 = magnitude.min(min1);
    }
    EXACT.cast(min1).intoArray(minima, 0);
    EXACT.cast(min2).intoArray(minima, VECTOR);
    scale(row);
    ByteVector least = fromArray(BYTES, minima, 0);
    ByteVector peak = fromArray(BYTES, minima, VECTOR);
    for (int e = first; e < end; e++) {
      int at = reads[e];
      ByteVector v2c = fromArray(BYTES, posteriors, at);
      ByteVector magnitude = peak.sub(v2c.abs()).max(least);
      ByteVector large = parity.lanewise(XOR, v2c).and(Byte.MIN_VALUE).or(LARGE);
      EXACT.cast(large.min(magnitude).max(magnitude.neg()).add(v2c)).intoArray(posteriors, at);
    }
  }

  /** Replaces min1 and min2 by scaled min1, and by scaled min2 + min1. */
  private void scale(int row) {
    ByteVector min1 = fromArray(BYTES, minima, 0);
    ByteVector min2 = fromArray(BYTES, minima, VECTOR);
    ByteVector scaled1 = ByteVector.broadcast(BYTES, (byte) thresholds.length);
    ByteVector scaled2 = scaled1;
    if (unscaled) {
      scaled1 = scaled1.min(min1);
      scaled2 = scaled2.min(min2);
    } else {
      for (int threshold : thresholds) {
        scaled1 = min1.sub((byte) threshold).max((byte) -1).min((byte) 0).add(scaled1);
        scaled2 = min2.sub((byte) threshold).max((byte) -1).min((byte) 0).add(scaled2);
      }
    }
    ByteVector sending =
        fromArray(BYTES, state.sending, 0)
            .and(fromArray(BYTES, state.enabled, state.enabledAt(row)));
    EXACT.cast(scaled1.and(sending)).intoArray(minima, 0);
    EXACT.cast(scaled2.and(sending).add(min1)).intoArray(minima, VECTOR);
  }

  @Override
  void readPartners(int update, int place) {
    int[] partners = schedule.partners;
    byte[] posteriors = state.posteriors;
    int at = schedule.biases.writes[update];
    ByteVector raised = fromArray(BYTES, state.raises, state.raiseAt(at));
    ByteVector present = fromArray(BYTES, state.priors, at).sub(raised);
    int end = schedule.firstPartners[update + 1];
    for (int p = schedule.firstPartners[update]; p < end; p++) {
      // The OR gives -1 for a flipped partner, and otherwise the largest number.
      present =
          fromArray(BYTES, posteriors, partners[p])
              .or(Byte.MAX_VALUE)
              .max((byte) schedule.partnerPriors[p])
              .min(present);
    }
    EXACT.cast(present.add(raised)).intoArray(state.presentPriors, place * VECTOR);
  }

  @Override
  void updateBiases(int first, int end) {
    ByteVector keep = fromArray(BYTES, state.biased, 0);
    ByteVector early = fromArray(BYTES, state.firstLeg, 0);
    ByteVector firstGammas = fromArray(BYTES, state.firstGammas, 0);
    for (int i = first; i < end; i++) {
      int write = schedule.biases.writes[i];
      ByteVector present = fromArray(BYTES, state.presentPriors, (i - first) * VECTOR);
      ByteVector lowering = fromArray(BYTES, state.priors, write).sub(present);
      ShortVector gamma =
          fromArray(BYTES, state.gammas, i * VECTOR)
              .bitwiseBlend(firstGammas, early)
              .reinterpretAsShorts();
      ShortVector excess =
          fromArray(BYTES, state.posteriors, schedule.biases.reads[i])
              .sub(present)
              .reinterpretAsShorts();
      // A product needs 16 bits, so the even and the odd lanes are multiplied apart.
      ShortVector even =
          excess
              .lanewise(LSHL, 8)
              .lanewise(ASHR, 8)
              .mul(gamma.lanewise(LSHL, 8).lanewise(ASHR, 8))
              .lanewise(ASHR, 3);
      ShortVector odd = excess.lanewise(ASHR, 8).mul(gamma.lanewise(ASHR, 8)).lanewise(LSHL, 8 - 3);
      ByteVector bias =
          odd.bitwiseBlend(even, (short) 0xff)
              .reinterpretAsBytes()
              .max(lowering.sub((byte) (largestBias + 1)))
              .sub(lowering)
              .min((byte) largestBias);
      EXACT
          .cast(
              fromArray(BYTES, state.posteriors, write)
                  .sub(fromArray(BYTES, state.biases, i * VECTOR).and(keep))
                  .add(bias))
          .intoArray(state.posteriors, write);
      EXACT.cast(bias).intoArray(state.biases, i * VECTOR);
    }
  }
}
