package org.tannery.decoder;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.algebra.BitSets;
import org.tannery.code.Measurements;
import org.tannery.decoder.calibration.LlrLayout;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.measurements.MeasuredShots;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.problem.Frame;
import org.tannery.decoder.problem.StreamProblem;

/**
 * The software model of a decoder: plain integer code that the Verilog matches bit for bit and
 * clock for clock. A frame's outcome depends on that frame alone. Each thread needs its own model.
 */
public final class Model {
  private final Blueprint design;
  private final int syndromeBits;
  private final int erasureBits;
  private final Engine engine;
  private @Nullable Engine batch;
  private @Nullable MeasuredShots measured;

  /** Makes the model of a design. */
  public Model(Design design) {
    this.design = design.blueprint();
    syndromeBits = design.syndromeBits();
    erasureBits = design.erasureBits();
    engine = Engine.plain(this.design);
  }

  /** Decodes a syndrome: Hx's checks then Hz's, or the detectors. */
  public Decoding decode(BitSet syndrome) {
    return decode(syndrome, new BitSet());
  }

  /** Decodes a syndrome, given the qubits that were erased. */
  public Decoding decode(BitSet syndrome, BitSet erasures) {
    return published(engine.decode(frame(syndrome, erasures)));
  }

  /**
   * Decodes with priors at run time, which the design must take. They are rounded as for its core.
   *
   * @param syndrome the syndrome, which is empty for a classical decoder
   * @param llrs the log-likelihood ratio of each variable, in natural units; positive means 0
   */
  public Decoding decodeSoft(BitSet syndrome, double[] llrs) {
    return published(
        engine.decode(
            frame(syndrome, new BitSet())
                .with(
                    LlrLayout.of(design.problem(), llrs.length, () -> "the priors")
                        .input(llrs, () -> "the priors"))));
  }

  /**
   * Decodes many syndromes, with the same results in the same order. If Java was started with
   * {@code --add-modules jdk.incubator.vector}, this is far quicker than one at a time.
   */
  public List<Decoding> decodeAll(List<BitSet> syndromes) {
    List<Frame> frames = syndromes.stream().map(syndrome -> frame(syndrome, new BitSet())).toList();
    batch = batch == null ? Engine.fastest(design) : batch;
    return batch.decodeAll(frames).stream().map(Model::published).toList();
  }

  /**
   * Returns the detectors that a circuit's raw results give, for a design that takes those.
   *
   * @param results a whole shot, in the order of Stim's measurement record
   */
  public BitSet detectors(BitSet results, BitSet sweepBits) {
    return reader(results, sweepBits).whole(hard(results), sweepBits).bits();
  }

  /**
   * Decodes a shot of soft results, for a design that {@linkplain DecoderOptions#withReadoutBits
   * takes those}. They are rounded as for its core.
   *
   * @param llrs the log-likelihood ratio of each result, in natural units; positive means 0
   */
  public Decoding decodeReadout(double[] llrs, BitSet sweepBits) {
    ReadoutFormat readout = design.problem().readout();
    if (readout == null) {
      throw new InputException("the design takes no soft results; design it withReadoutBits");
    }
    MeasuredShots shots = reader(new BitSet(), sweepBits);
    require(
        llrs.length == shots.results() && Arrays.stream(llrs).noneMatch(Double::isNaN),
        "the ratios do not suit the circuit; give a number for each of its %d results",
        shots.results());
    return published(
        engine.decode(Frame.of(new BitSet()).with(shots.whole(readout.pack(llrs), sweepBits))));
  }

  /** Returns hard results as the design takes them. */
  private BitSet hard(BitSet results) {
    ReadoutFormat readout = design.problem().readout();
    return readout == null
        ? results
        : readout.pack(results, new BitSet(), Math.toIntExact(requireNonNull(measured).results()));
  }

  /**
   * Returns the corrected logical outcomes of such a shot, given the decoding of its detectors.
   * Each is the parity of an observable's results and its predicted flip.
   */
  public BitSet outcomes(BitSet results, Decoding decoding) {
    MeasuredShots shots = reader(results, new BitSet());
    shots.whole(hard(results), new BitSet());
    return BitSets.sum(shots.measured(), decoding.correction());
  }

  private MeasuredShots reader(BitSet results, BitSet sweepBits) {
    Measurements raw = design.measurements();
    if (raw == null) {
      throw new InputException("the design takes detectors; design it withMeasurements(true)");
    }
    measured =
        measured != null
            ? measured
            : new MeasuredShots(
                raw,
                design.problem().readout(),
                design.stream().map(StreamProblem::rounds).orElse(null));
    require(
        results.length() <= measured.results() && sweepBits.length() <= raw.sweepBits(),
        "a bit is set beyond the circuit's; give %d results and %d sweep bits",
        measured.results(),
        raw.sweepBits());
    return measured;
  }

  private static Decoding published(Answer answer) {
    return new Decoding(
        answer.correction(),
        answer.converged(),
        answer.iterations(),
        answer.cycles(),
        answer.confidence());
  }

  private Frame frame(BitSet syndrome, BitSet erasures) {
    require(
        syndrome.length() <= syndromeBits,
        "the syndrome has bit %d set; give %d bits",
        syndrome.length() - 1,
        syndromeBits);
    require(
        erasures.length() <= erasureBits,
        "the erasure mask has bit %d set; turn erasures on and give one bit per qubit",
        erasures.length() - 1);
    return new Frame(syndrome, erasures);
  }
}
