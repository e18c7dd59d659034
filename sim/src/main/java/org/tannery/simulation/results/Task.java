package org.tannery.simulation.results;

import static org.tannery.InputException.require;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.noise.Channel;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.decoder.options.OptionSet;
import org.tannery.io.Json;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.montecarlo.StreamRun;

/** An experiment with the label that its rows get in a results file. */
public record Task(Experiment experiment, Label label) {
  /** The key of the p that a decoder was designed for, where that is not the channel's. */
  static final String DESIGN_P = "design_p";

  /** The key of the factor on a model's noise. */
  public static final String NOISE_SCALE = "noise_scale";

  private static final String TAKEN =
      "--metadata %s is written by simulate itself; choose another key";
  private static final String NUMBER = "-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d{1,2})?";

  /**
   * Labels an experiment.
   *
   * @param given the options that the user chose
   * @param notes the user's own metadata, which may rename the code
   */
  public static Task of(Experiment experiment, OptionSet given, Map<String, String> notes) {
    ObjectNode metadata = Json.MAPPER.createObjectNode().put(Json.VERSION, Label.FORMAT);
    metadata.put("code", experiment.code().name());
    Channel channel = experiment.channel();
    if (channel != null) {
      metadata
          .put("channel", channel.kind().toString())
          .put(
              channel.classical() ? "ebn0" : "p",
              channel.classical() ? channel.ebn0() : channel.p());
      if (channel.kind() == ChannelKind.BIASED) {
        metadata.put("bias", channel.bias());
      }
      if (channel.side() > 0) {
        metadata.put("burst", channel.side());
      }
    }
    StreamRun stream = experiment.stream();
    if (stream != null) {
      metadata.put("rounds", stream.rounds());
      if (stream.pace() != null && experiment.design().streaming().capped()) {
        metadata.put("pace", stream.pace());
      }
      Streaming front = experiment.design().streaming();
      if (front.capped() && front.deadline()) {
        metadata.put("worst_reaction_cycles", front.deadlineCycles());
      }
    }
    metadata.put("options", given.toString());
    new TreeMap<>(notes).forEach((key, value) -> note(metadata, key, value));
    String id = Identity.of(experiment, notes);
    return new Task(experiment, new Label(experiment.decoder().toString(), id, metadata));
  }

  /**
   * Adds to the user's notes what sets a point apart from its decoder's design. A p among them is
   * scaled with the noise.
   */
  public static Map<String, String> notes(
      Map<String, String> given, @Nullable Double designP, @Nullable Double scale) {
    Map<String, String> notes = new HashMap<>(given);
    if (designP != null) {
      require(notes.put(DESIGN_P, Channel.text(designP)) == null, TAKEN, DESIGN_P);
    }
    if (scale != null) {
      require(notes.put(NOISE_SCALE, Channel.text(scale)) == null, TAKEN, NOISE_SCALE);
      notes.computeIfPresent("p", (key, p) -> scaled(p, scale));
    }
    return notes;
  }

  /** Multiplies a note, if it is a number. */
  private static String scaled(String note, double factor) {
    return note.matches(NUMBER)
        ? new BigDecimal(note)
            .multiply(BigDecimal.valueOf(factor), new MathContext(6))
            .stripTrailingZeros()
            .toPlainString()
        : note;
  }

  private static void note(ObjectNode metadata, String key, String value) {
    require(key.equals("code") || !metadata.has(key), TAKEN, key);
    if (value.matches(NUMBER)) {
      metadata.put(key, new BigDecimal(value));
    } else {
      metadata.put(key, value);
    }
  }
}
