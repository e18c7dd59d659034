package org.tannery.simulation.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.tannery.simulation.statistics.Postselection;

class ConfidencesTest {
  @Test
  void aTieIsCutInProportion() {
    Confidences counts = new Confidences();
    counts.add(900, 950, 5);
    counts.add(0, 10, 7);
    counts.add(800, 40, 8);
    Postselection cut = counts.discarding(0.02);
    assertThat(cut.threshold()).isEqualTo(800);
    assertThat(cut.caught()).isCloseTo((7 + 2) / 20.0, within(1e-12));
    assertThat(cut.rate().value()).isCloseTo(11 / 980.0, within(1e-12));
    assertThat(counts.discarding(0.01).threshold()).isZero();
    assertThatThrownBy(() -> counts.discarding(1)).hasMessageContaining("less than 1");
    assertThatThrownBy(() -> new Confidences().discarding(0.1))
        .hasMessageContaining("--confidence");
  }

  @Property(seed = "30", tries = 200)
  void aConfidenceThatNeverVariesGainsNothing(
      @ForAll @Size(min = 1, max = 30) List<Boolean> failed,
      @ForAll @DoubleRange(max = 0.99) double share) {
    Confidences counts = new Confidences();
    failed.forEach(each -> counts.add(5, 1, each ? 1 : 0));
    double rate = (double) failed.stream().filter(each -> each).count() / failed.size();
    Postselection cut = counts.discarding(share);
    assertThat(cut.caught()).isCloseTo(rate > 0 ? share : 0, within(1e-9));
    assertThat(cut.rate().value())
        .isCloseTo(rate, within(1e-9))
        .isBetween(cut.rate().low(), cut.rate().high());
  }
}
