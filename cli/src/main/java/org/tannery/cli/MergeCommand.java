package org.tannery.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.io.OutputFile;
import org.tannery.simulation.results.Ledger;
import org.tannery.simulation.results.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "merge",
    description = {
      "Sum the CSV files of shards or runs.",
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
    String header = "";
    for (Row row : ledger.totals()) {
      String code = row.label().metadata().path("code").asText();
      PointReport point = PointReport.of(row);
      if (!point.header().equals(header)) {
        header = point.header();
        main.out().println(header + "  code");
      }
      main.out().println(point.line() + "  " + code);
    }
  }
}
