package org.tannery.cli;

import java.nio.file.Path;
import java.util.List;
import org.tannery.code.Code;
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

  @Mixin private WindowFlags window;

  @Override
  public void run() {
    Code loaded = code.load();
    Code exported =
        window.cut(loaded).<Code>map(problem -> problem.asModel(loaded.name())).orElse(loaded);
    for (String file : Export.write(exported, formats, out)) {
      main.out().println(out.resolve(file));
    }
  }
}
