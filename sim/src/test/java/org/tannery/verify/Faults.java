package org.tannery.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tannery.CheckException;

/** Puts faults into a core's Verilog. */
final class Faults {
  private Faults() {}

  /** Replaces a text that the module must have. */
  static void edit(Path core, String module, String from, String to) throws IOException {
    Path file = core.resolve("rtl/tannery_" + module + ".v");
    assertThat(file).content().contains(from);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  /** Asserts that verification fails with a message that has this pattern. */
  static void assertCaught(Path core, String complaint) {
    assertCaught(core, complaint, 1000);
  }

  static void assertCaught(Path core, String complaint, int shots) {
    assertThatThrownBy(() -> Harness.of(core).withShots(shots).verify())
        .isInstanceOf(CheckException.class)
        .message()
        .containsPattern(complaint);
  }
}
