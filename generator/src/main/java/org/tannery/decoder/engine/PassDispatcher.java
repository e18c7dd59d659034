package org.tannery.decoder.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Confidence;
import org.tannery.decoder.algorithm.JointRule;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.GraphDecoder.PassJob;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.Problem;

/**
 * The software counterpart of a core's data paths and what starts their passes. It splits each
 * frame into one pass per graph, starts the further passes that joint decoding asks for, and puts
 * the results together.
 */
public final class PassDispatcher implements Engine {
  private static final BitSet NONE = new BitSet();

  private final Problem problem;
  private final boolean rates;
  private final List<Datapath> datapaths;
  private final @Nullable JointRule jointRule;
  private final GraphDecoder[] decoders;
  private final @Nullable SoftInput ownPriors;
  private final @Nullable PriorStage stage;
  private final Microarchitecture hardware;
  private final int resultBits;
  private final List<UnaryOperator<BitSet>> readouts;

  /** Makes an engine with a decoder for each graph. */
  public PassDispatcher(Blueprint design, List<GraphDecoder> decoders) {
    problem = design.problem();
    rates = design.algorithm().rates();
    datapaths = design.microarchitecture().datapaths();
    jointRule = design.algorithm().jointRule();
    this.decoders = decoders.toArray(GraphDecoder[]::new);
    ownPriors =
        design.loaded() != null || problem.soft() == null ? design.loaded() : problem.ownPriors();
    stage = problem.graphs().get(0).live() == null ? null : new PriorStage(design);
    hardware = design.microarchitecture();
    readouts = datapaths.stream().map(path -> path.graph().readout().function()).toList();
    resultBits = datapaths.stream().mapToInt(path -> path.graph().resultBits()).sum();
  }

  @Override
  public void submit(Frame frame, Consumer<Answer> listener) {
    SoftInput set = ownPriors == null || frame.soft() == null ? ownPriors : frame.soft();
    SideInformation side = problem.side();
    BitSet word = side == null ? NONE : side.shifted(NONE, frame.syndrome(), frame.doubts());
    submit(
        frame.with(priors(set, word, presence -> true)), NONE, true, Integer.MAX_VALUE, listener);
    boolean busy = true;
    while (busy) {
      busy = advance(false);
    }
  }

  /** Returns the priors of a pass; see {@link PriorStage#of}. */
  @Nullable SoftInput priors(@Nullable SoftInput set, BitSet words, Predicate<Presence> present) {
    return stage == null ? set : stage.of(set, words, present);
  }

  /**
   * Takes a frame that has its priors, with the kept flips, the stop test and the limit of a {@link
   * PassJob}, and does not work ahead.
   */
  void submit(Frame frame, BitSet kept, boolean whole, int limit, Consumer<Answer> listener) {
    new FrameInFlight(frame, kept, whole, limit, listener).start();
  }

  @Override
  public boolean advance() {
    return advance(true);
  }

  boolean advance(boolean hurry) {
    boolean busy = false;
    for (GraphDecoder decoder : decoders) {
      busy |= decoder.advance(hurry);
    }
    return busy;
  }

  /** Copies bits into words at an offset. The words must have one to spare at their end. */
  private static void place(BitSet bits, long[] words, int offset) {
    int at = offset / Long.SIZE;
    for (long word : bits.toLongArray()) {
      words[at++] |= word << offset;
      words[at] |= word >>> 1 >>> (Long.SIZE - 1 - offset);
    }
  }

  private final class FrameInFlight {
    private final BitSet[] syndromes = new BitSet[decoders.length];
    private final Pass[] passes = new Pass[decoders.length];
    private final BitSet syndrome;
    private final BitSet erasures;
    private final @Nullable SoftInput soft;
    private final Consumer<Answer> listener;
    private final BitSet kept;
    private final boolean whole;
    private final int limit;
    private int unfinished;
    private int iterations;
    private long cycles;

    FrameInFlight(Frame frame, BitSet kept, boolean whole, int limit, Consumer<Answer> listener) {
      this.kept = kept;
      this.whole = whole;
      this.limit = limit;
      this.syndrome = frame.syndrome();
      this.erasures = frame.erasures();
      this.listener = listener;
      soft = frame.soft();
      int offset = 0;
      for (int i = 0; i < syndromes.length; i++) {
        Graph graph = datapaths.get(i).graph();
        syndromes[i] = frame.syndrome().get(offset, offset + graph.syndromeBits());
        for (int check : graph.assumedSyndrome()) {
          syndromes[i].flip(check);
        }
        offset += graph.syndromeBits();
      }
    }

    void start() {
      runAll(erasures, this::firstPassesEnded);
    }

    private void firstPassesEnded() {
      if (jointRule == null) {
        finish();
      } else if (jointRule.needsSum(passes[0], passes[1])) {
        BitSet sum = (BitSet) syndromes[0].clone();
        sum.xor(syndromes[1]);
        runOne(0, sum, erasures, pass -> sumEnded(jointRule, pass));
      } else {
        retry(jointRule);
      }
    }

    private void sumEnded(JointRule rule, Pass sum) {
      if (rule.followsSum(passes[0], passes[1], sum)) {
        runAll(guidedBy(sum), this::finish);
      } else {
        retry(rule);
      }
    }

    private void retry(JointRule rule) {
      OptionalInt retry = rule.retry(passes[0], passes[1]);
      if (retry.isEmpty()) {
        finish();
        return;
      }
      int again = retry.getAsInt();
      runOne(
          again,
          syndromes[again],
          guidedBy(passes[1 - again]),
          pass -> {
            keep(again, pass);
            iterations += pass.iterations();
            finish();
          });
    }

    private BitSet guidedBy(Pass guide) {
      BitSet erased = (BitSet) guide.flipped().clone();
      erased.or(erasures);
      return erased;
    }

    /** Runs a pass on every graph. Of their iterations, those of the slowest count. */
    private void runAll(BitSet erased, Runnable next) {
      long before = cycles;
      int earlier = iterations;
      long[] each = new long[passes.length];
      unfinished = passes.length;
      for (int i = 0; i < passes.length; i++) {
        int graph = i;
        run(
            graph,
            syndromes[graph],
            erased,
            pass -> {
              keep(graph, pass);
              iterations = Math.max(iterations, earlier + pass.iterations());
              each[graph] = datapaths.get(graph).timing().passCycles(pass);
              if (--unfinished == 0) {
                cycles = before + hardware.together(each);
                next.run();
              }
            });
      }
    }

    private void runOne(int graph, BitSet syndrome, BitSet erased, Consumer<Pass> next) {
      run(
          graph,
          syndrome,
          erased,
          pass -> {
            cycles += datapaths.get(graph).timing().passCycles(pass);
            next.accept(pass);
          });
    }

    private void run(int graph, BitSet syndrome, BitSet erased, Consumer<Pass> next) {
      Graph own = datapaths.get(graph).graph();
      SoftInput priors = soft == null ? null : soft.slice(graph * own.variables(), own.variables());
      decoders[graph].run(own, new PassJob(syndrome, priors, erased, kept, whole, limit, next));
    }

    /** If a second pass finds no solution, that of the first is kept. */
    private void keep(int graph, Pass pass) {
      if (passes[graph] == null || pass.converged() || !passes[graph].converged()) {
        passes[graph] = pass;
      }
    }

    private void finish() {
      long[] correction = new long[resultBits / Long.SIZE + 2];
      boolean converged = true;
      int offset = 0;
      for (int i = 0; i < passes.length; i++) {
        place(readouts.get(i).apply(passes[i].flipped()), correction, offset);
        converged &= passes[i].converged();
        offset += datapaths.get(i).graph().resultBits();
      }
      BitSet result = BitSet.valueOf(correction);
      listener.accept(
          new Answer(
              result,
              converged,
              iterations,
              hardware.fixedCycles() + cycles,
              Arrays.asList(passes),
              rates ? confidence(result, converged) : 0));
    }

    private int confidence(BitSet result, boolean converged) {
      return Confidence.of(
          converged, iterations, Confidence.size(problem, syndrome, result), passes[0].review());
    }
  }
}
