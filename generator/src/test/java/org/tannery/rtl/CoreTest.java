package org.tannery.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.InputException;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.family.Codes;
import org.tannery.io.CoreDirectory;

class CoreTest {
  private static final DecoderOptions DEFAULTS = DecoderOptions.defaults();
  private static final SparseMatrix PAIR = SparseMatrix.of(2, new int[] {0, 1});

  @TempDir private Path directory;

  private static Design plane(DecoderOptions options) {
    return Design.of(Codes.named("pg:m=2,q=4"), options);
  }

  private List<String> listed() throws IOException {
    return Files.readAllLines(directory.resolve("files.f"));
  }

  @Test
  void theSameCommandGivesTheSameBytes(@TempDir Path other) throws IOException {
    Core.generate(plane(DEFAULTS), directory);
    Core.generate(plane(DEFAULTS), other);
    assertThat(listed())
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(directory.resolve(file)).hasSameBinaryContentAs(other.resolve(file)));
    assertThat(directory.resolve("design.json"))
        .hasSameBinaryContentAs(other.resolve("design.json"));
  }

  @Test
  void theNamePrefixesEveryModule() throws IOException {
    Core.generate(plane(DEFAULTS.withName("mine").withLegs(2)), directory);
    assertThat(listed())
        .allSatisfy(
            file ->
                assertThat(directory.resolve(file))
                    .content()
                    .contains("module mine_")
                    .doesNotContain("tannery_"));
    CoreDirectory core = CoreDirectory.open(directory);
    assertThat(core.top()).isEqualTo("mine_decoder");
    assertThat(core.description().get("cycles_per_iteration").asInt()).isEqualTo(7);
  }

  @Test
  void aCoreWithoutLegsHasNoneOfTheirModules() throws IOException {
    Core.generate(plane(DEFAULTS.withLegs(2)), directory);
    assertThat(listed()).contains("rtl/tannery_bias.v");
    Core.generate(plane(DEFAULTS.withLegs(0)), directory);
    assertThat(listed()).noneMatch(file -> file.matches(".*(bias|dice|refresh).*"));
    assertThat(directory.resolve("rtl/tannery_bias.v")).doesNotExist();
  }

  @Test
  void aDirectoryGivesBackItsDesign() {
    for (Design design :
        List.of(
            plane(DEFAULTS.withLegs(2)),
            Design.of(DetectorErrorModel.of("m", PAIR, PAIR, 0.9, 0.01), DEFAULTS))) {
      Core.generate(design, directory);
      assertThat(Core.read(directory)).isEqualTo(design);
    }
  }

  @Test
  void aHostileNameStaysInItsComment() {
    Core.generate(
        Design.of(CssCode.of("a\nmodule b; `include \\", PAIR, PAIR), DEFAULTS), directory);
    assertThat(directory.resolve("rtl/tannery_decoder.v"))
        .content()
        .contains("generate a?module b; ?include ?");
  }

  @Test
  void aDamagedDesignIsRefused() throws IOException {
    Core.generate(plane(DEFAULTS), directory);
    Path file = directory.resolve("design.json");
    Files.writeString(file, Files.readString(file).replace("\"arithmetic\"", "\"sums\""));
    assertThatThrownBy(() -> Core.read(directory))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("design.json is damaged");
  }

  @Test
  void aCoreWithNothingToReadOrWriteIsRefused() {
    SparseMatrix none = SparseMatrix.of(2);
    assertThatThrownBy(
            () -> Core.generate(Design.of(CssCode.of("c", PAIR, none), DEFAULTS), directory))
        .hasMessageContaining("no rows");
    assertThatThrownBy(
            () ->
                Core.generate(
                    Design.of(DetectorErrorModel.of("m", PAIR, none, 0.1, 0.1), DEFAULTS),
                    directory))
        .hasMessageContaining("no observables");
    assertThat(directory).isEmptyDirectory();
  }
}
