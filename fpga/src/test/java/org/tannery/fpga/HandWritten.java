package org.tannery.fpga;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A core's directory around Verilog whose cost is known without any tool. */
final class HandWritten {
  private HandWritten() {}

  /** Writes a core that runs for 10 clocks and whose top module is {@code top}. */
  static Path core(Path directory, String verilog) throws IOException {
    Files.writeString(directory.resolve("top.v"), verilog);
    Files.writeString(directory.resolve("files.f"), "top.v\n");
    Files.writeString(
        directory.resolve("core.json"),
        """
        {"format_version": 1, "kind": "sequencer", "top": "top", "cycles": 10}
        """);
    return directory;
  }
}
