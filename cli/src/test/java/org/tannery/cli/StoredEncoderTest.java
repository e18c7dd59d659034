package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.io.Json;

/**
 * The fixtures are encoders of Sharma and Garani's [[9,4;1]] code, as release 05c9f2c stored them
 * in format 1, and a measured one in format 2. They must never be generated again.
 */
class StoredEncoderTest {
  private static final String BLOCK_LOCAL = "--blocks 2 --gates-per-slot 2 --name link";

  /** The Verilog and the drawing are left out, since their wording may change. */
  private static final List<String> FIXED_FILES =
      List.of(
          "core.json",
          "circuit.json",
          "photonic.json",
          "files.f",
          "preshared.stim",
          "preshared.qasm",
          "encoder.stim",
          "encoder.qasm",
          "unencoder.stim",
          "unencoder.qasm");

  @TempDir Path fixtures;
  private Path stored;
  @TempDir Path fresh;

  @BeforeEach
  void copyTheFixtures() throws IOException, URISyntaxException {
    for (String name : List.of("encoder-1", "encoder-2")) {
      PathUtils.copyDirectory(
          Path.of(getClass().getResource("/stored/" + name).toURI()),
          Files.createDirectory(fixtures.resolve(name)));
    }
    stored = fixtures.resolve("encoder-1");
  }

  @ParameterizedTest
  @CsvSource({
    "standard, PASS tannery_sequencer: 18 gates",
    "block-local, PASS link_sequencer: 17 gates",
    "../encoder-2, 32 Pauli frames give the right state"
  })
  void aStoredEncoderStillVerifies(String name, String verdict) {
    assertThat(Run.of("verify", stored.resolve(name)).succeeded()).contains(verdict);
  }

  @ParameterizedTest
  @CsvSource({"standard, --blocks 1", "block-local, " + BLOCK_LOCAL})
  void theSameCommandWritesTheSameCircuitsAndJson(String name, String flags) throws IOException {
    encoder(flags, "--out", fresh);
    ObjectNode described =
        (ObjectNode) Json.MAPPER.readTree(fresh.resolve("encoder.json").toFile());
    assertThat(described.remove(List.of("logical_x", "logical_z")).toString())
        .isEqualTo(
            Json.MAPPER.readTree(stored.resolve(name).resolve("encoder.json").toFile()).toString());
    assertThat(FIXED_FILES)
        .allSatisfy(
            file ->
                assertThat(fresh.resolve(file))
                    .hasSameBinaryContentAs(stored.resolve(name).resolve(file)));
  }

  @Test
  void aStoredDirectoryCanBeReplaced() {
    Path directory = stored.resolve("block-local");
    encoder("--blocks 1", "--out", directory);
    assertThat(directory.resolve("encoder.stim"))
        .hasSameBinaryContentAs(stored.resolve("standard/encoder.stim"));
    assertThat(directory.resolve("rtl/link_sequencer.v")).doesNotExist();
  }

  @Test
  void theJsonReportKeepsItsKeysAndFigures() throws IOException {
    String report = encoder("--blocks 2 --gate-noise 0.01 --shots 500 --effort 0.01 --json");
    assertThat(withoutFailureCounts(report))
        .isEqualTo(withoutFailureCounts(Files.readString(stored.resolve("report.json"))));
  }

  /** Failures depend on the default decoder, which may improve, so only their keys are compared. */
  private static JsonNode withoutFailureCounts(String report) throws IOException {
    JsonNode tree = Json.MAPPER.readTree(report);
    ((ObjectNode) tree.get("propagation")).remove(List.of("inputs", "floor", "encoders"));
    for (String key : List.of("failures", "failure_rate", "low", "high")) {
      tree.findParents(key).forEach(run -> ((ObjectNode) run).put(key, 0));
    }
    return tree;
  }

  private String encoder(String flags, Object... more) {
    List<Object> words =
        new ArrayList<>(
            List.of("encoder", stored.resolve("hx.txt"), "--hz", stored.resolve("hz.txt")));
    words.addAll(List.of(flags.split(" ")));
    words.addAll(List.of(more));
    return Run.of(words.toArray()).succeeded();
  }
}
