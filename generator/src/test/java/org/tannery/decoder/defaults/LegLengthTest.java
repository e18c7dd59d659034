package org.tannery.decoder.defaults;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tannery.decoder.Bases;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Drafts;
import org.tannery.decoder.Memories;
import org.tannery.decoder.Shape;
import org.tannery.family.Codes;

class LegLengthTest {
  private static final DecoderOptions COUPLED =
      DecoderOptions.defaults().withBases(Bases.COUPLED).withShape(Shape.WIRED);

  /** Each round has 12 detectors. */
  private static int iterations(int rounds, DecoderOptions options) {
    return Drafts.of(Memories.ofSingleQubits(Codes.named("hgp:a=rep3"), rounds, 0.01), options)
        .blueprint()
        .algorithm()
        .stopRule()
        .iterations();
  }

  @Test
  void aLegGrowsWithTheDetectorsThatAreDecodedAtOnce() {
    assertThat(iterations(150, COUPLED)).isEqualTo(20);
    assertThat(iterations(300, COUPLED)).isEqualTo(40);
    assertThat(iterations(300, COUPLED.withWindow(4))).isEqualTo(20);
  }
}
