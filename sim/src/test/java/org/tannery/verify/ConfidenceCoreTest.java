package org.tannery.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.decoder.Bases;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.designer.Designer;
import org.tannery.rtl.Core;

/**
 * A core with legs so short that many answers are reviewed, and so many that some reviews expire.
 */
class ConfidenceCoreTest {
  @TempDir private Path directory;

  @BeforeEach
  void generate() {
    DecoderOptions options =
        DecoderOptions.defaults()
            .withConfidence(true)
            .withIterations(2)
            .withLegs(120)
            .withSolutions(2)
            .withEarlyStop(true)
            .withBases(Bases.SEPARATE);
    Designer designer = new Designer(TwoBases.random(new SplittableRandom(1), 3, false));
    Core.generate(new Design(designer.draft(options.set())), directory);
  }

  @Test
  void itMatchesTheModel() {
    assertThat(Harness.of(directory).withShots(1000).verify().frames())
        .isGreaterThanOrEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      value = {
        "disputed <= 1'b1 # disputed <= 1'b0 # the confidence",
        "iterations_q <= 1; # iterations_q <= 2; # the cycle count|the confidence"
      })
  void aFaultInTheReviewIsCaught(String from, String to, String complaint) throws IOException {
    Faults.edit(directory, "review", from, to);
    Faults.assertCaught(directory, complaint);
  }
}
