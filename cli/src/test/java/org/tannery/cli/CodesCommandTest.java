package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tannery.family.Families;
import org.tannery.io.Json;

class CodesCommandTest {
  @Test
  void listsEveryFamilyWithItsExamples() {
    String listing = Run.of("codes").succeeded();
    Families.ALL.forEach(
        family ->
            assertThat(listing)
                .contains(family.manual().title())
                .contains(family.manual().examples()));
  }

  @Test
  void findsCodesByLengthRateAndEbits() throws IOException {
    JsonNode found =
        Json.MAPPER.readTree(
            Run.of(
                    "codes",
                    "--min-length",
                    130,
                    "--max-length",
                    340,
                    "--min-rate",
                    0.6,
                    "--max-ebits",
                    1,
                    "--json")
                .succeeded());
    assertThat(found.findValuesAsText("name"))
        .containsExactly(
            "pg:m=4,q=2,type=2", "sts:v=31", "sts:v=39", "sts:v=43", "ag:m=3,q=4,type=2");
  }

  @Test
  void searchesOneFamily() {
    assertThat(Run.of("codes", "bb", "--max-length", 100).succeeded())
        .contains("[[72,12,6]]", "[[90,8,")
        .hasLineCount(3);
  }

  @Test
  void saysWhenNothingMatches() {
    Run run = Run.of("codes", "sts", "--max-length", 60, "--min-net-rate", 0.9);
    assertThat(run.succeeded()).isEmpty();
    assertThat(run.err()).contains("found 0");
  }

  @Test
  void refusesLimitsThatMakeNoSense() {
    assertThat(Run.of("codes", "--min-rate", 60).refused()).contains("from 0 to 1");
    assertThat(Run.of("codes", "--min-length", 9, "--max-length", 3).refused())
        .contains("from 9 to 3");
    assertThat(Run.of("codes", "surface").refused()).contains("no code family");
  }
}
