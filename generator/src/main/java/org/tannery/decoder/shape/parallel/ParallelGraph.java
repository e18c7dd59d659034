package org.tannery.decoder.shape.parallel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tannery.decoder.microarchitecture.Schedule;
import org.tannery.decoder.shape.GraphModel;
import org.tannery.decoder.shape.GraphModel.ParityRow;
import org.tannery.io.Templates;

/**
 * The template model of a graph in the rotating or wired shape: its units, registers and wires.
 *
 * @param regions the same units and registers, by where they lie
 */
record ParallelGraph(
    GraphModel common,
    ParallelReadout readout,
    List<Unit> checkUnits,
    List<Unit> biasUnits,
    List<Wiring.Register> registers,
    List<Region> regions) {

  /** One bit of a region's share of the result. */
  record Term(String region, int place) {}

  static ParallelGraph of(GraphModel common) {
    Wiring wiring = new Wiring(common);
    Regions regions = new Regions(common, wiring);
    return new ParallelGraph(
        common,
        regions.readout(),
        wiring.checkUnits,
        wiring.biasUnits,
        wiring.registers,
        regions.all());
  }

  /** Tells whether each region is a module of its own. */
  boolean split() {
    return readout.split();
  }

  /** Returns the copies of {@code first_leg}, which each bit of a γ reads. */
  int gammaCopies() {
    return Trees.copies(3L * biasUnits.size());
  }

  /** Returns, for each bit of a model's result, the regions' shares of it. */
  List<List<Term>> sums() {
    List<List<Term>> sums =
        Stream.<List<Term>>generate(ArrayList::new).limit(common.graph().resultBits()).toList();
    for (Region region : regions) {
      List<ParityRow> rows = region.share().observables();
      for (int place = 0; place < rows.size(); place++) {
        sums.get(rows.get(place).index()).add(new Term(region.name(), place));
      }
    }
    return sums;
  }

  Schedule schedule() {
    return common.datapath().schedule();
  }

  boolean multiplexed() {
    return schedule().phases() > 1;
  }

  /** Returns a signal for each kind of variable that some windows lack. */
  List<Absence> absences() {
    return registers.stream()
        .map(Wiring.Register::absence)
        .filter(Objects::nonNull)
        .distinct()
        .sorted(Comparator.comparing(Absence::name))
        .toList();
  }

  /** Returns the Verilog of the readout. */
  String readoutText() {
    return Templates.render("decoder/parallel/readout", this);
  }

  boolean rotating() {
    return schedule().rotation() != null;
  }

  /** Tells whether any unit gives a change. */
  boolean adds() {
    return registers.stream().anyMatch(register -> !register.terms().isEmpty());
  }
}
