package org.tannery.decoder.engine.vector;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.tannery.decoder.engine.vector.LaneState.BYTES;
import static org.tannery.decoder.engine.vector.LaneState.EXACT;
import static org.tannery.decoder.engine.vector.LaneState.VECTOR;
import static org.tannery.decoder.engine.vector.LaneState.bit;
import static org.tannery.decoder.engine.vector.LaneState.word;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.tannery.decoder.algorithm.Algorithm;

/** The updates in 16-bit lanes. */
final class ShortArithmetic extends LaneArithmetic {
  private static final VectorSpecies<Short> SHORTS = BYTES.withLanes(short.class);
  private static final short LARGE = 1 << 14;

  ShortArithmetic(Algorithm algorithm, FlatSchedule schedule, LaneState state) {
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
    ShortVector keep = fromArray(BYTES, state.started, 0).reinterpretAsShorts();
    int row = schedule.rows[check];
    ShortVector parity =
        fromArray(BYTES, state.syndromes, word(row)).and(bit(row)).neg().reinterpretAsShorts();
    ShortVector min1 = ShortVector.broadcast(SHORTS, Short.MAX_VALUE);
    ShortVector min2 = min1;
    for (int e = first; e < end; e++) {
      ShortVector v2c =
          fromArray(BYTES, posteriors, reads[e])
              .reinterpretAsShorts()
              .sub(fromArray(BYTES, messages, e * VECTOR).reinterpretAsShorts().and(keep));
      ShortVector magnitude = v2c.abs();
      parity = v2c.lanewise(XOR, parity);
      min2 = magnitude.max(min1).min(min2);
      min1 = magnitude.min(min1);
    }
    ShortVector scaled1 = min1.min((short) thresholds.length);
    ShortVector scaled2 = min2.min((short) thresholds.length);
    if (!unscaled) {
      scaled1 = ShortVector.zero(SHORTS);
      scaled2 = scaled1;
      for (int i = 0; i < thresholds.length; i++) {
        ShortVector threshold = ShortVector.broadcast(SHORTS, (short) thresholds[i]);
        scaled1 = min1.sub(threshold).max((short) -1).min((short) 0).add(scaled1);
        scaled2 = min2.sub(threshold).max((short) -1).min((short) 0).add(scaled2);
      }
      scaled1 = scaled1.add((short) thresholds.length);
      scaled2 = scaled2.add((short) thresholds.length);
    }
    ShortVector sending =
        fromArray(BYTES, state.sending, 0)
            .and(fromArray(BYTES, state.enabled, state.enabledAt(row)))
            .reinterpretAsShorts();
    ShortVector least = scaled1.and(sending);
    ShortVector peak = scaled2.and(sending).add(min1);
    for (int e = first; e < end; e++) {
      ShortVector old = fromArray(BYTES, messages, e * VECTOR).reinterpretAsShorts().and(keep);
      ShortVector v2c = fromArray(BYTES, posteriors, reads[e]).reinterpretAsShorts().sub(old);
      ShortVector magnitude = peak.sub(v2c.abs()).max(least);
      ShortVector message =
          parity
              .lanewise(XOR, v2c)
              .and(Short.MIN_VALUE)
              .or(LARGE)
              .min(magnitude)
              .max(magnitude.neg());
      EXACT.cast(message.reinterpretAsBytes()).intoArray(messages, e * VECTOR);
      int write = writes[e];
      EXACT
          .cast(
              fromArray(BYTES, posteriors, write)
                  .reinterpretAsShorts()
                  .sub(old)
                  .add(message)
                  .reinterpretAsBytes())
          .intoArray(posteriors, write);
    }
  }

  @Override
  void readPartners(int update, int place) {
    int[] partners = schedule.partners;
    byte[] posteriors = state.posteriors;
    int at = schedule.biases.writes[update];
    ShortVector raised = fromArray(BYTES, state.raises, state.raiseAt(at)).reinterpretAsShorts();
    ShortVector present = fromArray(BYTES, state.priors, at).reinterpretAsShorts().sub(raised);
    int end = schedule.firstPartners[update + 1];
    for (int p = schedule.firstPartners[update]; p < end; p++) {
      // The OR gives -1 for a flipped partner, and otherwise the largest number.
      present =
          fromArray(BYTES, posteriors, partners[p])
              .reinterpretAsShorts()
              .or(Short.MAX_VALUE)
              .max(schedule.partnerPriors[p])
              .min(present);
    }
    EXACT
        .cast(present.add(raised).reinterpretAsBytes())
        .intoArray(state.presentPriors, place * VECTOR);
  }

  @Override
  void updateBiases(int first, int end) {
    ShortVector keep = fromArray(BYTES, state.biased, 0).reinterpretAsShorts();
    ShortVector early = fromArray(BYTES, state.firstLeg, 0).reinterpretAsShorts();
    ShortVector firstGammas = fromArray(BYTES, state.firstGammas, 0).reinterpretAsShorts();
    for (int i = first; i < end; i++) {
      int write = schedule.biases.writes[i];
      ShortVector present =
          fromArray(BYTES, state.presentPriors, (i - first) * VECTOR).reinterpretAsShorts();
      ShortVector lowering =
          fromArray(BYTES, state.priors, write).reinterpretAsShorts().sub(present);
      ShortVector gamma =
          fromArray(BYTES, state.gammas, i * VECTOR)
              .reinterpretAsShorts()
              .bitwiseBlend(firstGammas, early);
      ShortVector bias =
          fromArray(BYTES, state.posteriors, schedule.biases.reads[i])
              .reinterpretAsShorts()
              .sub(present)
              .mul(gamma)
              .lanewise(ASHR, 3)
              .sub(lowering)
              .max((short) (-largestBias - 1))
              .min((short) largestBias);
      EXACT
          .cast(
              fromArray(BYTES, state.posteriors, write)
                  .reinterpretAsShorts()
                  .sub(fromArray(BYTES, state.biases, i * VECTOR).reinterpretAsShorts().and(keep))
                  .add(bias)
                  .reinterpretAsBytes())
          .intoArray(state.posteriors, write);
      EXACT.cast(bias.reinterpretAsBytes()).intoArray(state.biases, i * VECTOR);
    }
  }
}
