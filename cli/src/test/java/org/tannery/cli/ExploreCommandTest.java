package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExploreCommandTest {
  private static final String CODE = "ag:m=2,q=8";

  @TempDir private Path directory;

  @Test
  void marksTheFrontAndWritesTheTableAndThePlot() throws IOException {
    Path csv = directory.resolve("front.csv");
    Path plot = directory.resolve("front.svg");

    String table =
        Run.of(
                "explore",
                CODE,
                "--checks",
                "x",
                "--shots",
                1000,
                "--sweep",
                "layer-size=1,8",
                "--sweep",
                "shape=folded,rotating,wired",
                "--csv",
                csv,
                "--plot",
                plot)
            .succeeded();

    // A wired core does what the rotating one does, with multiplexers on top.
    assertThat(table)
        .containsPattern("(?m)^\\* +--shape folded --layer-size 1 ")
        .containsPattern("(?m)^\\* +--shape rotating --layer-size 8 ")
        .containsPattern("(?m)^ +--shape wired --layer-size 8 ")
        .doesNotContain("--shape folded --layer-size 8");
    List<String> rows = Files.readAllLines(csv);
    assertThat(rows.get(0)).startsWith("format_version,pareto,options,shape,luts");
    assertThat(rows)
        .anyMatch(row -> row.startsWith("1,false,--checks x --shape wired --layer-size 8,wired,"));
    assertThat(plot).content().contains("Pareto front of " + CODE, "off the front");
  }

  @Test
  void namesTheChoicesThatMakeNoDesign() {
    Run run =
        Run.of("explore", CODE, "--shape", "folded", "--shots", 256, "--sweep", "layer-size=1,8");
    assertThat(run.succeeded()).doesNotContain("--layer-size 8");
    assertThat(run.err()).contains("Left out --layer-size 8: the folded shape");
    assertThat(Run.of("explore", CODE, "--shape", "folded", "--sweep", "layer-size=8").refused())
        .contains("the sweep has no design");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "layer-size | has no values",
        "colour=red | name a decoder option",
        "layer-size=1,,2 | neither a positive whole number",
        "message-bits=3,9 | --message-bits 9 is out of range"
      })
  void refusesABadSweep(String sweep, String message) {
    assertThat(Run.of("explore", CODE, "--sweep", sweep).refused()).contains(message);
  }

  @Test
  void leavesAFileOfTheUsersAlone() throws IOException {
    Path own = Files.writeString(directory.resolve("own.csv"), "mine");
    assertThat(Run.of("explore", CODE, "--csv", own).refused()).contains("--force");
    assertThat(own).hasContent("mine");
  }
}
