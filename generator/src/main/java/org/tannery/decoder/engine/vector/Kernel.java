package org.tannery.decoder.engine.vector;

import static org.tannery.decoder.engine.vector.LaneState.VECTOR;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.priors.SoftInput;

/**
 * The model's layered min-sum on one graph, with a different frame in each lane of a vector. A lane
 * has 8 bits if the posteriors fit, and otherwise 16.
 */
public final class Kernel {
  /** The most layers that one stop test can look back on. */
  public static final int LAYERS_PER_TEST = Byte.SIZE;

  /** The widest posterior whose product with any γ still fits 16 bits. */
  private static final int WIDEST_POSTERIOR = 13;

  private final FlatSchedule schedule;
  private final LaneState state;
  private final LaneArithmetic arithmetic;
  private final KeptFlips kept;
  private final StopTest test;
  private final boolean early;
  private final boolean remembers;

  /**
   * Makes the kernel for one graph of a design that it {@link #fits}.
   *
   * @param remembers whether any frame will run for more than one iteration
   */
  public Kernel(Algorithm algorithm, Datapath datapath, boolean remembers) {
    Graph graph = datapath.graph();
    schedule = new FlatSchedule(datapath);
    state = new LaneState(algorithm, graph, schedule, laneBytes(algorithm, graph));
    this.remembers = remembers;
    arithmetic =
        state.width == Byte.BYTES
            ? new ByteArithmetic(algorithm, schedule, state)
            : new ShortArithmetic(algorithm, schedule, state);
    early = algorithm.stopRule().early();
    kept = new KeptFlips(algorithm, graph, schedule, state);
    test = new StopTest(schedule, state, early, graph.deferral() != null);
  }

  /** Tells whether a design's numbers fit the lanes. Calling this needs the Vector API. */
  public static boolean fits(Blueprint design) {
    return design.widths().posterior() <= WIDEST_POSTERIOR
        && design.problem().graphs().stream()
            .allMatch(
                graph -> (graph.edges() + 2L * graph.variables()) * VECTOR < Integer.MAX_VALUE);
  }

  /** Returns the number of frames that are decoded side by side. */
  public static int lanes(Algorithm algorithm, Graph graph) {
    return VECTOR / laneBytes(algorithm, graph);
  }

  public static int laneBytes(Algorithm algorithm, Graph graph) {
    boolean narrow =
        Widths.posterior(graph, algorithm, IntStream.range(0, graph.variables())) <= Byte.SIZE
            && (!graph.slides()
                || algorithm.certainPrior(graph) + algorithm.swing(graph) <= Byte.MAX_VALUE);
    return narrow ? Byte.BYTES : Short.BYTES;
  }

  /** Puts a new frame in a lane, between iterations. Nobody may change its mask afterwards. */
  public void load(int lane, BitSet syndrome, @Nullable SoftInput soft, BitSet masked) {
    state.load(lane, syndrome, soft, masked);
  }

  /** Starts the frame that a lane has just taken warm, with these variables kept. */
  public void keep(int lane, BitSet variables) {
    kept.add(lane, variables);
  }

  /** Makes a lane's next iteration the one that starts a later Relay leg. */
  public void startLeg(int lane, int leg) {
    state.startLeg(lane, schedule.gammas(leg));
  }

  /** Runs some layers in every lane, and then the stop test. An iteration starts with layer 0. */
  public void run(int first, int end) {
    if (first == 0) {
      Jit.apart(state::startIteration);
      kept.startIteration();
    }
    for (int i = first; i < end; i++) {
      int layer = i;
      Jit.apart(() -> update(layer));
      if (early && end - layer <= LAYERS_PER_TEST) {
        Jit.apart(() -> test.record(end - 1 - layer));
      }
    }
    Jit.apart(test::run);
    if (end == schedule.steps.size()) {
      state.endIteration();
      kept.endIteration();
    }
  }

  /**
   * Returns the checks of a whole or a partial stop test that a lane's hard decision leaves unmet.
   * Unless the graph has a deferral, they count only up to 1.
   */
  public int unmet(int lane, boolean whole) {
    return test.unmet(lane, whole);
  }

  /**
   * Looks back on the last layers of a decoder that stops early, and takes a lane's hard decision
   * back to the first that passed the whole stop test. Call it before any {@link #flipped}.
   *
   * @return how many layers ran after that one, or -1 if none passed
   */
  public int rewind(int lane, int layers) {
    return test.firstSolved(lane, layers);
  }

  /** Returns a lane's hard decision. */
  public BitSet flipped(int lane) {
    return test.flipped(lane);
  }

  private void update(int layer) {
    FlatSchedule.Step step = schedule.steps.get(layer);
    int firstCheck = layer == 0 ? 0 : schedule.steps.get(layer - 1).checks();
    int firstBias = layer == 0 ? 0 : schedule.steps.get(layer - 1).biases();
    state.copy(step.copied());
    // The partners come first, since the layer's updates may change them.
    for (int update = firstBias; update < step.biases(); update++) {
      arithmetic.readPartners(update, update - firstBias);
    }
    for (int check = firstCheck; check < step.checks(); check++) {
      if (remembers || step.copied().length > 0) {
        arithmetic.updateCheck(check);
      } else {
        arithmetic.updateCheckOnce(check);
      }
    }
    if (firstBias < step.biases()) {
      arithmetic.updateBiases(firstBias, step.biases());
    }
  }
}
