package org.tannery.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tannery.InputException;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.encoder.StandardConstruction;
import org.tannery.encoder.circuit.Operators;
import org.tannery.format.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "export",
    description = {
      "Writes a code's matrices to files.",
      "A CSS code gives hx and hz. A detector error model gives detectors, observables and"
          + " priors.txt; with --window, those of one window in the middle of a stream."
    })
final class ExportCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private CodeArgument code;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The directory to write to.")
  private Path out;

  @Option(
      names = "--format",
      split = ",",
      defaultValue = Export.DEFAULT_FORMAT,
      paramLabel = "FORMAT",
      description =
          "alist (zero-padded; the default), mtx (MatrixMarket) or npz (SciPy sparse). Separate"
              + " several with commas.")
  private List<String> formats;

  @Option(
      names = "--logicals",
      description =
          "Also write a CSS code's logical operators, as lx and lz: a row for each logical qubit.")
  private boolean logicals;

  @Mixin private WindowFlags window;

  @Override
  public void run() {
    Code loaded = code.load();
    Code exported =
        window.cut(loaded).<Code>map(problem -> problem.asModel(loaded.name())).orElse(loaded);
    for (String file :
        Export.write(exported, logicals ? logicals(exported) : Map.of(), formats, out)) {
      main.out().println(out.resolve(file));
    }
  }

  private static Map<String, SparseMatrix> logicals(Code exported) {
    if (!(exported instanceof CssCode css)) {
      throw new InputException(
          "a detector error model has its observables, which are always written; drop --logicals");
    }
    Operators operators = new StandardConstruction(css).logicals();
    return new TreeMap<>(Map.of("lx", operators.x(), "lz", operators.z()));
  }
}
