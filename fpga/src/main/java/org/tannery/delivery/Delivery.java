package org.tannery.delivery;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.decoder.Design;
import org.tannery.encoder.export.Summary;
import org.tannery.encoding.propagation.CircuitNoise.NoisePoint;
import org.tannery.encoding.sequencer.SequencerVerification;
import org.tannery.fpga.Estimate;
import org.tannery.simulation.streams.Load;
import org.tannery.simulation.streams.Pace;
import org.tannery.verify.Verification;

/**
 * What a {@link Build} made and measured.
 *
 * @param parameters the code's parameters, in words
 * @param design the decoder
 * @param verification its check against the model
 * @param estimate its area, clock and latency
 * @param encoders none for a detector error model or a classical code
 * @param load the queue and the reaction time of a streaming core; null for any other
 * @param pace the clock and the round time of a streaming core, if a clock was given
 * @param accuracy a short simulation of the decoder
 * @param datasheet the page of HTML that shows all of this
 */
public record Delivery(
    @Internal String parameters,
    Design design,
    Verification verification,
    Estimate estimate,
    @Internal List<EncoderResults> encoders,
    @Internal @Nullable Load load,
    @Internal @Nullable Pace pace,
    @Internal Accuracy accuracy,
    Path datasheet) {
  /** Builds make these. */
  @Internal
  public Delivery {}

  /** Returns the report that {@code tannery build} prints. Its wording may change. */
  @Override
  public String toString() {
    return Overview.table(Overview.of(this), "datasheet", datasheet);
  }

  /** An encoder and its sequencer. A very long one has no estimate and no failure rate. */
  @Internal
  public record EncoderResults(
      String folder,
      Summary summary,
      SequencerVerification verification,
      @Nullable Estimate estimate,
      @Nullable NoisePoint noise) {}
}
