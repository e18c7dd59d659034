package org.tannery.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.CheckException;
import org.tannery.decoder.Checks;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.family.Codes;
import org.tannery.rtl.Core;

/** Each fault below needs a different stimulus or comparison to be seen. */
class BrokenCoreTest {
  @TempDir private Path directory;

  @BeforeEach
  void generate() {
    Core.generate(
        Design.of(
            Codes.named("pg:m=2,q=4"),
            DecoderOptions.defaults().withChecks(Checks.X).withDataWidth(8)),
        directory);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "decoder # .answer(result) # .answer(result ^ 16) # output bit 4 \\(Z-flips, bit 4\\)",
        "edge # is_min1 ? min2 # 1'b0 ? min2 # in the Verilog and",
        "controller # iterations + 1'b1 # iterations | 1'b1 # the iteration count|hung",
        "dispatcher # send || !busy # !busy # the cycle count|had room",
        "transmitter # !closes && m_tready # !closes # changed during a stall|does not mark the last beat",
        "transmitter # !vacant) && !rst # !vacant) # m_axis_tvalid is high in reset",
        "receiver # OVERLAP != 0 && between # 1'b0 # s_axis_tready was low although the core had room",
        "receiver # rst || (moves && last) # moves && last # .",
        "controller # if (solved) converged <= 1'b1 # if (stop) converged <= 1'b1 # the converged flag",
        "dispatcher # done && vacant # 1'b0 # hung"
      })
  void aFaultIsCaughtAndTraced(String module, String from, String to, String complaint)
      throws IOException {
    Faults.edit(directory, module, from, to);
    assertThatThrownBy(() -> Harness.of(directory).withShots(1000).withSeed(5).verify())
        .isInstanceOf(CheckException.class)
        .message()
        .containsPattern("seed 5 .* frame \\d+")
        .containsPattern(complaint)
        .contains("mismatch.vcd");
    assertThat(directory.resolve("mismatch.vcd"))
        .content()
        .contains("m_axis_tdata")
        .containsPattern("\n#\\d+\n");
  }

  @Test
  void verilogThatDoesNotCompilePointsToTheLog() throws IOException {
    Faults.edit(directory, "controller", "endmodule", "endmodul");
    assertThatThrownBy(() -> Harness.of(directory).verify())
        .isInstanceOf(CheckException.class)
        .hasMessageContainingAll("tannery_controller.v", "see its log");
  }
}
