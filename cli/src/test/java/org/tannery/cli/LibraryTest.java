package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.InputException;
import org.tannery.code.CssCode;
import org.tannery.decoder.Checks;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.noise.ChannelKind;
import org.tannery.delivery.Build;
import org.tannery.delivery.Delivery;
import org.tannery.family.Codes;
import org.tannery.fpga.Estimate;
import org.tannery.fpga.Estimator;
import org.tannery.io.Json;
import org.tannery.rtl.Core;
import org.tannery.simulation.DecoderKind;
import org.tannery.simulation.FailureRate;
import org.tannery.simulation.Simulation;

/** Holds the library's entry points to the commands that they stand for. */
class LibraryTest {
  private static final String NAME = "matrix:h=hamming3";
  private static final CssCode CODE = Codes.named(NAME);
  private static final DecoderOptions ONLY_Z = DecoderOptions.defaults().withChecks(Checks.Z);
  @TempDir private Path work;

  @Test
  void aSimulationCountsWhatTheCommandCounts() throws IOException {
    Simulation simulation =
        Simulation.of(CODE, ONLY_Z).withChannel(ChannelKind.BIT_FLIP).withP(0.1).withSeed(7);
    FailureRate measured = simulation.withShots(3000).withThreads(1).run();
    JsonNode point =
        Json.MAPPER
            .readTree(
                Run.of(
                        "simulate",
                        NAME,
                        "--checks",
                        "z",
                        "--channel",
                        "bit-flip",
                        "--p",
                        0.1,
                        "--seed",
                        7,
                        "--shots",
                        3000,
                        "--json")
                    .succeeded())
            .at("/points/0");
    assertThat(measured.errors()).isPositive().isEqualTo(point.get("errors").asLong());
    assertThat(measured.high()).isEqualTo(point.at("/rate/high").asDouble());
    assertThat(measured.meanCycles()).isEqualTo(point.at("/cycles/mean").asDouble());
    assertThat(simulation.withMaxErrors(1).run().shots())
        .as("the first is unchanged")
        .isEqualTo(256);
    assertThat(simulation.withShots(3000).withShard(1, 3).run().shots()).isEqualTo(1000);
    assertThat(simulation.withShots(10).withDecoder(DecoderKind.SUM_PRODUCT).run().meanCycles())
        .isZero();
  }

  @Test
  void typingADefaultResumesTheSameRunUnderItsFirstLabel() {
    Path csv = work.resolve("runs.csv");
    Simulation.of(CODE, ONLY_Z).withShots(500).withCsv(csv).run();
    Run run =
        Run.of("simulate", NAME, "--checks", "z", "--offset", 0, "--shots", 800, "--csv", csv);
    assertThat(run.err()).contains("300 shots in", ", and 500 from");
    assertThat(csv).content().doesNotContain("--offset");
  }

  @Test
  void aQuickEstimateIsTheCommandsAndSamplesTheShotsOfSimulate() {
    Core.generate(Design.of(CODE, ONLY_Z), work);
    Estimate estimate = Estimator.of(work).withClock(100).quick();
    assertThat(estimate.toJson())
        .isEqualTo(Run.of("estimate", work, "--quick", "--clock", 100, "--json").succeeded());
    assertThat(estimate.value("latency_mean_cycles").orElseThrow())
        .isCloseTo(Simulation.of(CODE, ONLY_Z).withShots(10_000).run().meanCycles(), within(0.001));
    assertThat(estimate.value("logic_delay_ns")).isEmpty();
  }

  @Test
  void aBuildWritesItsDirectoryAndReportsItsFigures() {
    Delivery built =
        Build.of(CODE, ONLY_Z)
            .withShots(100)
            .withSeed(3)
            .withBlocks(2)
            .withHierarchy(true)
            .run(work);
    assertThat(built.design()).isEqualTo(Core.read(work));
    assertThat(built.verification().seed()).isEqualTo(3);
    assertThat(built.estimate().value("luts").orElseThrow()).isPositive();
    assertThat(built.estimate().fits()).isTrue();
    assertThat(work.resolve("estimate/xc7/estimate.json"))
        .hasContent(built.estimate().toJson())
        .content()
        .contains("\"hierarchy\"");
    assertThat(work.resolve("datasheet.html")).content().contains("block-local");
  }

  @Test
  void badSettingsAreRefusedBeforeAnyFileIsWritten() {
    assertThatThrownBy(() -> Build.of(CODE, ONLY_Z).withTarget("z80").run(work))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no target 'z80'");
    assertThatThrownBy(() -> Simulation.of(CODE, ONLY_Z).withShots(0))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(
            () -> Simulation.of(CODE, ONLY_Z).withBurst(2).withCsv(work.resolve("a.csv")).run())
        .hasMessageContaining("no 2-D layout");
    assertThat(work).isEmptyDirectory();
  }
}
