package org.tannery.decoder.defaults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tannery.decoder.Bases;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Drafts;
import org.tannery.decoder.Memories;
import org.tannery.decoder.Shape;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.family.Codes;

class LegLengthTest {
  private static final DecoderOptions COUPLED =
      DecoderOptions.defaults().withBases(Bases.COUPLED).withShape(Shape.WIRED);

  /** Returns the iterations in a leg, and the legs. Each round has 12 detectors. */
  private static List<Integer> legs(int rounds, DecoderOptions options) {
    Algorithm algorithm =
        Drafts.of(Memories.ofSingleQubits(Codes.named("hgp:a=rep3"), rounds, 0.01), options)
            .blueprint()
            .algorithm();
    return List.of(algorithm.stopRule().iterations(), algorithm.relay().legs());
  }

  @Test
  void legsGrowWithTheDetectorsThatAreDecodedAtOnce() {
    assertThat(legs(150, COUPLED)).containsExactly(20, 150);
    assertThat(legs(300, COUPLED)).containsExactly(40, 300);
    assertThat(legs(300, COUPLED.withWindow(4))).containsExactly(20, 150);
  }
}
