package org.tannery.decoder.shape;

import static org.tannery.decoder.shape.Census.PER_CHOICE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tannery.code.MeasurementMap;
import org.tannery.code.Measurements;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.options.ShapeKind;

/**
 * Counts a design's logic by kind, for the quick area estimate. Each shape lists its own kinds in
 * an enum, whose constants are the terms of the estimate. Each count is a first guess in 6-input
 * LUTs, such as one for each bit of an adder. The factors that are fitted to synthesis are then
 * near 1, and carry over to larger codes.
 */
public final class Census {
  /** A multiplexer tree takes one LUT for every three inputs. */
  public static final double PER_CHOICE = 1 / 3.0;

  /** The logic that every shape has. */
  public enum CommonTerm {
    /** Multiplexers over syndromes, masks and results. */
    BUFFERS,
    /** The controller's counters and state. */
    CONTROL,
    /** The control of Relay legs, and the source of their γs. */
    LEGS,
    /** A streaming core's window, and the control of its queue. */
    STREAM,
    /** The port that loads priors. */
    PRIOR_PORT,
    /** Working out live priors and their weights. */
    LIVE_PRIORS,
    /** The count of an error's size, the logarithms and the review. */
    CONFIDENCE,
    /** The parities that form detectors and observables from raw results. */
    DETECTORS
  }

  private final Map<String, Double> counts = new TreeMap<>();

  private Census() {}

  /** Returns a design's counts under the terms' names in lower case. */
  public static Map<String, Double> of(
      Blueprint design, Function<ShapeKind, ShapeDefinition> shapes) {
    Census census = new Census();
    Algorithm algorithm = design.algorithm();
    Framing output = design.microarchitecture().output();
    census.add(CommonTerm.BUFFERS, output.beats() > 1 ? output.bits() * PER_CHOICE : 0);
    if (design.streams()) {
      countStream(design, census);
    }
    if (design.problem().loadsPriors()) {
      census.add(CommonTerm.PRIOR_PORT, 30);
    }
    LivePriors live = design.problem().graphs().get(0).live();
    if (live != null) {
      countLive(design, live, census);
    }
    if (algorithm.rates()) {
      countConfidence(design, census);
    }
    Measurements measurements = design.measurements();
    if (measurements != null) {
      countDetectors(measurements, census);
    }
    Microarchitecture hardware = design.microarchitecture();
    int controllers = hardware.datapaths().size() + (algorithm.sums() ? 1 : 0);
    census.add(CommonTerm.CONTROL, controllers * (algorithm.joint() ? 70 : 40));
    census.add(CommonTerm.LEGS, algorithm.relay().enabled() ? controllers * 100 : 0);
    if (hardware.buffers().tlast()) {
      census.add(CommonTerm.BUFFERS, 15 + hardware.input().width());
    }
    for (Datapath datapath : hardware.built()) {
      Graph graph = datapath.graph();
      census.add(CommonTerm.BUFFERS, algorithm.chooses() ? graph.resultBits() : 0);
      census.add(CommonTerm.BUFFERS, hardware.shared() ? graph.syndromeBits() : 0);
      census.add(CommonTerm.BUFFERS, algorithm.sums() ? graph.variables() : 0);
      shapes.apply(datapath.shape()).count(GraphModel.of(design, datapath, ""), census);
    }
    return census.counts;
  }

  /**
   * A queue of up to 64 rounds is in LUT-RAM, which takes four LUTs for three bits of its width.
   */
  private static void countStream(Blueprint design, Census census) {
    Streaming streaming = design.streaming();
    int places = design.microarchitecture().input().bits();
    int carried = design.problem().graphs().get(0).resultBits();
    double memory = streaming.queue() <= 32 ? 2 / 3.0 : streaming.queue() <= 64 ? 4 / 3.0 : 0;
    int cap = !streaming.capped() ? 0 : streaming.deadline() ? 100 : 50;
    census.add(CommonTerm.STREAM, 100 + cap + carried + (1 + memory) * places);
  }

  /** Each slot has about two tables, a result one, and five heralds share a LUT. */
  private static void countLive(Blueprint design, LivePriors live, Census census) {
    int bits = design.widths().prior();
    census.add(
        CommonTerm.LIVE_PRIORS,
        live.slots() == null ? 0 : 2.0 * bits * live.slots().variables().size());
    census.add(
        CommonTerm.LIVE_PRIORS,
        design.algorithm().weighs() ? bits * design.problem().variables() : 0);
    SideInformation side = live.side();
    if (side != null) {
      census.add(CommonTerm.LIVE_PRIORS, side.doubtBits());
      side.links().stream()
          .flatMap(List::stream)
          .forEach(link -> census.add(CommonTerm.LIVE_PRIORS, side.isHerald(link) ? 0.2 : bits));
    }
  }

  /** A population count takes about a LUT for each bit, and a qubit's two flips one more. */
  private static void countConfidence(Blueprint design, Census census) {
    Graph graph = design.problem().graphs().get(0);
    int marks = graph.observes() ? graph.testedChecks() : design.correctionBits();
    double review = design.algorithm().reviews(graph) ? 20 + graph.resultBits() * PER_CHOICE : 0;
    census.add(CommonTerm.CONFIDENCE, 60 + marks + review);
  }

  /** A LUT adds up six bits. In a stream, each kind of round is also an input of a multiplexer. */
  private static void countDetectors(Measurements measurements, Census census) {
    double choice = measurements.streams() ? PER_CHOICE : 0;
    for (MeasurementMap map : measurements.frames()) {
      Stream.of(map.detectors(), map.observables())
          .flatMapToInt(matrix -> Arrays.stream(matrix.rowWeights()))
          .filter(terms -> terms > 0)
          .forEach(
              terms -> census.add(CommonTerm.DETECTORS, choice + Math.ceil((terms - 1) / 5.0)));
    }
  }

  /** Adds to the count of one kind of logic, whose name no other kind may have. */
  public void add(Enum<?> term, double luts) {
    counts.merge(term.name().toLowerCase(Locale.ROOT), luts, Double::sum);
  }
}
