package org.tannery.decoder.side;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.code.DetectorErrorModel;
import org.tannery.code.Measurements;
import org.tannery.decoder.mechanisms.Heralds;
import org.tannery.decoder.mechanisms.Quantizer;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.rounds.Rounds;

/**
 * A model's side information, ready to be linked to a graph.
 *
 * @param quiet the model without it
 * @param readoutBits the width of a result; null if the results are hard
 * @param results the results in the longest frame, if they are soft
 */
public record SideModel(QuietModel quiet, @Nullable Integer readoutBits, int results) {
  /**
   * Finds what the options ask for.
   *
   * @param measurements the model's, if its frames hold raw results
   * @param length its rounds, if it has a frame for each
   */
  public static SideModel of(
      DetectorErrorModel model,
      OptionSet options,
      @Nullable Measurements measurements,
      @Nullable Rounds length) {
    BitSet heralds =
        options.find(Option.HERALDS).orElse(!options.has(Option.SOFT_BITS))
            ? Heralds.of(model)
            : new BitSet();
    if (measurements == null || !options.has(Option.READOUT_BITS)) {
      return new SideModel(new QuietModel(model, heralds, List.of()), null, 0);
    }
    return new SideModel(
        new QuietModel(model, heralds, new ReadoutErrors(measurements).ofShot(length)),
        options.value(Option.READOUT_BITS),
        measurements.bits());
  }

  /** Returns the model that a graph is made from. */
  public DetectorErrorModel model() {
    return quiet.model();
  }

  /**
   * Starts the links of a graph. A result is in doubt if it is less sure than the median variable.
   *
   * @param heralds their places in a frame
   */
  public SideLinks links(BitSet heralds, Quantizer scale) {
    double median = scale.unit() * scale.range().median();
    return new SideLinks(
        heralds,
        readoutBits == null ? null : ReadoutFormat.upTo(median, readoutBits),
        results,
        scale);
  }
}
