package org.tannery.encoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.tannery.InputException;
import org.tannery.code.CssCode;
import org.tannery.family.Codes;

class EncoderTest {
  @Test
  void blockLocalEncodersStaySparse() {
    CssCode code = Codes.named("ag:m=2,q=16");
    int standard = Encoder.of(code, new Encoder.Options(1)).circuit().size();
    assertThat(Encoder.of(code, new Encoder.Options(3)).circuit().size()).isLessThan(standard / 3);
  }

  @Test
  void onlyALargeCodeIsBetterOffWithBlocks() {
    assertThat(Encoder.suitableBlocks(Codes.named("ag:m=2,q=16"))).isEqualTo(1);
    assertThat(Encoder.suitableBlocks(Codes.named("pg:m=2,q=32"))).isEqualTo(8);
  }

  @Test
  void refusesTooManyLegsAndSaysHowManyBlocksFit() {
    assertThatThrownBy(() -> Encoder.of(Codes.named("pg:m=2,q=64"), new Encoder.Options(4000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--blocks up to 718");
  }
}
