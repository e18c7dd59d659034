package org.tannery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.io.OutputFile;
import org.tannery.simulation.results.Label;
import org.tannery.simulation.results.Ledger;
import org.tannery.simulation.results.Row;
import org.tannery.simulation.results.StrataRows;
import org.tannery.simulation.results.WeightedPoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "merge",
    description = {
      "Sums the CSV files of shards or runs.",
      "Each row records which shots it counts, so a shard that is given twice is refused."
    })
final class MergeCommand implements Runnable {
  @ParentCommand private Main main;

  @Parameters(arity = "1..*", paramLabel = "CSV", description = "Files from simulate --csv.")
  private List<Path> files;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the sums here and print a table (default: print them as CSV).")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replace FILE even if Tannery did not write it.")
  private boolean force;

  private String lastHeader = "";

  @Override
  public void run() {
    main.warnIfIdle(force && out == null, "--force", "without --out");
    Ledger ledger = Ledger.of(files);
    if (out == null) {
      main.out().print(ledger.csv());
      main.out().flush();
      return;
    }
    OutputFile.write(out, force, stream -> stream.write(ledger.csv().getBytes(UTF_8)));
    List<Row> totals = ledger.totals();
    for (Row row : totals) {
      if (!StrataRows.has(row.label())) {
        PointReport point = PointReport.of(row);
        print(point.header(), point.line(), row.label());
      }
    }
    for (WeightedPoint weighted : StrataRows.points(totals)) {
      StrataReport point = StrataReport.of(weighted, List.of());
      print(point.header(), point.line(), weighted.label());
    }
  }

  private void print(String header, String line, Label label) {
    if (!header.equals(lastHeader)) {
      lastHeader = header;
      main.out().println(header + "  code");
    }
    main.out().println(line + "  " + label.metadata().path("code").asText());
  }
}
