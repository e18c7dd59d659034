package org.tannery.format.stim;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tannery.code.DetectorErrorModel;
import org.tannery.format.input.Bytes;
import org.tannery.format.input.Opening;
import org.tannery.format.input.Source;
import org.tannery.format.input.TextFile;
import org.tannery.io.FileFailures;
import org.tannery.io.Scratch;

/** A Stim circuit, which Stim itself turns into a detector error model. */
public final class StimCircuit {
  private static final String TAG = "(\\[[^]]*])?";

  /** The start of a line that only a circuit has. */
  static final Pattern GATE =
      Pattern.compile(
          "(?i)(TICK\\s*$|DETECTOR"
              + TAG
              + "(\\([^)#]*\\))?\\s+rec\\[|MPP"
              + TAG
              + "\\s+!?[XYZ]\\d"
              + "|(QUBIT_COORDS|SHIFT_COORDS|OBSERVABLE_INCLUDE|DEPOLARIZE[12]|[XYZ]_ERROR|HERALDED_\\w+"
              + "|PAULI_CHANNEL_[12]|M[RXYZP]{0,2})"
              + TAG
              + "\\(\\d"
              + "|C[XYZ]"
              + TAG
              + "\\s+(sweep|rec)\\["
              + "|(R[XYZ]?|M[RXYZ]{0,2}|C[XYZ]|CNOT|SWAP|[HSXYZ])"
              + TAG
              + "\\s+!?\\d[!\\d\\s]*(#|$))");

  /**
   * Beyond so many targets Stim folds the loops, so that a model over the limits is refused before
   * it is written out. Below, the model is that of a plain {@code stim analyze_errors}.
   */
  private static final long UNFOLDED = 2_000_000;

  private StimCircuit() {}

  /** Returns whether a file starts like a circuit, or is named like one and is nothing else. */
  public static boolean recognises(Source source) {
    Opening opening = source.opening();
    boolean named = source.name().toLowerCase(Locale.ROOT).matches(".*\\.stim(\\.gz)?");
    return opening.rows().isEmpty()
        && (opening.has(GATE) || (named && !opening.empty() && !StimDem.startsAModel(opening)));
  }

  /** Returns the circuit's model, with its measurements. */
  public static DetectorErrorModel read(Source source) {
    try (Scratch scratch = Scratch.create()) {
      Stim stim = new Stim(source, scratch);
      CircuitOutline outline = copy(source, scratch.path().resolve("circuit"));
      stim.run(
          "analyze_errors --in circuit --out model --approximate_disjoint_errors"
              + (outline.targets > UNFOLDED ? " --fold_loops" : ""));
      DetectorErrorModel model;
      try (TextFile text =
          new TextFile(
              "the model of " + source.where(), Bytes.open(scratch.path().resolve("model")))) {
        model = StimDem.parse(text, source);
      }
      requireDecodable(source, model);
      outline.unroll();
      return model.withMeasurements(
          MeasurementProbe.of(outline, model.observables().rows(), stim, scratch));
    }
  }

  /** Writes the circuit in the one encoding that Stim reads, and outlines it on the way. */
  private static CircuitOutline copy(Source source, Path file) {
    TextFile text = source.text();
    CircuitOutline outline = new CircuitOutline(text);
    try (Writer out = Files.newBufferedWriter(file)) {
      for (String line = text.nextLine(); line != null; line = text.nextLine()) {
        outline.add(line);
        out.append(line).append('\n');
      }
    } catch (IOException e) {
      throw FileFailures.writing(file, e);
    }
    return outline;
  }

  private static void requireDecodable(Source source, DetectorErrorModel model) {
    source.require(
        model.detectors().rows() > 0,
        "the circuit has no detector, so there is nothing to decode; add a DETECTOR for each parity"
            + " of results that is fixed without noise");
    source.require(
        model.observables().rows() > 0,
        "the circuit has no observable, so there is nothing to predict; add OBSERVABLE_INCLUDE(0)"
            + " with the results of a logical measurement");
    source.require(
        model.detectors().ones() > 0,
        "the circuit has no noise that a detector sees; add channels such as DEPOLARIZE2(0.001), or"
            + " give stim gen --after_clifford_depolarization 0.001");
  }
}
