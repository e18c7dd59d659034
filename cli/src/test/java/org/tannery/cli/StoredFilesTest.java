package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.Progress;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Model;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.options.ShapeKind;
import org.tannery.family.Codes;
import org.tannery.format.CodeFile;
import org.tannery.io.Json;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;
import org.tannery.rtl.Core;
import org.tannery.simulation.results.Ledger;
import org.tannery.simulation.results.Row;

/** Opens what earlier releases stored. stored/README.md says how each fixture was made. */
class StoredFilesTest {
  @TempDir private Path work;

  @BeforeEach
  void copyFixtures() throws Exception {
    PathUtils.copyDirectory(Path.of(getClass().getResource("/stored").toURI()), work);
  }

  private static List<Row> totals(Path... files) {
    return Ledger.of(List.of(files)).totals();
  }

  /** Runs the command that made results-1.csv, with other limits. */
  private Run simulateCode(Object... more) {
    Stream<Object> command =
        Stream.of(
            "simulate",
            "pg:m=2,q=4",
            "--config",
            work.resolve("config-1.json"),
            "--p",
            "0.04,0.08",
            "--decoder",
            "hardware,min-sum",
            "--metadata",
            "d=6");
    return Run.of(Stream.concat(command, Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "core-1, WIRED",
    "core-1-rotating, ROTATING",
    "core-1-folded, FOLDED",
    "core-1-model, WIRED",
    "core-2, ROTATING",
    "core-3, ROTATING",
    "core-4-banked, BANKED",
    "core-4-ring, RING",
    "core-4-loading, WIRED",
    "core-5, ROTATING"
  })
  void aCoreStillVerifiesAndKeepsItsDesign(String name, ShapeKind shape) throws IOException {
    Path core = work.resolve(name);
    assertThat(Run.of("verify", core, "--shots", 300).succeeded()).startsWith("PASS");
    assertThat(Run.of("estimate", core, "--quick").succeeded()).contains("LUTs");
    Design design = Core.read(core);
    assertThat(design.blueprint().microarchitecture().datapaths())
        .allMatch(path -> path.shape() == shape);
    Core.generate(design, work.resolve("again"));
    JsonNode before = Json.MAPPER.readTree(core.resolve("design.json").toFile());
    JsonNode after = Json.MAPPER.readTree(work.resolve("again/design.json").toFile());
    assertThat(after.get("design")).hasToString(before.get("design").toString());
    assertThat(after.get("remarks")).isEqualTo(before.get("remarks"));
    assertThat(after.get("code_digest")).isEqualTo(before.get("code_digest"));
    ObjectNode described =
        (ObjectNode) Json.MAPPER.readTree(work.resolve("again/core.json").toFile());
    assertThat(
            described
                .remove("ports")
                .valueStream()
                .map(
                    port ->
                        port.get("direction").asText()
                            + " "
                            + port.get("bits")
                            + " "
                            + port.get("name").asText()))
        .containsExactlyInAnyOrderElementsOf(ports(core))
        .containsExactlyElementsOf(ports(work.resolve("again")));
    if (described.get("stream") instanceof ObjectNode stream) {
      // Its cap has no deadlines, so five queued windows may take 1, 2, 3, 4 and 5 rounds.
      assertThat(stream.remove("safe_round_cycles").asInt()).isEqualTo(20);
      assertThat(stream.remove("worst_reaction_cycles").asInt()).isEqualTo(20 * (1 + 15));
    }
    assertThat(core.resolve("core.json")).hasContent(Json.write(described));
  }

  /**
   * Returns the direction, the bits and the name of each port that a core's top module declares.
   */
  private static List<String> ports(Path core) throws IOException {
    return Pattern.compile("(in|out)put +wire +(?:\\[([\\d+]+):0] +)?(\\w+)")
        .matcher(Files.readString(core.resolve("rtl/tannery_decoder.v")))
        .results()
        .map(
            port -> {
              String high = Objects.requireNonNullElse(port.group(2), "0");
              int bits = 1 + Stream.of(high.split("\\+", -1)).mapToInt(Integer::parseInt).sum();
              return port.group(1) + " " + bits + " " + port.group(3);
            })
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "core-1-model, model.dem",
    "core-2, two-bases.dem",
    "core-3, rounds.dem",
    "core-4-loading, rounds.dem"
  })
  void aModelIsRecoveredFromACoreThatLacksIt(String core, String file) {
    List<String> warnings = new ArrayList<>();
    Code recovered = Core.read(work.resolve(core)).code(Progress.ofWarnings(warnings::add));
    assertThat(warnings).singleElement().asString().contains(file, "no detector sees");
    assertThat(seen(recovered))
        .isNotEmpty()
        .isEqualTo(seen(CodeFile.of(work.resolve(file)).read()));
  }

  /** Returns the mechanisms that some detector sees, with one above 0.5 as its opposite. */
  private static List<String> seen(Code code) {
    Mechanisms mechanisms = new Mechanisms((DetectorErrorModel) code);
    return IntStream.range(0, mechanisms.effects().size())
        .mapToObj(
            m ->
                Arrays.toString(mechanisms.effects().get(m).detectors())
                    + Arrays.toString(mechanisms.effects().get(m).observables())
                    + mechanisms.probabilities().get(m))
        .sorted()
        .toList();
  }

  @Test
  void matricesAreRecoveredUnlessOneIsMissing() {
    CssCode plane = (CssCode) Core.read(work.resolve("core-1")).code();
    assertThat(List.of(plane.hx(), plane.hz())).containsOnly(Codes.named("pg:m=2,q=2").hx());
    CssCode classical = (CssCode) Core.read(work.resolve("core-4-ring")).code();
    CssCode file = (CssCode) CodeFile.of(work.resolve("punctured.qc")).read();
    assertThat(classical.hx()).isEqualTo(file.hx());
    assertThat(classical.punctured()).isEqualTo(file.punctured());
    assertThat(classical.symmetries()).isNotEmpty();

    Design half = Core.read(work.resolve("core-1-folded"));
    assertThat(half.name()).isEqualTo("pg:m=2,q=2");
    assertThat(new Model(half).decode(new BitSet()).converged()).isTrue();
    assertThatThrownBy(half::code)
        .hasMessageContainingAll("only one of its two matrices", "give the code itself");
  }

  @Test
  void theLibraryRenewsAStoredDirectoryWithItsBench() {
    Path core = work.resolve("core-1-rotating");
    Core.generate(Core.read(core), core);
    assertThat(core.resolve("rtl/tannery_search.v")).doesNotExist();
    assertThat(Run.of("verify", core, "--shots", 300).succeeded()).startsWith("PASS");
    assertThat(core.resolve("scripts/vivado.tcl")).exists();
    try (Scratch scratch = Scratch.create()) {
      assertThat(
              new Tool("make", "make").run(scratch, List.of("-s", "-C", core.toString(), "icarus")))
          .contains("PASS");
    }
  }

  @Test
  void aCoreFromBeforeTheFormalPropertiesSaysSo() {
    assertThat(Run.of("verify", work.resolve("core-1"), "--formal").refused())
        .contains("generate it again");
  }

  @Test
  void aConfigurationKeepsItsOptions() throws IOException {
    String text = Files.readString(work.resolve("config-1.json"));
    assertThat(DecoderOptions.fromJson(text, "config-1.json").toJson()).isEqualTo(text);
  }

  @Test
  void aHalfFinishedRunResumesToTheCountsThatItsReleaseGave() {
    Path csv = work.resolve("results-1.csv");
    Run run = simulateCode("--shots", 2000, "--csv", csv);
    assertThat(run.succeeded()).isEqualTo(simulateCode("--shots", 2000).succeeded());
    assertThat(run.err().lines().filter(line -> line.contains(", and 1000 from"))).hasSize(3);
    assertThat(totals(csv).stream().map(Row::counts))
        .usingRecursiveFieldByFieldElementComparator()
        .isEqualTo(totals(work.resolve("results-1-whole.csv")).stream().map(Row::counts).toList());
  }

  @Test
  void aModelsRunResumes() {
    Path csv = work.resolve("results-1-model.csv");
    Run run =
        Run.of(
            "simulate",
            work.resolve("model.dem"),
            "--shots",
            2000,
            "--csv",
            csv,
            "--message-bits",
            4,
            "--scale",
            1,
            "--prior",
            7,
            "--iterations",
            5,
            "--legs",
            3,
            "--solutions",
            2);
    run.succeeded();
    assertThat(run.err()).contains("1000 shots in", ", and 1000 from");
    assertThat(totals(csv)).singleElement().extracting(Row::shots).isEqualTo(2000L);
  }

  @Test
  void oldAndNewRowsAreSummedAndNeverCountedTwice() {
    Path old = work.resolve("results-1-whole.csv");
    Path fresh = work.resolve("fresh.csv");
    simulateCode("--shots", 500, "--seed", 2, "--csv", fresh).succeeded();
    Path merged = work.resolve("merged.csv");
    Run.of("merge", old, fresh, "--out", merged).succeeded();
    assertThat(totals(merged)).extracting(Row::shots).containsExactly(2500L, 2500L, 2500L, 2500L);
    assertThat(simulateCode("--shots", 2100, "--csv", merged).err()).contains(", and 2000 from");

    simulateCode("--shots", 500, "--csv", fresh).succeeded();
    assertThat(Run.of("merge", fresh, old).refused()).contains("repeats 500 shots of seed 1");
  }

  /** In format 1 these flags gave another identity, so the file gets the same shots twice. */
  @Test
  void anotherCommandForTheSameDecoderLeavesOldRowsUsable() {
    Path csv = work.resolve("results-1-whole.csv");
    Path elsewhere = work.resolve("elsewhere.csv");
    simulateCode("--shots", 300, "--name", "other", "--csv", csv).succeeded();
    simulateCode("--shots", 300, "--seed", 2, "--csv", elsewhere).succeeded();
    assertThat(simulateCode("--shots", 2100, "--csv", csv).err()).contains(", and 2000 from");
    assertThat(totals(csv, elsewhere)).extracting(Row::shots).containsOnly(2100L, 600L).hasSize(8);
    assertThat(Ledger.points(List.of(csv, elsewhere)))
        .extracting(Row::shots)
        .containsOnly(2400L, 300L);
  }

  @Test
  void resultsStillPlot() {
    Path picture = work.resolve("curves.svg");
    Run.of("plot", work.resolve("results-1.csv"), "--out", picture).succeeded();
    assertThat(picture).content().contains("hardware", "min-sum");
  }
}
