package org.tannery.delivery;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.code.Measurements;
import org.tannery.decoder.Design;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Relay;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.Shapes;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.encoder.export.Summary;
import org.tannery.fpga.Estimate;
import org.tannery.io.Text;
import org.tannery.io.TextTable;
import org.tannery.rtl.Core;
import org.tannery.simulation.streams.Pace;
import org.tannery.simulation.streams.Promise;

/** The few lines that sum up a design or a build, on the terminal and in the datasheet. */
public final class Overview {
  /** One line. */
  record Fact(String label, String text) {}

  private final List<Fact> facts = new ArrayList<>();

  private Overview() {}

  /**
   * Returns what {@code tannery generate} prints of the core in a directory. Its wording may
   * change.
   */
  public static String describe(Design design, Path directory) {
    return describe(design, directory, null);
  }

  /** Does the same, with a streaming core's reaction time at a pace. */
  public static String describe(Design design, Path directory, @Nullable Pace pace) {
    Overview overview = new Overview();
    overview.addDesign(design.blueprint(), pace);
    return table(overview.facts, "top", Core.top(design) + " in " + directory);
  }

  /** Lays the lines out, and ends with one that says where the files are. */
  static String table(List<Fact> facts, String label, Object place) {
    TextTable lines = new TextTable();
    facts.forEach(fact -> lines.add(fact.label(), fact.text()));
    lines.add(label, place);
    return lines.toString();
  }

  /** Returns the lines that say what a build made and measured. */
  static List<Fact> of(Delivery delivery) {
    Overview overview = new Overview();
    overview.add("code", delivery.design().name() + ", " + delivery.parameters());
    overview.addDesign(delivery.design().blueprint(), delivery.pace());
    overview.add("verified", delivery.verification().toString());
    delivery.estimate().summary().forEach(overview::add);
    if (delivery.load() != null) {
      delivery.load().summary().forEach(overview::add);
    }
    delivery.encoders().forEach(overview::addEncoder);
    return overview.facts;
  }

  private void addEncoder(Delivery.EncoderResults results) {
    Summary encoder = results.summary();
    format(
        "encoder",
        "%s, %,d gates in %,d slots, proved by stabilizer simulation",
        encoder.kind(),
        encoder.gates(),
        encoder.depth());
    Estimate estimate = results.estimate();
    String area =
        estimate == null
            ? "too long to synthesise here, so run estimate on it"
            : estimate.summary().get("area");
    add("sequencer", "verified; " + area);
  }

  /** Adds the lines that say what a design is. */
  private void addDesign(Blueprint design, @Nullable Pace pace) {
    Algorithm algorithm = design.algorithm();
    String shapes =
        design.microarchitecture().datapaths().stream()
            .map(path -> path.shape().word() + Shapes.of(path.shape()).detail(path.schedule()))
            .distinct()
            .collect(joining(" and "));
    Relay relay = algorithm.relay();
    design.remarks().forEach(this::add);
    facts.removeIf(fact -> fact.label().equals(Blueprint.WEAKNESS));
    if (design.streams()) {
      addStream(design.streaming());
      add("worst reaction", Promise.worstReaction(design, pace));
    }
    Measurements raw = design.measurements();
    if (raw != null) {
      format(
          "measurements",
          "raw results in frames of %,d bits%s; core.json gives each bit's qubit",
          raw.bits(),
          raw.sweepBits() > 0 ? ", with the sweep bits" : "");
    }
    SideInformation side = design.problem().side();
    if (side != null && !side.heralds().isEmpty()) {
      format("heralds", "%,d in a frame, which lower priors", side.heralds().size());
    }
    Optional.ofNullable(design.problem().readout())
        .ifPresent(readout -> add("readout", readout.rule()));
    SoftFormat soft = design.problem().soft();
    if (soft != null) {
      String source = design.problem().loadsPriors() ? "loaded through a port" : "in each frame";
      add("priors", source + "; " + soft.rule());
    }
    format(
        "decoder",
        "%s, %,d clocks per iteration%s",
        shapes,
        design.cyclesPerIteration(),
        features(design));
    format(
        "arithmetic",
        "%d-bit messages, %d-bit posteriors, up to %d iterations%s",
        algorithm.arithmetic().messageBits(),
        design.widths().posterior(),
        algorithm.stopRule().iterations(),
        relay.enabled() ? " in each of " + relay.legs() + " Relay legs" : "");
  }

  private static String features(Blueprint design) {
    Algorithm algorithm = design.algorithm();
    Microarchitecture hardware = design.microarchitecture();
    int stages = hardware.stages();
    return (stages > 1 ? ", " + stages + " clocks per layer" : "")
        + (algorithm.stopRule().early() ? ", early stop" : "")
        + (algorithm.votes() ? ", solutions vote" : "")
        + (algorithm.joint() ? ", joint X/Z" : "")
        + (algorithm.sums() ? " with their sum" : "")
        + (hardware.shared() ? ", in turn on one data path" : "");
  }

  private void addStream(Streaming streaming) {
    add("rounds", streaming.problem().rounds().text());
    add("window", streaming.problem().text());
    if (streaming.capped()) {
      format(
          "queue",
          "%,d rounds; never full at a round every %,d clocks",
          streaming.queue(),
          streaming.roundCycles());
    } else {
      format("queue", "%,d rounds, with no cap on a window's clocks", streaming.queue());
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void format(String label, String format, Object... values) {
    add(label, Text.format(format, values));
  }

  private void add(String label, String text) {
    facts.add(new Fact(label, text));
  }
}
