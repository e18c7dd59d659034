package org.tannery.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.InputException;

class DecoderOptionsTest {
  private static final DecoderOptions SOME =
      DecoderOptions.defaults()
          .withChecks(Checks.X)
          .withJoint(false)
          .withScale(0.25)
          .withLayerSize(DecoderOptions.ALL_CHECKS)
          .withDataWidth(DecoderOptions.FULL_WIDTH);

  @Test
  void aConfigurationFileGivesBackItsOptions() {
    assertThat(SOME.toJson()).contains("\"format_version\": 1");
    assertThat(DecoderOptions.fromJson(SOME.toJson(), "a.json")).isEqualTo(SOME);
  }

  @Test
  void optionsPrintAsTheirFlags() {
    assertThat(SOME)
        .hasToString("--checks x --no-joint --scale 0.25 --layer-size all --data-width full");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"scal\": 0.5} | unknown key \"scal\"",
        "{\"legs\": 2.5} | \"legs\" cannot be 2.5",
        "{\"legs\": \"many\"} | \"legs\" has a wrong value",
        "{\"legs\": 1, \"legs\": 2} | Duplicate",
        "{\"scale\": 7} | --scale 7.0 is out of range",
        "{\"name\": \"a; b\"} | no Verilog prefix",
        "{\"format_version\": 2} | upgrade Tannery",
        "{\"legs\": 1 | line 1",
        "[1] | not a JSON object"
      })
  void aFaultyConfigurationNamesItsFault(String text, String message) {
    assertThatThrownBy(() -> DecoderOptions.fromJson(text, "a.json"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.json: ")
        .hasMessageContaining(message);
  }
}
