package org.tannery.decoder.shape;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.SparseMatrix;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Arithmetic;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.PriorSlots;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Intake;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.options.ShapeKind;
import org.tannery.io.Templates;

/**
 * What the Verilog and the area of a data path depend on in every shape. It is the model of most
 * small modules. A template that needs more has a model of its own, with this one as {@code
 * common}.
 *
 * @param module the name of the graph's module; empty if no Verilog is written
 * @param staged whether a layer takes several clocks, so that the magnitudes of a check's inputs
 *     and the stop test have registers
 * @param deep whether the minima have registers too
 */
public record GraphModel(
    Blueprint design,
    Datapath datapath,
    String module,
    String prefix,
    Graph graph,
    Arithmetic rule,
    int posteriorBits,
    int priorBits,
    int changeBits,
    int weightBits,
    int magnitudeBits,
    int biasBits,
    int layers,
    boolean relay,
    boolean biases,
    boolean erases,
    boolean weighs,
    boolean coupled,
    boolean soft,
    boolean staged,
    boolean deep) {

  /** A row of a matrix, whose variables' flips are XORed with one more bit. */
  public record ParityRow(int index, List<Integer> variables) {
    public static Stream<ParityRow> of(SparseMatrix matrix) {
      return IntStream.range(0, matrix.rows())
          .mapToObj(row -> new ParityRow(row, Arrays.stream(matrix.row(row)).boxed().toList()));
    }

    int count() {
      return variables.size() + 1;
    }
  }

  public static GraphModel of(Blueprint design, Datapath datapath, String module) {
    Graph graph = datapath.graph();
    Algorithm algorithm = design.algorithm();
    Widths widths = design.widths();
    return new GraphModel(
        design,
        datapath,
        module,
        design.prefix(),
        graph,
        algorithm.arithmetic(),
        widths.posterior(),
        widths.prior(),
        widths.change(),
        widths.weight(),
        algorithm.arithmetic().messageBits() - 1,
        algorithm.relay().biasBits(),
        datapath.schedule().layers().size(),
        algorithm.relay().enabled(),
        algorithm.biases(graph),
        algorithm.erases(design.problem()),
        algorithm.weighs(),
        graph.coupling().exists(),
        graph.startsFromGiven(),
        datapath.timing().stages() > 1,
        datapath.timing().stages() > 2);
  }

  /** Adds the module that computes a bias and, for Relay legs, the one that draws the γs. */
  public void addBias(Modules modules) {
    if (relay) {
      modules.addUnit("gammas");
    }
    modules.addUnit("bias", this);
  }

  /** Returns the length of all priors that come at run time, or 0 if they are fixed. */
  public int softBits() {
    return given() ? graph.variables() * priorBits : 0;
  }

  /** Tells whether priors come at run time, whether or not a pass starts from them. */
  public boolean given() {
    return soft || graph.catchesUp();
  }

  /** Tells whether a load raises the priors that partners give. */
  public boolean follows() {
    return graph.raises();
  }

  /** Returns the width of such a raise. */
  public int raiseBits() {
    return graph.slides() ? PriorSlots.RAISE_BITS : priorBits;
  }

  /** Returns the length of all raises, or 0 if there are none. */
  public int raisesBits() {
    return follows() ? graph.variables() * raiseBits() : 0;
  }

  /** Returns the width of such a prior together with any raise. */
  public int givenBits() {
    return priorBits + (follows() ? raiseBits() : 0);
  }

  /** Returns the largest prior that its width can hold. */
  public int noPrior() {
    return (1 << (priorBits - (soft ? 1 : 0))) - 1;
  }

  /** Tells whether the weights come with them. */
  public boolean weighsLive() {
    return weighs && graph.live() != null;
  }

  /** Tells whether a load can switch checks off. */
  public boolean switches() {
    return graph.slots() != null;
  }

  /** Tells whether the first iteration updates a bias in another way than the rest. */
  public boolean opens() {
    return graph.warmStart() != null || graph.catchesUp();
  }

  /** Returns the header of the graph's module, with the ports that the controller expects. */
  String ports() {
    return Templates.render("decoder/ports", this);
  }

  /** Returns the function by which partners lower a live prior. */
  String followText() {
    return Templates.render("decoder/priors/follow", this);
  }

  /** Returns how a frame goes straight into memory, or null if it waits in registers. */
  public @Nullable Intake intake() {
    return design.microarchitecture().intake();
  }

  /** Tells whether the graph takes its control signals a clock early, to copy their registers. */
  boolean looksAhead() {
    return datapath.shape() == ShapeKind.ROTATING || datapath.shape() == ShapeKind.WIRED;
  }

  int erasedPrior() {
    return design.algorithm().erasedPrior();
  }

  public int phaseBits() {
    return Widths.unsignedBits(datapath.schedule().phases() - 1);
  }

  public int layerBits() {
    return Widths.unsignedBits(layers - 1);
  }

  /** Returns the lowest bit that puts a magnitude beyond every threshold. */
  public int thresholdBits() {
    return Widths.unsignedBits(Collections.max(rule.thresholds()));
  }

  int padding() {
    return Widths.padding(rule);
  }

  /** Returns the checks with no variable that the stop test looks at. */
  List<Integer> emptyChecks() {
    return graph.emptyChecks(true);
  }

  /** Returns the checks whose syndrome bits nothing reads. */
  List<Integer> unusedChecks() {
    return graph.emptyChecks(false);
  }

  /** Returns the rows of a model's result, or none if the result is the flips themselves. */
  public List<ParityRow> observables() {
    return graph.observes() ? ParityRow.of(graph.observables()).toList() : List.of();
  }
}
