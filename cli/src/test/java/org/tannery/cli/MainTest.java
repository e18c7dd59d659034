package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void printsItsVersion() {
    assertThat(Run.of("--version").succeeded()).matches("tannery \\d+\\.\\d+\\.\\d+\\s");
  }

  @Test
  void anUnknownCommandPointsToTheHelp() {
    assertThat(Run.of("biuld").refused()).contains("biuld", "tannery --help").hasLineCount(1);
  }
}
