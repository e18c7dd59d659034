package org.tannery.rtl.top;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.problem.Problem;

/**
 * The Verilog that drives {@code priors}: a {@link PriorSource}, and then any {@link LivePriors}. A
 * source's module may read any net of the top module. It finds its word in {@code word}, or in the
 * receiver whose nets start with {@code set_}.
 */
final class PriorPart {
  /** A constant of more bits is split, since tools limit the length of a number. */
  private static final int LONGEST_CONSTANT = 320;

  /** The registers that one copy of a control signal serves. */
  private static final int SHARE = 960;

  /**
   * The model of every source's template.
   *
   * @param priorBits the bits of all priors, and of any raises
   * @param sent the pieces of a word that has a prior for each variable that is not punctured
   * @param own the pieces of the word that has the design's own priors
   * @param checks those of a graph
   */
  private record SourceModel(
      String prefix,
      SoftFormat format,
      int variables,
      int wordBits,
      int priorBits,
      List<String> sent,
      List<String> own,
      int checks,
      int share) {}

  private PriorPart() {}

  /**
   * Fixed priors are constants in the data path, and a frame that goes straight into memory takes
   * its own along.
   */
  static void add(Assembly top) {
    Graph graph = top.design.problem().graphs().get(0);
    SoftFormat format = graph.soft();
    if ((format == null && graph.live() == null)
        || top.design.microarchitecture().intake() != null) {
      return;
    }
    top.section("The source of priors.");
    if (format != null) {
      source(top, format, graph.live() == null ? "priors" : "loaded");
    }
    SideInformation side = graph.side();
    if (side != null) {
      side(top, side);
    }
    if (graph.live() != null) {
      LeastPriors.LeastModel model = LeastPriors.of(top.design);
      if (!model.lookups().isEmpty()) {
        top.modules.addUnit("priors/table");
      }
      top.place(top.modules.addUnit("priors/least", model), "least");
    }
  }

  private static void source(Assembly top, SoftFormat format, String net) {
    Problem problem = top.design.problem();
    if (problem.loadsPriors()) {
      receiver(top);
    }
    if (top.design.streams()) {
      top.modules.addUnit("parallel/fanout");
    }
    String module = top.design.prefix() + "_priors";
    SourceModel model = model(top.design, format);
    top.modules.add(
        module, "priors/" + (top.design.streams() ? "round" : format.source().template()), model);
    boolean raises = format.least() > 0 && !top.design.streams();
    top.place(module, "source")
        .net(
            "word",
            Expressions.slice(
                "frame", problem.inputBits() - problem.priorBits(), problem.priorBits()))
        .net("priors", raises ? "given_priors" : net);
    if (raises) {
      top.add("priors/floor", "floor")
          .parameter("WIDTH", model.priorBits())
          .parameter("P", format.bits())
          .parameter("LEAST", format.least())
          .net("priors", net);
    }
  }

  private static void receiver(Assembly top) {
    Framing framing = top.design.priorFraming();
    if (top.design.resolvedOptions().isOn(Option.LOAD_TLAST)) {
      top.add("priors/set_receiver", "prior_receiver")
          .parameter("WIDTH", framing.width())
          .parameter("BITS", framing.bits())
          .bus("s", "s_prior")
          .label("set_", "bad_load");
    } else {
      top.receiver("prior_receiver", "s_prior", framing).label("set_");
    }
  }

  private static SourceModel model(Blueprint design, SoftFormat format) {
    Problem problem = design.problem();
    int count = problem.priorCount();
    int bits = problem.priorBits();
    BitSet sent = (BitSet) format.punctured().clone();
    sent.flip(0, count);
    BitSet own = format.pack(problem.ownPriors());
    return new SourceModel(
        design.prefix(),
        format,
        count,
        bits,
        design.stream().map(stream -> bits - stream.rounds().size()).orElse(count * format.bits()),
        Expressions.spread("word", 0, format.bits(), sent, count),
        IntStream.iterate(0, low -> low < bits, low -> low + LONGEST_CONSTANT)
            .mapToObj(
                low ->
                    Expressions.constant(
                        Math.min(LONGEST_CONSTANT, bits - low),
                        own.get(low, low + LONGEST_CONSTANT).stream()))
            .toList(),
        problem.graphs().get(0).syndromeBits(),
        SHARE);
  }

  /**
   * A shot's heralds and doubts are in its frame. A stream keeps those of each round that enters.
   */
  private static void side(Assembly top, SideInformation side) {
    boolean streams = top.design.streams();
    List<String> pieces = new ArrayList<>();
    if (!streams) {
      side.heralds().forEach(detector -> pieces.add("frame[" + detector + "]"));
    } else if (!side.heralds().isEmpty()) {
      pieces.add("heralds");
    }
    if (side.readout() != null) {
      pieces.add(
          streams
              ? "doubts"
              : Expressions.slice("frame", top.design.syndromeBits(), side.doubtBits()));
    }
    top.assign(streams ? "side_word" : "side", side.wordBits(), Expressions.joined(pieces));
    if (streams) {
      top.add("priors/side", "side_store")
          .parameter("WIDTH", side.wordBits())
          .parameter("BITS", side.bits())
          .net("word", "side_word");
    }
  }
}
