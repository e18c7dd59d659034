package org.tannery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tannery.family.Codes;
import org.tannery.format.MatrixFiles;

class ExportCommandTest {
  private static final String NAME = "qc2d:p=5,w=2,wz=3";

  @TempDir Path out;

  @Test
  void writesPaddedAlistsByDefault() {
    assertThat(Run.of("export", NAME, "--out", out).succeeded().lines())
        .containsExactly(out.resolve("hx.alist").toString(), out.resolve("hz.alist").toString());
    assertThat(MatrixFiles.read(out.resolve("hx.alist"))).isEqualTo(Codes.named(NAME).hx());
    assertThat(MatrixFiles.read(out.resolve("hz.alist"))).isEqualTo(Codes.named(NAME).hz());
  }

  @Test
  void convertsAnExportInPlace() {
    Run.of("export", NAME, "--out", out).succeeded();
    Path hz = out.resolve("hz.alist");
    Run.of("export", out.resolve("hx.alist"), "--hz", hz, "--format", "mtx,NPZ", "--out", out)
        .succeeded();
    assertThat(MatrixFiles.read(out.resolve("hz.mtx")))
        .isEqualTo(MatrixFiles.read(out.resolve("hz.npz")))
        .isEqualTo(MatrixFiles.read(hz));
  }

  @Test
  void aModelGivesFilesThatReadBackAsTheSameModel(@TempDir Path again) throws IOException {
    Path model = Files.writeString(out.resolve("m.dem"), "error(0.1) D0 L0\nerror(1e-5) D0 D2\n");
    Run.of("export", model, "--out", out).succeeded();
    Run.of(
            "export",
            out.resolve("detectors.alist"),
            "--priors",
            out.resolve("priors.txt"),
            "--observables",
            out.resolve("observables.alist"),
            "--out",
            again)
        .succeeded();
    assertThat(again.resolve("priors.txt")).hasContent("0.1\n1.0E-5\n");
    for (String name : List.of("detectors.alist", "observables.alist")) {
      assertThat(again.resolve(name)).hasSameBinaryContentAs(out.resolve(name));
    }
  }

  @Test
  void writesNothingForAnUnknownFormatOrOverTheUsersFile() throws IOException {
    assertThat(Run.of("export", NAME, "--format", "alist,xls", "--out", out).refused())
        .contains("'xls'", "alist, mtx, npz");
    Files.writeString(out.resolve("hz.alist"), "mine");
    assertThat(Run.of("export", NAME, "--out", out).refused()).contains("hz.alist");
    assertThat(out.resolve("hx.alist")).doesNotExist();
    assertThat(out.resolve("hz.alist")).hasContent("mine");
  }
}
