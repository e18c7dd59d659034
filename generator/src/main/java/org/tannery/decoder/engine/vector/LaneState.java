package org.tannery.decoder.engine.vector;

import static jdk.incubator.vector.ByteVector.fromArray;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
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

  /** What the posteriors start from. These are the priors, unless the graph catches up. */
  final byte[] starts;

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

  /** Off where an old bias counts as zero. A graph that catches up starts with biases. */
  final byte[] biased;

  /** Off for a check that a load has switched off. Without loads, one mask serves all checks. */
  final byte[] enabled;

  /** What is added to the priors that partners give. Without loads, one vector of zeros serves. */
  final byte[] raises;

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

  /** The priors that each lane was last given. */
  private final @Nullable SoftInput[] given;

  /** The constant that each variable starts from, and by how much that exceeds its prior. */
  private final int[] startPriors;

  private final byte[] lags;
  private final int[] biasWrites;
  private boolean loaded;

  LaneState(Algorithm algorithm, Graph graph, FlatSchedule schedule, int width) {
    this.graph = graph;
    this.width = width;
    maskedPrior = graph.slides() ? algorithm.certainPrior(graph) : algorithm.erasedPrior();
    priors = new byte[graph.variables() * VECTOR];
    starts = graph.catchesUp() ? new byte[priors.length] : priors;
    lags = new byte[graph.catchesUp() ? priors.length : 0];
    startPriors =
        IntStream.range(0, graph.variables()).map(v -> algorithm.startPrior(graph, v)).toArray();
    biasWrites = schedule.biases.writes;
    biased = graph.catchesUp() ? filled(1) : started;
    enabled = filled(graph.slots() == null ? 1 : graph.syndromeBits());
    raises = new byte[graph.raises() ? priors.length : VECTOR];
    given = new SoftInput[VECTOR / width];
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
        setPrior(v, lane, prior);
      }
    }
  }

  private static byte[] filled(int masks) {
    byte[] on = new byte[masks * VECTOR];
    Arrays.fill(on, (byte) -1);
    return on;
  }

  /** Returns the offset of a check's mask in {@link #enabled}. */
  int enabledAt(int row) {
    return enabled.length == VECTOR ? 0 : row * VECTOR;
  }

  /** Returns the offset in {@link #raises} that goes with one in {@link #priors}. */
  int raiseAt(int prior) {
    return raises.length == VECTOR ? 0 : prior;
  }

  /** Returns a variable's prior in a lane, unless it is masked. */
  int prior(int variable, int lane) {
    SoftInput soft = given[lane];
    return soft == null ? graph.priors().of(variable) : soft.prior(variable);
  }

  private void setPrior(int variable, int lane, int prior) {
    set(priors, variable, lane, prior);
    if (lags.length > 0) {
      set(starts, variable, lane, startPriors[variable]);
      set(lags, variable, lane, startPriors[variable] - prior);
    }
  }

  /** Live priors mostly stay as they were, so only those that differ are written. */
  private void give(int lane, SoftInput soft) {
    SoftInput before = given[lane];
    given[lane] = soft;
    if (graph.live() == null) {
      for (int v = 0; v < graph.variables(); v++) {
        set(priors, v, lane, soft.prior(v));
      }
      return;
    }
    for (int v = 0; v < graph.variables() && !soft.equals(before); v++) {
      if (before == null || soft.sent(v) != before.sent(v) || soft.raise(v) != before.raise(v)) {
        setPrior(v, lane, soft.prior(v));
        if (graph.raises()) {
          set(raises, v, lane, soft.raise(v));
        }
      }
    }
    BitSet switched = before == null ? soft.off() : BitSets.sum(before.off(), soft.off());
    for (int row = switched.nextSetBit(0); row >= 0; row = switched.nextSetBit(row + 1)) {
      set(enabled, row, lane, soft.off().get(row) ? 0 : -1);
    }
  }

  /** Puts a new frame in a lane. */
  void load(int lane, BitSet syndrome, @Nullable SoftInput soft, BitSet masked) {
    if (soft != null) {
      give(lane, soft);
    }
    BitSet before = masks[lane];
    for (int v = before.nextSetBit(0); v >= 0; v = before.nextSetBit(v + 1)) {
      setPrior(v, lane, prior(v, lane));
    }
    for (int v = masked.nextSetBit(0); v >= 0; v = masked.nextSetBit(v + 1)) {
      set(priors, v, lane, maskedPrior);
      if (lags.length > 0) {
        set(starts, v, lane, maskedPrior);
        set(lags, v, lane, 0);
      }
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
      if (lags.length > 0) {
        resetBiases();
      }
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
          .cast(fromArray(BYTES, starts, at).bitwiseBlend(fromArray(BYTES, posteriors, at), keep))
          .intoArray(posteriors, at);
    }
  }

  private void resetBiases() {
    ByteVector keep = fromArray(BYTES, started, 0);
    for (int i = 0; i < biasWrites.length; i++) {
      EXACT
          .cast(
              fromArray(BYTES, lags, biasWrites[i])
                  .bitwiseBlend(fromArray(BYTES, biases, i * VECTOR), keep))
          .intoArray(biases, i * VECTOR);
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
