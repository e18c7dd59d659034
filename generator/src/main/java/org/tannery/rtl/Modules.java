package org.tannery.rtl;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.tannery.decoder.Design;
import org.tannery.decoder.Part;
import org.tannery.decoder.Shape;
import org.tannery.io.Templates;
import org.tannery.io.Version;

/** The Verilog modules of one core: those that it needs and no others, leaves first. */
final class Modules {
  private final Sizes sizes;
  private final Map<String, String> texts = new LinkedHashMap<>();

  private record Frame(String version, String code, String flags, String body) {}

  private record Ports(Sizes s, String module, int checks, int variables, int resultBits) {}

  private Modules(Sizes sizes) {
    this.sizes = sizes;
  }

  /** Returns the text of each module by its name. */
  static Map<String, String> of(Top top) {
    Modules modules = new Modules(top.s());
    for (int i = 0; i < top.parts().size(); i++) {
      modules.graph(top.parts().get(i).graph(), top.s().design().parts().get(i));
    }
    modules.sharedIf(top.s().memory(), "dice");
    modules.sharedIf(true, "search", "receiver", "transmitter");
    modules.add(Core.top(top.s().design()), "decoder", top);
    return modules.texts;
  }

  private void graph(String module, Part part) {
    String ports =
        Templates.render(
            "decoder/ports",
            new Ports(sizes, module, part.syndromeBits(), part.variables(), part.resultBits()));
    boolean checks = part.checks().ones() > 0;
    sharedIf(checks, "level", "message");
    sharedIf(sizes.memory(), "bias");
    if (part.schedule().shape() == Shape.FOLDED) {
      FoldedGraph graph = FoldedGraph.of(sizes, part, module, ports);
      sharedIf(true, "ram", "walk", "serial");
      graph.roms().forEach(rom -> add(rom.module(), rom::render));
      add(module, "folded", graph);
    } else {
      ParallelGraph graph = ParallelGraph.of(sizes, part, ports);
      sharedIf(checks, "delay", "check");
      sharedIf(graph.multiplexed(), "select");
      sharedIf(graph.adds(), "variable");
      sharedIf(sizes.memory(), "delay", "refresh");
      sharedIf(sizes.weighs(), "tally");
      sharedIf(true, "layers");
      add(module, "parallel", graph);
    }
  }

  private void sharedIf(boolean needed, String... templates) {
    for (int i = 0; needed && i < templates.length; i++) {
      add(sizes.name() + "_" + templates[i], templates[i], sizes);
    }
  }

  private void add(String module, String template, Object model) {
    add(module, () -> Templates.render("decoder/" + template, model));
  }

  private void add(String module, Supplier<String> body) {
    Design design = sizes.design();
    texts.computeIfAbsent(
        module,
        name ->
            Templates.render(
                "decoder/module",
                new Frame(
                    Version.CURRENT, design.code(), design.options().toString(), body.get())));
  }
}
