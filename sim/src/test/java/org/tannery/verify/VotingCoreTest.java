package org.tannery.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.decoder.Bases;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Shape;
import org.tannery.decoder.designer.Designer;
import org.tannery.rtl.Core;

/** Cores with legs so short that many answers go to a vote. */
class VotingCoreTest {
  @TempDir private Path directory;

  @ParameterizedTest
  @CsvSource({"WIRED, true", "FOLDED, false", "BANKED, false"})
  void itMatchesTheModelOnlyIfDissentCounts(Shape shape, boolean confidence) throws IOException {
    DecoderOptions options =
        DecoderOptions.defaults()
            .withVote(true)
            .withSolutions(3)
            .withIterations(2)
            .withLegs(30)
            .withShape(shape)
            .withConfidence(confidence)
            .withBases(Bases.SEPARATE);
    Designer designer = new Designer(TwoBases.random(new SplittableRandom(1), 3, false));
    Core.generate(new Design(designer.draft(options.set())), directory);
    assertThat(Harness.of(directory).withShots(1000).verify().frames())
        .isGreaterThanOrEqualTo(1000);

    Faults.edit(directory, "controller", "|| decision == result", "|| 1'b1");
    Faults.assertCaught(directory, "in the Verilog and");
  }
}
