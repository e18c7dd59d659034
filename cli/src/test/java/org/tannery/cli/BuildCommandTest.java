package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCommandTest {
  @TempDir private Path work;

  @Test
  void anAwkwardMatrixGoesAllTheWay() throws IOException {
    // An empty row, an empty column, a repeated row and a check of degree 1.
    Path matrix =
        Files.writeString(
            work.resolve("<b>&.txt"), "1 1 0 1 0\n1 1 0 1 0\n0 0 0 0 0\n0 0 1 0 0\n0 1 1 1 0\n");
    Path core = work.resolve("core");
    String summary =
        Run.of("build", matrix, "--legs", 0, "--shots", 300, "--blocks", 2, "--out", core)
            .succeeded();
    assertThat(summary).contains("frames bit-exact", " LUTs", "block-local", "datasheet.html");
    assertThat(summary.lines().count()).isLessThan(24);
    assertThat(core.resolve("datasheet.html"))
        .content()
        .contains(
            "&lt;b&gt;&amp;.txt",
            "data:image/png",
            "<svg",
            ">failures per shot</text>",
            ">share of shots in each bar</text>",
            "of 200,000 shots failed",
            "s_axis_tdata",
            "measured",
            "derived",
            "GHZ",
            "<th>measured block-local</th>",
            "Failure rate")
        .doesNotContain("<b>");
    assertThat(core.resolve("encoder/encoder.svg")).exists();
    assertThat(Run.of("verify", core, "--shots", 50).succeeded())
        .contains(
            "PASS tannery_decoder", "PASS tannery_sequencer", "PASS tannery_measured_sequencer");

    Run.of("generate", "pg:m=2,q=2", "--out", core).succeeded();
    assertThat(core.resolve("datasheet.html")).as("it describes another core").doesNotExist();
  }

  @Test
  void aCircuitLevelModelIsBuiltAndVerified() throws IOException {
    // A repetition code of length 3, with faulty measurements and a fault between two gates.
    Path model =
        Files.writeString(
            work.resolve("memory.dem"),
            """
            repeat 3 {
              error(0.01) D0 L0
              error(0.02) D0 D1
              error(0.01) D1
              error(0.03) D0 D2
              error(0.03) D1 D3
              error(0.004) D1 D2
              shift_detectors 2
            }
            """);
    assertThat(Run.of("build", model, "--shots", 2000, "--out", work.resolve("core")).succeeded())
        .contains("8 detectors", "Relay legs", "frames bit-exact")
        .doesNotContain("encoder");
  }

  @Test
  void badParametersAreRefusedBeforeAnythingIsWritten() {
    assertThat(Run.of("build", "ag:m=2,q=6", "--out", work).refused())
        .hasLineCount(1)
        .contains("prime power");
    assertThat(Run.of("build", "pg:m=2,q=2", "--blocks", 99, "--out", work).refused())
        .hasLineCount(1);
    assertThat(Run.of("build", "pg:m=2,q=2", "--target", "xc9", "--out", work).refused())
        .contains("xc7");
    assertThat(work).isEmptyDirectory();
  }
}
