package org.tannery.decoder.engine.vector;

import static jdk.incubator.vector.ByteVector.fromArray;

import java.util.Arrays;
import java.util.BitSet;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.priors.SoftInput;

/**
 * The numbers of the frames that are decoded side by side, in lanes of one or two bytes.
 *
 * <p>Every array holds whole vectors, so item i of all lanes starts at {@code i * VECTOR}. A lane's
 * low byte comes first, and its last byte has the sign. A mask has all bits of a lane on or off.
 */
final class LaneState {
  static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_PREFERRED;

  /**
   * The class of those vectors. Each is cast to it before it is stored. In a long method the JIT
   * compiler may not see the class otherwise, and then it allocates the vector.
   */
  static final Class<? extends ByteVector> EXACT = ByteVector.zero(BYTES).getClass();

  /** The bytes in a vector. */
  static final int VECTOR = BYTES.length();

  /** The bytes in a lane. */
  final int width;

  final byte[] priors;
  final byte[] posteriors;
  final byte[] messages;
  final byte[] biases;

  /** For each bias update, the γ of the lane's present leg, unless that is the first. */
  final byte[] gammas;

  /** For each bias update of the present layer, the prior that flipped partners leave. */
  final byte[] presentPriors;

  /** {@link #packed Packed} into the lanes' sign bytes. */
  final byte[] syndromes;

  /**
   * Off for a new frame, so that the messages and biases left by the previous one count as zero.
   */
  final byte[] started = new byte[VECTOR];

  /** Off in the iteration that starts a Relay leg, in which all messages are zero. */
  final byte[] sending = new byte[VECTOR];

  final byte[] firstLeg = new byte[VECTOR];

  /** The γ of all variables in this iteration, if it is one of the first leg. */
  final byte[] firstGammas = new byte[VECTOR];

  private final Graph graph;
  private final int maskedPrior;
  private final int openingGamma;

  /** The γs of the first leg after its first iteration. */
  private final byte[] laterGammas = new byte[VECTOR];

  /** The variables that have the masked prior in each lane. */
  private final BitSet[] masks;

  private boolean loaded;

  LaneState(Algorithm algorithm, Graph graph, FlatSchedule schedule, int width) {
    this.graph = graph;
    this.width = width;
    maskedPrior = graph.slides() ? algorithm.certainPrior(graph) : algorithm.erasedPrior();
    priors = new byte[graph.variables() * VECTOR];
    posteriors = new byte[schedule.posteriorLength()];
    messages = new byte[graph.edges() * VECTOR];
    gammas = new byte[schedule.biases.reads.length * VECTOR];
    biases = new byte[gammas.length];
    presentPriors = new byte[schedule.biasesPerLayer() * VECTOR];
    syndromes = packed(graph.syndromeBits());
    masks = new BitSet[VECTOR / width];
    Arrays.fill(masks, new BitSet());
    openingGamma = algorithm.openingGamma(graph);
    for (int lane = 0; lane < masks.length; lane++) {
      set(laterGammas, 0, lane, algorithm.relay().enabled() ? Relay.FIRST_GAMMA : 0);
    }
    for (int v = 0; v < graph.variables(); v++) {
      int prior = graph.priors().of(v);
      for (int lane = 0; lane < masks.length; lane++) {
        set(priors, v, lane, prior);
      }
    }
  }

  /** Puts a new frame in a lane. */
  void load(int lane, BitSet syndrome, @Nullable SoftInput soft, BitSet masked) {
    if (soft != null) {
      for (int v = 0; v < graph.variables(); v++) {
        set(priors, v, lane, soft.prior(v));
      }
    } else {
      BitSet before = masks[lane];
      for (int v = before.nextSetBit(0); v >= 0; v = before.nextSetBit(v + 1)) {
        set(priors, v, lane, graph.priors().of(v));
      }
    }
    for (int v = masked.nextSetBit(0); v >= 0; v = masked.nextSetBit(v + 1)) {
      set(priors, v, lane, maskedPrior);
    }
    masks[lane] = masked;
    long[] words = syndrome.toLongArray();
    for (int i = 0; i < syndromes.length / (Long.BYTES * VECTOR); i++) {
      long word = i < words.length ? words[i] : 0;
      int at = i * Long.BYTES * VECTOR + signByte(lane);
      for (int b = 0; b < Long.BYTES; b++) {
        syndromes[at + b * VECTOR] = (byte) (word >>> (Byte.SIZE * b));
      }
    }
    set(started, 0, lane, 0);
    set(sending, 0, lane, -1);
    set(firstLeg, 0, lane, -1);
    set(firstGammas, 0, lane, openingGamma);
    loaded = true;
  }

  /** Makes a lane's next iteration the one that starts a later Relay leg, with these γs. */
  void startLeg(int lane, byte[] drawn) {
    for (int i = 0; i < drawn.length; i++) {
      set(gammas, i, lane, drawn[i]);
    }
    set(sending, 0, lane, 0);
    set(firstLeg, 0, lane, 0);
  }

  /** Gives the lanes that were just loaded their posteriors. */
  void startIteration() {
    if (loaded) {
      resetPosteriors();
      loaded = false;
    }
  }

  void endIteration() {
    Arrays.fill(started, (byte) -1);
    Arrays.fill(sending, (byte) -1);
    System.arraycopy(laterGammas, 0, firstGammas, 0, VECTOR);
  }

  /** Copies some posteriors past the end of the others. */
  void copy(int[] copied) {
    for (int i = 0; i < copied.length; i++) {
      EXACT
          .cast(fromArray(BYTES, posteriors, copied[i]))
          .intoArray(posteriors, priors.length + i * VECTOR);
    }
  }

  private void resetPosteriors() {
    ByteVector keep = fromArray(BYTES, started, 0);
    for (int at = 0; at < priors.length; at += VECTOR) {
      EXACT
          .cast(fromArray(BYTES, priors, at).bitwiseBlend(fromArray(BYTES, posteriors, at), keep))
          .intoArray(posteriors, at);
    }
  }

  void set(byte[] array, int item, int lane, int value) {
    array[item * VECTOR + signByte(lane)] = (byte) (value >> Byte.SIZE);
    array[item * VECTOR + lane * width] = (byte) value;
  }

  /** Returns the place in a vector of the byte that has a lane's sign. */
  int signByte(int lane) {
    return (lane + 1) * width - 1;
  }

  /** Returns room for a bit set in each lane, with eight bits in a byte and in whole longs. */
  static byte[] packed(int bits) {
    return new byte[(bits + Long.SIZE - 1) / Long.SIZE * Long.BYTES * VECTOR];
  }

  /** Returns the offset of the vector that holds a member of a packed set. */
  static int word(int member) {
    return (member >> 3) * VECTOR;
  }

  /** Returns its bit there. Negated, a byte with that bit is negative. */
  static byte bit(int member) {
    return (byte) (1 << (member & 7));
  }
}
