package org.tannery.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tannery.code.CssCode;
import org.tannery.encoder.Encoder;
import org.tannery.encoder.export.Summary;
import org.tannery.io.Json;
import org.tannery.io.Templates;
import org.tannery.sequencer.ProvedEncoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "encoder",
    description =
        "Schedules and proves an encoding circuit, and writes it with a Verilog sequencer.")
final class EncoderCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private CodeArgument code;

  @Option(
      names = "--blocks",
      paramLabel = "G",
      defaultValue = "1",
      description =
          "The number of blocks, up to the code's length. 1 is the standard encoder; with 2 or"
              + " more, no gate crosses a block (default: ${DEFAULT-VALUE}).")
  private int blocks;

  @Option(
      names = "--gates-per-slot",
      paramLabel = "N",
      description = "The most gates that one block does in one time slot (default: no limit).")
  private int gatesPerSlot = Encoder.Options.UNLIMITED;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The directory for the circuits, the exports and the sequencer. Without it, the encoder"
              + " is only proved and reported.")
  private @Nullable Path out;

  @Option(
      names = "--name",
      paramLabel = "PREFIX",
      defaultValue = "tannery",
      description = "What the Verilog modules' names begin with (default: ${DEFAULT-VALUE}).")
  private String name;

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  private record Report(@JsonUnwrapped Summary summary, @Nullable String out) {}

  @Override
  public void run() {
    Encoder.Options options = new Encoder.Options(blocks, gatesPerSlot);
    CssCode css = code.loadCss();
    ProvedEncoder proved = ProvedEncoder.of(css, options, name, main.progress());
    if (out != null) {
      proved.files().writeTo(out);
    }
    Report report = new Report(proved.summary(), out == null ? null : out.toString());
    PrintWriter printer = main.out();
    printer.print(json ? Json.write(report) : Templates.render("encoder/report", report));
    printer.flush();
  }
}
