package org.tannery.decoder;

import java.util.Locale;
import org.tannery.Internal;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Schedule;
import org.tannery.decoder.microarchitecture.Timing;
import org.tannery.decoder.problem.Graph;
import org.tannery.decoder.shape.ShapeDefinition;
import org.tannery.decoder.shape.folded.FoldedShape;
import org.tannery.decoder.shape.parallel.RotatingShape;
import org.tannery.decoder.shape.parallel.WiredShape;
import org.tannery.decoder.shape.pipelined.BankedShape;
import org.tannery.decoder.shape.pipelined.RingShape;

/** How the hardware brings each layer's variables to its check units. */
public enum Shape {
  /** A symmetry of the code moves the posteriors past fixed wires. Area × time is smallest. */
  ROTATING(new RotatingShape()),
  /** Multiplexers pick each layer's posteriors. It takes any matrix, up to fully parallel. */
  WIRED(new WiredShape()),
  /** One edge per clock, out of block RAM. It takes any matrix, and has the smallest area. */
  FOLDED(new FoldedShape()),

  /**
   * A few checks per clock, out of banks of RAM. It suits quasi-cyclic codes, and lies between the
   * other shapes.
   */
  BANKED(new BankedShape()),

  /**
   * For a classical quasi-cyclic code: a check unit for each block row, and the posteriors in shift
   * registers.
   */
  RING(new RingShape());

  @SuppressWarnings("ImmutableEnumChecker") // A definition has no state.
  private final ShapeDefinition definition;

  Shape(ShapeDefinition definition) {
    this.definition = definition;
  }

  /** Returns the shape's schedule, timing, area and Verilog. */
  @Internal
  public ShapeDefinition definition() {
    return definition;
  }

  /** Returns the shape's name as {@code --shape} takes it. */
  @Internal
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Datapath datapath(Graph graph, Schedule schedule, int weighCycles, int stages) {
    Timing timing = definition.timing(graph, schedule);
    return new Datapath(graph, this, schedule, timing.withWeighing(weighCycles).withStages(stages));
  }
}
