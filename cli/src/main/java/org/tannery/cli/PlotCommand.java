package org.tannery.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.simulation.plot.Chart;
import org.tannery.simulation.plot.Curves;
import org.tannery.simulation.results.Ledger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "plot",
    description = {
      "Draw error-rate curves from CSV files.",
      "Bars are 95%% intervals. A point with no failure is a triangle at its upper limit."
    })
final class PlotCommand implements Runnable {
  @ParentCommand private Main main;

  @Parameters(
      arity = "1..*",
      paramLabel = "CSV",
      description = "Files from simulate --csv, merge or sinter.")
  private List<Path> files;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The picture to write, ending in .svg or .png. Repeat it for both.")
  private List<Path> pictures;

  @Option(
      names = "--x",
      paramLabel = "KEY",
      description =
          "The metadata on the horizontal axis (default: p, or ebn0 for a classical code).")
  private @Nullable String x;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The title (default: what all the curves share).")
  private @Nullable String title;

  @Option(names = "--force", description = "Replace FILE even if Tannery did not write it.")
  private boolean force;

  @Override
  public void run() {
    pictures.forEach(picture -> Chart.requireWritable(picture, force));
    Chart figure = Curves.of(Ledger.points(files), x, title);
    for (Path picture : pictures) {
      figure.write(picture, force);
      main.out().println(picture);
    }
  }
}
