package org.tannery.cli;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.format.Destination;
import org.tannery.simulation.curves.Plot;
import org.tannery.simulation.curves.Plot.Per;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    description = {
      "Draws error-rate curves from CSV files.",
      "Bars are 95%% intervals. A point with no failure is a triangle at its upper limit."
    })
final class PlotCommand extends Subcommand implements Runnable {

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
          "The metadata on the horizontal axis, or discarded for the share of shots that is discarded by confidence (default: p, or ebn0 for a classical code).")
  private @Nullable String x;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The title (default: what all the curves share).")
  private @Nullable String title;

  @Option(
      names = "--per",
      paramLabel = "UNIT",
      description =
          "Show failures per shot (the default), round, qubit or qubit-round, where a qubit is a logical one.")
  private Per per = Per.SHOT;

  @Option(
      names = "--rounds",
      paramLabel = "N|KEY",
      description = "The rounds of a shot, or their key in the metadata (default: r or rounds).")
  private @Nullable String rounds;

  @Option(
      names = "--qubits",
      paramLabel = "N|KEY",
      description =
          "The logical qubits, or their key in the metadata (default: k, or by the code's name).")
  private @Nullable String qubits;

  @Option(
      names = "--filter",
      paramLabel = "CONDITION",
      description =
          "Draw only the rows that meet a condition, such as 'd>=5', decoder=hardware or 'errors>9'. Repeat it for more.")
  private List<String> filters = new ArrayList<>();

  @Option(
      names = "--group",
      split = ",",
      paramLabel = "KEY",
      description =
          "The keys that tell curves apart. The first chooses the colour (default: all that differ).")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--mark",
      paramLabel = "X,RATE,LABEL",
      description = "Add a star, such as a published point. Repeat it for more.")
  private List<String> marks = new ArrayList<>();

  @Option(names = "--force", description = "Replace FILE even if Tannery did not write it.")
  private boolean force;

  @Override
  public void run() {
    List<Destination> targets =
        pictures.stream().map(file -> Plot.destination(file, force)).toList();
    main.warnIfIdle(rounds != null && !per.rounds(), "--rounds", "with --per " + per);
    main.warnIfIdle(qubits != null && per == Per.SHOT, "--qubits", "with --per " + per);
    Plot plot =
        Plot.of(files)
            .withX(x)
            .withTitle(title)
            .withPer(per)
            .withRounds(rounds)
            .withQubits(qubits)
            .withFilters(filters)
            .withGroups(groups);
    for (String mark : marks) {
      plot = marked(plot, mark);
    }
    for (Destination picture : targets) {
      plot.write(picture);
      main.out().println(picture.file());
    }
  }

  /** Reads X,RATE,LABEL. The label may have commas of its own. */
  private static Plot marked(Plot plot, String mark) {
    String[] parts = mark.split(",", 3);
    String advice =
        "--mark " + mark + " is no point; give X,RATE,LABEL with a rate above 0 and up to 1";
    require(parts.length == 3, "%s", advice);
    try {
      return plot.withMark(
          Double.parseDouble(parts[0]), Double.parseDouble(parts[1]), parts[2].strip());
    } catch (NumberFormatException | InputException e) {
      throw new InputException(advice, e);
    }
  }
}
