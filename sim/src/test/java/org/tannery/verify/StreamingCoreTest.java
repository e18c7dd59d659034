package org.tannery.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.Progress;
import org.tannery.RingMemory;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.options.ShapeKind;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;
import org.tannery.rtl.Core;

class StreamingCoreTest {
  private static final DetectorErrorModel MODEL = RingMemory.of(6, 8, 0.01);
  private static final DecoderOptions CAPPED =
      DecoderOptions.defaults()
          .withWindow(4)
          .withCommit(2)
          .withLegs(3)
          .withDataWidth(8)
          .withQueue(3)
          .withRoundCycles(30);

  @TempDir private Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ROTATING | {\"window\": 4, \"commit\": 2, \"bases\": \"coupled\", \"shape\": \"rotating\", \"legs\": 4}",
        "ROTATING | {\"window\": 5, \"commit\": 1, \"bases\": \"coupled\", \"shape\": \"rotating\", \"solutions\": 3, \"queue\": 5, \"round_cycles\": 30}",
        "WIRED | {\"window\": 3, \"commit\": 2, \"bases\": \"separate\", \"shape\": \"wired\", \"legs\": 0, \"queue\": 1, \"data_width\": 8}"
      })
  void theVerilogMatchesTheModelOverManyWindows(ShapeKind shape, String options) {
    Design design = Design.of(MODEL, DecoderOptions.fromJson(options, "options"));
    assertThat(design.blueprint().microarchitecture().datapaths().get(0).shape()).isEqualTo(shape);
    Core.generate(design, directory);
    Verification passed = Harness.of(directory).withShots(1500).verify();
    assertThat(passed.frames()).isGreaterThanOrEqualTo(1500);
    assertThat(passed.resets()).isPositive();
    assertThat(passed.converged()).as("both outcomes are seen").isBetween(1, passed.frames() - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "window # ^ carry # ^ (carry & 0) # in the Verilog and",
        "window # round_ends ? LAST_PLACES # 1'b0 ? LAST_PLACES # in the Verilog and",
        "window # ^ deferred # ^ (deferred & 0) # in the Verilog and",
        "closest # sum < fewest_q # sum <= fewest_q # in the Verilog and",
        "warm # warm_q && !ends_early # warm_q # in the Verilog and",
        "queue # refused && !refused_q # refused # the count of pushbacks",
        "cap # left_q < RESERVE # 1'b0 # the cut-short flag|the converged flag|hung|output bit"
      })
  void aFaultIsCaught(String module, String from, String to, String complaint) throws IOException {
    Core.generate(Design.of(MODEL, CAPPED), directory);
    Faults.edit(directory, module, from, to);
    Faults.assertCaught(directory, complaint);
  }

  /** Without a cap, four unsolved windows are enough, and two iterations leave many unsolved. */
  @Test
  void theVerilogForgetsItsPastWhenTheModelDoes() throws IOException {
    DecoderOptions brief =
        DecoderOptions.defaults().withWindow(4).withCommit(2).withIterations(2).withLegs(0);
    Core.generate(Design.of(MODEL, brief), directory);
    assertThat(Harness.of(directory).withShots(1000).verify().frames())
        .isGreaterThanOrEqualTo(1000);

    Faults.edit(directory, "window", "PATIENCE = 4,", "PATIENCE = 5,");
    Faults.assertCaught(directory, "in the Verilog and");
  }

  @Test
  void itsOwnBenchPassesUnderIcarus() {
    Design design = Design.of(MODEL, CAPPED);
    Core.write(design, Core.filesWithBench(design), directory, Progress.NONE);
    try (Scratch scratch = Scratch.create()) {
      assertThat(
              new Tool("make", "make")
                  .run(scratch, List.of("-s", "-C", directory.toString(), "icarus")))
          .contains("PASS");
    }
  }
}
