package org.tannery.format;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.InputException;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.format.matrix.BlockShifts;
import org.tannery.format.stim.MechanismList;

/**
 * A file that holds a code, whose format is detected from its content. The code takes the file's
 * name. Reading throws {@link InputException} if a file is damaged, too large or of the wrong kind.
 *
 * <pre>{@code
 * Code model = CodeFile.of(Path.of("memory.dem")).read();
 * CssCode code = CodeFile.of(Path.of("hx.alist")).readWithHz(Path.of("hz.alist"));
 * }</pre>
 */
public final class CodeFile {
  private final Path file;
  private final OptionalInt lift;

  private CodeFile(Path file, OptionalInt lift) {
    this.file = file;
    this.lift = lift;
  }

  /** Returns a reader for a file. Nothing is read until one of the read methods is called. */
  public static CodeFile of(Path file) {
    return new CodeFile(file, OptionalInt.empty());
  }

  /**
   * Returns a reader that treats the check matrices as base matrices. Each entry is the shift of a
   * {@code size} × {@code size} circulant, or -1 for a zero block.
   */
  public CodeFile withLift(int size) {
    require(size >= 1, "the lift size is %d; give the side of a circulant, 1 or more", size);
    return new CodeFile(file, OptionalInt.of(size));
  }

  /**
   * Reads a detector error model or a CSS code. A single matrix serves as both Hx and Hz. A Stim
   * circuit gives its model, for which {@code stim} must be on PATH.
   */
  public Code read() {
    return Formats.read(file, lift).match(css -> finish(css, css.symmetries()), model -> model);
  }

  /** Reads this file as Hx and another as Hz. */
  public CssCode readWithHz(Path hz) {
    CssCode x = MatrixFiles.single(file, lift);
    CssCode z = MatrixFiles.single(hz, lift);
    require(
        x.n() == z.n(),
        "Hx in %s has %d columns but Hz in %s has %d; give two matrices on the same qubits",
        file,
        x.n(),
        hz,
        z.n());
    List<Permutation> known =
        Stream.concat(x.symmetries().stream(), z.symmetries().stream()).distinct().toList();
    return finish(CssCode.of(x.name() + " --hz " + z.name(), x.hx(), z.hx()), known);
  }

  /**
   * Reads this file as the check matrix of a detector error model, with a vector that gives the
   * probability of each column and a matrix that has a row for each observable.
   */
  public DetectorErrorModel readWithPriors(Path priors, Path observables) {
    CssCode checks = MatrixFiles.single(file, lift);
    SparseMatrix flips = MatrixFiles.read(observables);
    double[] probabilities = PriorsFile.read(priors, checks.n());
    requireColumns(checks, observables, flips.columns(), "columns");
    requireColumns(checks, priors, probabilities.length, "priors");
    SparseMatrix detectorsOf = checks.hx().transpose();
    SparseMatrix observablesOf = flips.transpose();
    MechanismList mechanisms = new MechanismList();
    for (int c = 0; c < probabilities.length; c++) {
      IntStream flipped = Arrays.stream(observablesOf.row(c)).map(MechanismList::observable);
      mechanisms.add(
          probabilities[c],
          IntStream.concat(flipped.sorted(), Arrays.stream(detectorsOf.row(c))).toArray());
    }
    String name =
        "%s --priors %s --observables %s"
            .formatted(checks.name(), priors.getFileName(), observables.getFileName());
    return mechanisms.model(file::toString, name + liftFlag(), checks.hx().rows(), flips.rows());
  }

  /**
   * Reads this file as a Stim circuit, with the mechanisms and probabilities of a detector error
   * model that was fitted for it.
   */
  public DetectorErrorModel readWithPriors(Path fitted) {
    if (!(read() instanceof DetectorErrorModel circuit) || circuit.measurements() == null) {
      throw new InputException(
          "--priors and --observables go together, except for a Stim circuit; give both or neither");
    } else if (of(fitted).read() instanceof DetectorErrorModel model) {
      return FittedPriors.of(circuit, model);
    }
    throw new InputException(
        fitted + " is not a detector error model; give a circuit its --priors as a .dem file");
  }

  private void requireColumns(CssCode checks, Path other, int count, String what) {
    require(
        count == checks.n(),
        "%s has %d columns but %s has %d %s; give one for each error mechanism",
        file,
        checks.n(),
        other,
        count,
        what);
  }

  private CssCode finish(CssCode code, List<Permutation> known) {
    require(code.n() > 0, "%s has no columns; give a matrix with one for each qubit", file);
    return CssCode.of(code.name() + liftFlag(), code.hx(), code.hz())
        .withPunctured(code.punctured())
        .withSymmetries(known.isEmpty() ? BlockShifts.of(code) : known);
  }

  /**
   * Returns the flag for the code's name. The name includes every flag that the code was read with,
   * so that the command in a core's header can be run again.
   */
  private String liftFlag() {
    return lift.isPresent() ? " --lift " + lift.getAsInt() : "";
  }
}
