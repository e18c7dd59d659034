package org.tannery.rtl.top;

import java.util.Map;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.rtl.shell.Shell;

/** Puts a core together. Its four parts meet only in the names of their nets. */
public final class Top {
  private Top() {}

  /** Returns the text of each module of a core by its name. A module follows those that it uses. */
  public static Map<String, String> modules(Blueprint design) {
    Assembly top = new Assembly(design);
    FrontEndPart.add(top, input(top));
    PriorPart.add(top);
    String result = new DatapathPart(top).add();
    ConfidencePart.add(top);
    output(top, result);
    return top.finish();
  }

  /** Returns the bus on which frames of the right length come. */
  private static String input(Assembly top) {
    Microarchitecture hardware = top.design.microarchitecture();
    if (!hardware.buffers().tlast()) {
      return "s_axis";
    }
    top.section("The shell, where frames come in.");
    top.add("shell/framer", "framer")
        .parameter("WIDTH", hardware.input().width())
        .parameter("BEATS", hardware.input().beats())
        .bus("s", "s_axis")
        .bus("m", "framed");
    return "framed";
  }

  /** The answer is the data paths' result, unless the front end makes another of it. */
  private static void output(Assembly top, String result) {
    Microarchitecture hardware = top.design.microarchitecture();
    top.section("The shell, where answers go out.");
    top.add("shell/transmitter", "transmitter")
        .parameter("WIDTH", hardware.output().width())
        .parameter("BITS", hardware.output().bits())
        .parameter("USER_BITS", top.shell.userBits())
        .parameter("OVERLAP", hardware.buffers().overlaps(hardware.output()))
        .bus("m", "m_axis")
        .net(
            "status",
            Expressions.joined(top.shell.status().stream().map(Shell.Status::net).toList()))
        .net("answer", MeasurementPart.answer(top, top.design.streams() ? "answer" : result))
        .optional("continues");
  }
}
