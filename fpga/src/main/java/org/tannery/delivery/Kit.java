package org.tannery.delivery;

import java.util.List;
import org.tannery.decoder.Design;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;
import org.tannery.io.Templates;
import org.tannery.io.Version;
import org.tannery.rtl.Core;
import org.tannery.rtl.Framing;

/** A decoder with all that lets its directory stand alone: a bench, vectors and tool scripts. */
public final class Kit {
  private record Facts(
      String top,
      String version,
      List<String> sources,
      Framing input,
      Framing output,
      int userBits,
      long worstCycles,
      int frames) {}

  private Kit() {}

  /** Returns the files of {@link Core}, with the kit's. */
  public static FileSet files(Design design) {
    FileSet files = Core.files(design);
    String top = Core.top(design);
    Vectors vectors = Vectors.of(design);
    Facts facts =
        new Facts(
            top,
            Version.CURRENT,
            files.text(CoreDirectory.FILE_LIST).lines().toList(),
            Framing.input(design),
            Framing.output(design),
            Core.userBits(design),
            design.worstCycles(),
            vectors.inputs().size());
    return files
        .add("Makefile", render("makefile", facts))
        .add(top + ".core", render("fusesoc", facts))
        .add("tb/" + top + "_tb.v", render("bench", facts))
        .add("tb/input.hex", render("vectors", vectors.inputs()))
        .add("tb/expected.hex", render("vectors", vectors.outputs()))
        .add("constraints/clock.sdc", render("clock", facts))
        .add("constraints/clock.xdc", render("clock", facts))
        .add("scripts/vivado.tcl", render("vivado", facts))
        .add("scripts/quartus.tcl", render("quartus", facts));
  }

  private static String render(String template, Object model) {
    return Templates.render("delivery/" + template, model);
  }
}
