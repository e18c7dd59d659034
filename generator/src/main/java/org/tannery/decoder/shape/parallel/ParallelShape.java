package org.tannery.decoder.shape.parallel;

import java.util.List;
import java.util.Optional;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.microarchitecture.Schedule;
import org.tannery.decoder.microarchitecture.Timing;
import org.tannery.decoder.shape.Census;
import org.tannery.decoder.shape.GraphModel;
import org.tannery.decoder.shape.Modules;
import org.tannery.decoder.shape.ShapeDefinition;

/**
 * What the rotating and wired shapes share. They are one circuit that updates a layer per clock,
 * and whose multiplexers have one input for each phase. In the wired shape every layer is a phase.
 */
abstract class ParallelShape implements ShapeDefinition {
  private record RegionModel(ParallelGraph graph, Region region) {}

  @Override
  public final Timing timing(Graph graph, Schedule schedule) {
    return new Timing(0, schedule.layers().size());
  }

  @Override
  public final boolean parallel() {
    return true;
  }

  /**
   * Summing a weight would otherwise be the longest path: in a model that is not tiny, or after
   * undoing the rotation for an early stop.
   */
  @Override
  public final int weighCycles(Graph graph, Algorithm algorithm) {
    if (algorithm.compares()
        && graph.observes()
        && graph.variables() > ParallelReadout.GROUP_SIZE) {
      return Timing.LONGEST_WEIGHING;
    }
    return algorithm.weighs() && algorithm.stopRule().early() ? 1 : 0;
  }

  @Override
  public final String checkProof() {
    return "formal/parallel_check";
  }

  @Override
  public final void count(GraphModel common, Census census) {
    ParallelArea.count(common, census);
  }

  @Override
  public final void emit(GraphModel common, Modules modules) {
    ParallelGraph graph = ParallelGraph.of(common);
    Minima minima = new Minima(common);
    if (!graph.checkUnits().isEmpty()) {
      if (minima.bitwise()) {
        modules.addUnit("parallel/absolute", minima);
        modules.addUnit("parallel/at_least");
      } else {
        modules.addUnit("magnitude", common);
      }
      modules.addUnit("parallel/minima", minima);
      modules.addUnits(common, "parallel", "delay", "edge", "check");
    }
    if (!graph.biasUnits().isEmpty()) {
      common.addBias(modules);
      modules.addUnits(common, "parallel", "delay", "bias_unit");
    }
    if (graph.multiplexed()) {
      modules.addUnit("parallel/select", common);
    }
    if (graph.multiplexed() && graph.rotating()) {
      modules.addUnit("parallel/phases", graph);
    }
    if (graph.adds()) {
      modules.addUnit("parallel/adder", common);
    }
    if (common.weighs()) {
      modules.addUnit("ones");
      modules.addUnit(
          common.weighsLive() ? "parallel/live_weight" : "parallel/weight", graph.readout());
    }
    if (graph.readout().unwinds()) {
      modules.addUnit("parallel/unwind");
    }
    for (Wiring.Register register : graph.registers()) {
      modules.addUnit("parallel/" + register.template(), common);
    }
    Optional<OrbitGraph> regular = OrbitGraph.of(graph);
    modules.addUnits(common, "parallel", regular.isPresent() ? "parities" : "parity", "layers");
    modules.addUnit("parallel/fanout");
    for (Region region : graph.split() && regular.isEmpty() ? graph.regions() : List.<Region>of()) {
      modules.add(
          common.module() + "_" + region.name(), "parallel/region", new RegionModel(graph, region));
    }
    regular.ifPresentOrElse(
        loops -> modules.add(common.module(), "parallel/orbit_graph", loops),
        () -> modules.add(common.module(), "parallel/graph", graph));
  }
}
