package org.tannery.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.code.CssCode;
import org.tannery.family.Codes;

class BurstCapabilityTest {
  private static List<BurstCapability> of(String name) {
    CssCode code = Codes.named(name);
    return BurstCapability.of(code, code.grid().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"qc2d:p=3,w=1", "qc2d:p=5,w=3", "qc2d:p=6,w=3,c=3,b=3", "behrend:n=2,k=1,d=1,w=3"})
  void theFirstBlockLayerCorrectsEveryTile(String name) {
    BurstCapability burst = of(name).get(0);
    assertThat(burst.side()).isGreaterThanOrEqualTo(burst.tile());
    assertThat(burst.corrected()).isEqualTo(burst.windows());
  }

  @Test
  void aLaterBlockLayerAloneFailsMostWindows() {
    assertThat(of("qc2d:p=5,w=1,wz=1"))
        .containsExactly(
            new BurstCapability(5, 5, 441, 441), new BurstCapability(1, 5, 441, 441 - 336));
  }

  @Test
  void twoLaterBlockLayersCorrectEveryTile() {
    assertThat(of("qc2d:p=5,w=2,wz=2").get(1).corrected()).isEqualTo(441);
  }
}
