package org.tannery.decoder.engine.vector;

import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import java.util.BitSet;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.Design;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.problem.Graph;
import org.tannery.decoder.problem.SoftInput;

/**
 * The model's layered min-sum on one graph, with a different frame in each 16-bit lane of a vector.
 *
 * <p>Every array holds whole vectors, so item i of lane l is at {@code i * LANES + l}. A mask is 0
 * or -1 in each lane, and bit sets are packed 16 bits to a lane. No vector passes between methods
 * here: the JIT compiler allocates any that crosses a call which it did not inline, and that costs
 * a factor of three.
 */
public final class Kernel {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED;

  /** The frames that are decoded side by side. */
  public static final int LANES = SPECIES.length();

  /** The widest posterior whose product with any γ still fits a lane. */
  private static final int WIDEST_POSTERIOR = 13;

  private static final int SIGN = Short.SIZE - 1;
  private static final short ON = -1;

  /** An early stop test looks at so many checks before it asks whether any lane can still pass. */
  private static final int CHECKS_AT_A_TIME = 16;

  private final FlatSchedule schedule;
  private final short[] priors;
  private final short[] thresholds;
  private final boolean unscaled;
  private final short largestBias;
  private final short firstGamma;
  private final short maskedPrior;
  private final boolean coupled;

  /**
   * What each lane's prior adds to {@link #priors}, if it comes at run time. Otherwise one vector
   * of zeros serves every variable, and the stride from one variable to the next is 0.
   */
  private final short[] offsets;

  private final int stride;

  private final short[] posteriors;
  private final short[] messages;
  private final short[] biases;
  private final short[] gammas;

  /** For each bias update of the current layer, how far flipped partners lower its prior. */
  private final short[] lowerings;

  private final short[] syndromes;
  private final short[] erasures;
  private final short[] decisions;

  /**
   * Off for a new frame, so that the messages and biases left by the previous one count as zero.
   */
  private final short[] started = new short[LANES];

  /** Off in the iteration that starts a Relay leg, in which all messages are zero. */
  private final short[] sending = new short[LANES];

  private final short[] firstLeg = new short[LANES];

  /** Negative where some check is not satisfied. */
  private final short[] unsatisfied = new short[LANES];

  /** The same for a partial stop test. */
  private final short[] unsettled = new short[LANES];

  private boolean decided;

  /** Makes the kernel for one graph of a design that it {@link #fits}. */
  public Kernel(Algorithm algorithm, Datapath datapath) {
    Graph graph = datapath.graph();
    schedule = new FlatSchedule(datapath, LANES);
    priors = new short[graph.variables()];
    for (int v = 0; v < priors.length; v++) {
      priors[v] = (short) (graph.soft() == null ? graph.priors().of(v) : graph.soft().largest());
    }
    stride = graph.soft() == null ? 0 : LANES;
    offsets = new short[LANES + priors.length * stride];
    int[] levels = algorithm.arithmetic().thresholds().stream().mapToInt(t -> t).toArray();
    thresholds = new short[levels.length];
    boolean identity = true;
    for (int i = 0; i < levels.length; i++) {
      thresholds[i] = (short) levels[i];
      identity &= levels[i] == i + 1;
    }
    unscaled = identity;
    largestBias = (short) algorithm.relay().largestBias();
    firstGamma = (short) (algorithm.relay().enabled() ? Relay.FIRST_GAMMA : 0);
    maskedPrior = (short) graph.maskedPrior();
    coupled = graph.coupling().exists();
    lowerings = new short[schedule.biasesPerLayer() * LANES];
    posteriors = new short[schedule.posteriorLength()];
    messages = new short[schedule.edges.reads.length * LANES];
    biases = new short[priors.length * LANES];
    gammas = new short[schedule.biases.reads.length * LANES];
    syndromes = packed(graph.syndromeBits());
    erasures = packed(priors.length);
    decisions = packed(priors.length);
  }

  /** Tells whether a design's numbers fit the lanes. Calling this needs the Vector API. */
  public static boolean fits(Design design) {
    return design.widths().posterior() <= WIDEST_POSTERIOR
        && design.problem().graphs().stream()
            .allMatch(
                graph -> (graph.edges() + 2L * graph.variables()) * LANES < Integer.MAX_VALUE);
  }

  /** Puts a new frame in a lane. */
  public void load(int lane, BitSet syndrome, @Nullable SoftInput soft, BitSet masked) {
    if (soft != null) {
      for (int v = 0; v < priors.length; v++) {
        offsets[v * LANES + lane] = (short) (soft.prior(v) - priors[v]);
      }
    }
    scatter(syndrome, syndromes, lane);
    scatter(masked, erasures, lane);
    started[lane] = 0;
    sending[lane] = ON;
    firstLeg[lane] = ON;
  }

  /** Makes a lane's next iteration the one that starts a later Relay leg. */
  public void startLeg(int lane, int leg) {
    byte[] drawn = schedule.gammas(leg);
    for (int i = 0; i < drawn.length; i++) {
      gammas[i * LANES + lane] = drawn[i];
    }
    sending[lane] = 0;
    firstLeg[lane] = 0;
  }

  /** Runs one layer in every lane. An iteration starts with layer 0. */
  public void update(int layer) {
    if (layer == 0) {
      restart();
    }
    FlatSchedule.Step step = schedule.steps.get(layer);
    int firstCheck = layer == 0 ? 0 : schedule.steps.get(layer - 1).checks();
    int firstBias = layer == 0 ? 0 : schedule.steps.get(layer - 1).biases();
    copy(step.copied());
    if (coupled) {
      readPartners(firstBias, step.biases());
    }
    for (int check = firstCheck; check < step.checks(); check++) {
      updateCheck(check);
    }
    updateBiases(firstBias, step.biases());
    decided = false;
  }

  /**
   * Runs the whole stop test after a layer. It starts with the checks that have waited longest for
   * an update, and so it soon finds one that is not satisfied in every lane that has any.
   *
   * @param watched a bit for each lane to test
   * @return a bit for each of those that passes
   */
  public long testAfter(int layer, long watched) {
    int[] tested = schedule.tested;
    int next = schedule.steps.get(layer).checks() % Math.max(1, tested.length);
    long passing = watched;
    Arrays.fill(unsatisfied, (short) 0);
    for (int left = tested.length; left > 0 && passing != 0; ) {
      for (int end = Math.max(0, left - CHECKS_AT_A_TIME); left > end; left--) {
        test(tested[next]);
        next = next + 1 == tested.length ? 0 : next + 1;
      }
      for (long rest = passing; rest != 0; rest &= rest - 1) {
        int lane = Long.numberOfTrailingZeros(rest);
        passing &= unsatisfied[lane] < 0 ? ~(1L << lane) : -1L;
      }
    }
    return passing;
  }

  /** Ends an iteration with the stop test. */
  public void endIteration() {
    Arrays.fill(unsatisfied, (short) 0);
    for (int tested : schedule.tested) {
      test(tested);
    }
    System.arraycopy(unsatisfied, 0, unsettled, 0, LANES);
    for (int tested : schedule.testedLast) {
      test(tested);
    }
    Arrays.fill(started, ON);
    Arrays.fill(sending, ON);
  }

  /** Tells whether a lane's hard decision passes a whole or a partial stop test. */
  public boolean satisfied(int lane, boolean whole) {
    return (whole ? unsatisfied : unsettled)[lane] >= 0;
  }

  /** Returns a lane's hard decision. */
  public BitSet flipped(int lane) {
    if (!decided) {
      for (int v = 0; v < priors.length; v += Short.SIZE) {
        decide(v, Math.min(priors.length, v + Short.SIZE));
      }
      decided = true;
    }
    long[] words = new long[decisions.length / (4 * LANES)];
    for (int i = 0; i < 4 * words.length; i++) {
      words[i >> 2] |= (decisions[i * LANES + lane] & 0xffffL) << (Short.SIZE * (i & 3));
    }
    return BitSet.valueOf(words);
  }

  private void restart() {
    ShortVector keep = fromArray(SPECIES, started, 0);
    for (int v = 0; v < priors.length; v++) {
      ShortVector erased =
          fromArray(SPECIES, erasures, word(v)).lanewise(LSHL, toSign(v)).lanewise(ASHR, SIGN);
      ShortVector prior =
          fromArray(SPECIES, offsets, v * stride)
              .add(priors[v])
              .and(erased.not())
              .or(erased.and(maskedPrior))
              .and(keep.not());
      fromArray(SPECIES, posteriors, v * LANES)
          .and(keep)
          .or(prior)
          .intoArray(posteriors, v * LANES);
    }
  }

  private void copy(int[] copied) {
    for (int i = 0; i < copied.length; i++) {
      fromArray(SPECIES, posteriors, copied[i]).intoArray(posteriors, (priors.length + i) * LANES);
    }
  }

  private void updateCheck(int check) {
    int[] reads = schedule.edges.reads;
    int[] writes = schedule.edges.writes;
    int first = schedule.firstEdges[check];
    int end = schedule.firstEdges[check + 1];
    ShortVector keep = fromArray(SPECIES, started, 0);
    ShortVector parity =
        fromArray(SPECIES, syndromes, word(schedule.rows[check]))
            .lanewise(LSHL, toSign(schedule.rows[check]));
    ShortVector min1 = ShortVector.broadcast(SPECIES, Short.MAX_VALUE);
    ShortVector min2 = min1;
    for (int e = first; e < end; e++) {
      ShortVector v2c =
          fromArray(SPECIES, posteriors, reads[e])
              .sub(fromArray(SPECIES, messages, e * LANES).and(keep));
      ShortVector magnitude = v2c.abs();
      parity = parity.lanewise(XOR, v2c);
      min2 = min2.min(min1.max(magnitude));
      min1 = min1.min(magnitude);
    }
    ShortVector scaledMin1 = min1.min((short) thresholds.length);
    ShortVector scaledMin2 = min2.min((short) thresholds.length);
    if (!unscaled) {
      scaledMin1 = ShortVector.zero(SPECIES);
      scaledMin2 = scaledMin1;
      for (int i = 0; i < thresholds.length; i++) {
        scaledMin1 = scaledMin1.blend((short) (i + 1), min1.compare(GE, thresholds[i]));
        scaledMin2 = scaledMin2.blend((short) (i + 1), min2.compare(GE, thresholds[i]));
      }
    }
    scaledMin1 = scaledMin1.and(fromArray(SPECIES, sending, 0));
    scaledMin2 = scaledMin2.and(fromArray(SPECIES, sending, 0));
    for (int e = first; e < end; e++) {
      ShortVector oldC2v = fromArray(SPECIES, messages, e * LANES).and(keep);
      ShortVector v2c = fromArray(SPECIES, posteriors, reads[e]).sub(oldC2v);
      ShortVector negative = parity.lanewise(XOR, v2c).lanewise(ASHR, SIGN);
      ShortVector message =
          scaledMin1.blend(scaledMin2, v2c.abs().eq(min1)).lanewise(XOR, negative).sub(negative);
      message.intoArray(messages, e * LANES);
      fromArray(SPECIES, posteriors, writes[e])
          .add(message.sub(oldC2v))
          .intoArray(posteriors, writes[e]);
    }
  }

  /** Runs before the layer's updates, which may change a partner. */
  private void readPartners(int first, int end) {
    int[] partners = schedule.partners;
    for (int i = first; i < end; i++) {
      int v = schedule.biases.writes[i] / LANES;
      short prior = priors[v];
      ShortVector lowering = ShortVector.zero(SPECIES);
      for (int p = schedule.firstPartners[i]; p < schedule.firstPartners[i + 1]; p++) {
        ShortVector flipped = fromArray(SPECIES, posteriors, partners[p]).lanewise(ASHR, SIGN);
        lowering = lowering.max(flipped.and((short) (prior - schedule.partnerPriors[p])));
      }
      lowering
          .add(fromArray(SPECIES, offsets, v * stride))
          .max((short) 0)
          .intoArray(lowerings, (i - first) * LANES);
    }
  }

  private void updateBiases(int first, int end) {
    ShortVector keep = fromArray(SPECIES, started, 0);
    ShortVector early = fromArray(SPECIES, firstLeg, 0);
    ShortVector late = early.not();
    early = early.and(firstGamma);
    for (int i = first; i < end; i++) {
      int write = schedule.biases.writes[i];
      int v = write / LANES;
      ShortVector prior =
          fromArray(SPECIES, erasures, word(v))
              .lanewise(LSHL, toSign(v))
              .lanewise(ASHR, SIGN)
              .not()
              .and(fromArray(SPECIES, offsets, v * stride).add(priors[v]));
      ShortVector gamma = fromArray(SPECIES, gammas, i * LANES).and(late).or(early);
      ShortVector lowering = fromArray(SPECIES, lowerings, (i - first) * LANES);
      ShortVector bias =
          fromArray(SPECIES, posteriors, schedule.biases.reads[i])
              .sub(prior)
              .add(lowering)
              .mul(gamma)
              .lanewise(ASHR, 3)
              .sub(lowering)
              .min(largestBias)
              .max((short) (-largestBias - 1));
      ShortVector change = bias.sub(fromArray(SPECIES, biases, write).and(keep));
      fromArray(SPECIES, posteriors, write).add(change).intoArray(posteriors, write);
      bias.intoArray(biases, write);
    }
  }

  private void test(int check) {
    int[] writes = schedule.edges.writes;
    int end = schedule.firstEdges[check + 1];
    ShortVector parity =
        fromArray(SPECIES, syndromes, word(schedule.rows[check]))
            .lanewise(LSHL, toSign(schedule.rows[check]));
    for (int e = schedule.firstEdges[check]; e < end; e++) {
      parity = parity.lanewise(XOR, fromArray(SPECIES, posteriors, writes[e]));
    }
    fromArray(SPECIES, unsatisfied, 0).or(parity).intoArray(unsatisfied, 0);
  }

  private void decide(int first, int end) {
    ShortVector bits = ShortVector.zero(SPECIES);
    for (int v = end - 1; v >= first; v--) {
      bits = bits.add(bits).or(fromArray(SPECIES, posteriors, v * LANES).lanewise(LSHR, SIGN));
    }
    bits.intoArray(decisions, word(first));
  }

  /** Returns room for a bit set in each lane, in whole longs. */
  private static short[] packed(int bits) {
    return new short[(bits + Long.SIZE - 1) / Long.SIZE * 4 * LANES];
  }

  private static void scatter(BitSet bits, short[] packed, int lane) {
    long[] words = bits.toLongArray();
    for (int i = 0; i < packed.length / LANES; i++) {
      long word = (i >> 2) < words.length ? words[i >> 2] : 0;
      packed[i * LANES + lane] = (short) (word >>> (Short.SIZE * (i & 3)));
    }
  }

  /** Returns the offset of the vector that holds a bit of a packed set. */
  private static int word(int bit) {
    return (bit >> 4) * LANES;
  }

  /** Returns the shift that brings that bit to the sign. */
  private static int toSign(int bit) {
    return SIGN - (bit & SIGN);
  }
}
