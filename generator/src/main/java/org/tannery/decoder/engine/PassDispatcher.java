package org.tannery.decoder.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Design;
import org.tannery.decoder.algorithm.JointRule;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.engine.GraphDecoder.PassJob;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.Graph;
import org.tannery.decoder.problem.Readout;
import org.tannery.decoder.problem.SoftInput;

/**
 * The software counterpart of a core's top module. It splits each frame into one pass per graph,
 * starts a second pass if joint decoding asks for one, and puts the results together.
 */
public final class PassDispatcher implements Engine {
  private final List<Datapath> datapaths;
  private final @Nullable JointRule jointRule;
  private final GraphDecoder[] decoders;
  private final @Nullable SoftInput ownPriors;
  private final int fixedCycles;

  /** Makes an engine that runs each graph's passes on a decoder from the factory. */
  public PassDispatcher(Design design, Function<Datapath, GraphDecoder> factory) {
    this(design, shared(design, factory));
  }

  /** Makes an engine with a decoder for each graph. */
  public PassDispatcher(Design design, List<GraphDecoder> decoders) {
    datapaths = design.microarchitecture().datapaths();
    jointRule = design.algorithm().jointRule();
    this.decoders = decoders.toArray(GraphDecoder[]::new);
    ownPriors = design.problem().soft() == null ? null : design.problem().ownPriors();
    fixedCycles = Microarchitecture.BUFFER_CYCLES + design.microarchitecture().intakeCycles();
  }

  /** If Hx equals Hz, one decoder serves both and needs half as much cache. */
  private static List<GraphDecoder> shared(
      Design design, Function<Datapath, GraphDecoder> factory) {
    Map<Datapath, GraphDecoder> shared = new HashMap<>();
    return design.microarchitecture().datapaths().stream()
        .map(datapath -> shared.computeIfAbsent(datapath, factory))
        .toList();
  }

  @Override
  public void explain(Frame frame, Consumer<Answer> listener) {
    new FrameInFlight(frame, listener).start();
    boolean busy = true;
    while (busy) {
      busy = advance(false);
    }
  }

  @Override
  public boolean advance() {
    return advance(true);
  }

  private boolean advance(boolean hurry) {
    boolean busy = false;
    for (GraphDecoder decoder : decoders) {
      busy |= decoder.advance(hurry);
    }
    return busy;
  }

  private final class FrameInFlight {
    private final BitSet[] syndromes = new BitSet[decoders.length];
    private final Pass[] passes = new Pass[decoders.length];
    private final BitSet erasures;
    private final @Nullable SoftInput soft;
    private final Consumer<Answer> listener;
    private int unfinished = decoders.length;
    private int iterations;
    private long cycles;

    FrameInFlight(Frame frame, Consumer<Answer> listener) {
      this.erasures = frame.erasures();
      this.listener = listener;
      soft = ownPriors == null || frame.soft() == null ? ownPriors : frame.soft();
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
      for (int i = 0; i < syndromes.length; i++) {
        int graph = i;
        run(graph, erasures, pass -> firstPassEnded(graph, pass));
      }
    }

    private void run(int graph, BitSet erased, Consumer<Pass> next) {
      Graph own = datapaths.get(graph).graph();
      SoftInput priors = soft == null ? null : soft.slice(graph * own.variables(), own.variables());
      decoders[graph].run(
          own, new PassJob(syndromes[graph], priors, erased, true, Integer.MAX_VALUE, next));
    }

    /** The hardware runs the first passes side by side, so the slowest one counts. */
    private void firstPassEnded(int graph, Pass pass) {
      passes[graph] = pass;
      iterations = Math.max(iterations, pass.iterations());
      cycles = Math.max(cycles, datapaths.get(graph).timing().passCycles(pass.iterations()));
      if (--unfinished > 0) {
        return;
      }
      OptionalInt retry =
          jointRule == null ? OptionalInt.empty() : jointRule.retry(passes[0], passes[1]);
      if (retry.isEmpty()) {
        finish();
        return;
      }
      int again = retry.getAsInt();
      BitSet erased = (BitSet) passes[1 - again].flipped().clone();
      erased.or(erasures);
      run(again, erased, second -> secondPassEnded(again, second));
    }

    /** If the second pass finds no solution, that of the first pass is kept. */
    private void secondPassEnded(int graph, Pass pass) {
      iterations += pass.iterations();
      cycles += datapaths.get(graph).timing().passCycles(pass.iterations());
      if (pass.converged() || !passes[graph].converged()) {
        passes[graph] = pass;
      }
      finish();
    }

    private void finish() {
      BitSet correction = new BitSet();
      boolean converged = true;
      int offset = 0;
      for (int i = 0; i < passes.length; i++) {
        Readout readout = datapaths.get(i).graph().readout();
        BitSet result = readout.of(passes[i].flipped());
        if (offset == 0) {
          correction.or(result);
        } else {
          for (int bit = result.nextSetBit(0); bit >= 0; bit = result.nextSetBit(bit + 1)) {
            correction.set(offset + bit);
          }
        }
        converged &= passes[i].converged();
        offset += readout.bits();
      }
      Decoding decoding = new Decoding(correction, converged, iterations, fixedCycles + cycles);
      listener.accept(new Answer(decoding, Arrays.asList(passes)));
    }
  }
}
