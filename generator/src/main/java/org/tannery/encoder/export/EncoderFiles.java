package org.tannery.encoder.export;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.InputException;
import org.tannery.algebra.SparseMatrix;
import org.tannery.encoder.Circuit;
import org.tannery.encoder.Claim;
import org.tannery.encoder.Encoder;
import org.tannery.encoder.Layout;
import org.tannery.io.FileSet;
import org.tannery.io.Json;
import org.tannery.io.Templates;

/** Writes an encoder in every format, and reads back the two files that verification needs. */
public final class EncoderFiles {
  static final int FORMAT = 1;

  private static final String DESCRIPTION = "encoder.json";
  private static final String CIRCUIT = "circuit.json";

  private EncoderFiles() {}

  private record Description(
      int formatVersion,
      Summary summary,
      List<Integer> code,
      List<Integer> information,
      List<Integer> ebits,
      List<Integer> receiver,
      List<List<Integer>> blocks,
      SparseMatrix hx,
      SparseMatrix hz,
      SparseMatrix stabilizersX,
      SparseMatrix stabilizersZ) {
    Description {
      if (Stream.of(summary, information, ebits, hx, hz, stabilizersX, stabilizersZ)
          .anyMatch(Objects::isNull)) {
        throw new IllegalArgumentException("a key is missing");
      }
    }
  }

  private record Circuits(int formatVersion, int qubits, Circuit preshared, Circuit encoder) {
    Circuits {
      requireNonNull(encoder, "it has no encoder");
    }
  }

  private record Listing(int qubits, Circuit circuit) {}

  /** Adds the circuits, their description, the drawing and the photonic netlist. */
  public static void addTo(FileSet files, Encoder encoder, Summary summary) {
    Layout layout = encoder.layout();
    Circuit circuit = encoder.circuit();
    addListings(files, "preshared", new Listing(layout.qubits(), layout.preshared()));
    addListings(files, "encoder", new Listing(layout.qubits(), circuit));
    addListings(files, "unencoder", new Listing(layout.qubits(), circuit.inverse()));
    files.add(DESCRIPTION, Json.write(describe(encoder.claim(), summary)));
    files.add(
        CIRCUIT, Json.write(new Circuits(FORMAT, layout.qubits(), layout.preshared(), circuit)));
    files.add("encoder.svg", Templates.render("encoder/drawing", Drawing.of(encoder, summary)));
    files.add("photonic.json", Json.write(PhotonicNetlist.of(circuit)));
  }

  private static void addListings(FileSet files, String name, Listing listing) {
    files.add(name + ".stim", Templates.render("encoder/stim", listing));
    files.add(name + ".qasm", Templates.render("encoder/qasm", listing));
  }

  private static Description describe(Claim claim, Summary summary) {
    Layout layout = claim.layout();
    return new Description(
        FORMAT,
        summary,
        IntStream.range(0, layout.n()).boxed().toList(),
        layout.information(),
        layout.ebits(),
        IntStream.range(layout.senderQubits(), layout.qubits()).boxed().toList(),
        layout.blocks(),
        claim.hx(),
        claim.hz(),
        claim.stabilizersX(),
        claim.stabilizersZ());
  }

  /** Reads what the encoder in a directory claims to do. */
  public static Claim readClaim(Path directory) {
    Path file = directory.resolve(DESCRIPTION);
    Description stored = Json.read(file, Description.class, FORMAT);
    Summary summary = stored.summary();
    try {
      Layout layout =
          new Layout(
              summary.n(),
              summary.blocks(),
              summary.ghzStates(),
              stored.information(),
              stored.ebits());
      Claim claim =
          new Claim(layout, stored.hx(), stored.hz(), stored.stabilizersX(), stored.stabilizersZ());
      require(
          describe(claim, summary).equals(stored),
          "%s is damaged (its lists of qubits disagree); write it again",
          file);
      return claim;
    } catch (IllegalArgumentException e) {
      throw new InputException(file + " is damaged (" + e.getMessage() + "); write it again", e);
    }
  }

  /** Reads the schedule of the encoder in a directory. */
  public static Circuit readCircuit(Path directory) {
    return Json.read(directory.resolve(CIRCUIT), Circuits.class, FORMAT).encoder();
  }
}
