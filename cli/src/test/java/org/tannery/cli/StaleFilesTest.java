package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.io.FileSet;

/** What a directory still holds of the core that was in it before. */
class StaleFilesTest {
  private static final String CODE = "pg:m=2,q=2";
  private static final String OTHER = "ag:m=2,q=2";

  @TempDir private Path core;
  private Path encoder;

  @BeforeEach
  void fillTheDirectory() {
    encoder = core.resolve("encoder");
    Run.of("generate", CODE, "--out", core).succeeded();
    Run.of("encoder", CODE, "--out", encoder).succeeded();
    for (Path each : new Path[] {core, encoder}) {
      new FileSet("estimate-xc7").add("estimate/xc7/estimate.json", "{}").writeTo(each);
    }
  }

  @Test
  void theSameCoreKeepsEverything() {
    assertThat(Run.of("generate", CODE, "--out", core).err()).isEmpty();
    assertThat(core.resolve("estimate/xc7/estimate.json")).exists();
  }

  @Test
  void otherOptionsLoseTheEstimateAndKeepTheEncoder() {
    assertThat(Run.of("generate", CODE, "--checks", "x", "--out", core).err())
        .contains("warning: " + core.resolve("estimate"), "removed");
    assertThat(core.resolve("estimate")).doesNotExist();
    assertThat(encoder.resolve("estimate/xc7/estimate.json")).exists();

    Run.of("encoder", CODE, "--blocks", 2, "--out", encoder).succeeded();
    assertThat(encoder.resolve("estimate")).doesNotExist();
  }

  @Test
  void anotherCodeLosesTheEncoderToo() {
    Path measured = core.resolve("encoder-measured");
    Run.of("encoder", CODE, "--blocks", 2, "--measure-legs", "--out", measured).succeeded();
    assertThat(Run.of("generate", OTHER, "--out", core).err()).contains("another code");
    assertThat(encoder).doesNotExist();
    assertThat(measured).doesNotExist();
  }

  @Test
  void theUsersOwnFilesStay() throws IOException {
    Path edited = Files.writeString(encoder.resolve("encoder.stim"), "mine");
    Path added = Files.writeString(core.resolve("estimate/xc7/notes.txt"), "mine");
    assertThat(Run.of("generate", OTHER, "--out", core).err()).contains("added or edited");
    assertThat(edited).hasContent("mine");
    assertThat(added).hasContent("mine");
    assertThat(encoder.resolve("core.json")).doesNotExist();
    assertThat(core.resolve("estimate/xc7/estimate.json")).doesNotExist();
  }

  @Test
  void verifyFailsBesideTheEncoderOfAnotherCode() {
    Run.of("encoder", OTHER, "--out", encoder).succeeded();
    Run run = Run.of("verify", core);
    assertThat(run.status()).isEqualTo(Main.CHECK_FAILED);
    assertThat(run.err()).contains("is for another code");
    assertThat(run.out()).isEmpty();

    // This encoder never went with the decoder, so it is not Tannery's to remove.
    assertThat(Run.of("generate", CODE, "--out", core).err()).contains("move it away");
    assertThat(encoder.resolve("encoder.stim")).exists();
  }
}
