package org.tannery.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tannery.InputException;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.family.Codes;
import org.tannery.format.CodeFile;
import org.tannery.io.Text;
import org.tannery.rtl.shell.Port;
import org.tannery.rtl.shell.Shell;

/**
 * The manual's table of ports. It drafts small cores with each option in turn, and notes the ports
 * that the option adds or changes. So a new port needs no entry here, if a switch or a number asks
 * for it.
 */
final class PortTable {
  /** A data width that no other port has, by which those that follow it are known. */
  private static final int BEAT = 104;

  private static final String MEMORY =
      "repeat 8 {\nerror(0.01) D0 L0\nerror(0.01) D0 D1\nshift_detectors 1\n}\nerror(0.01) D0 L0\n";

  /** A port's first cells, and its meanings with the flag that brings each, if any. */
  private record Row(String cells, Map<String, String> flags) {
    String text() {
      return flags.entrySet().stream()
          .map(meaning -> lead(meaning.getValue()) + meaning.getKey())
          .collect(joining(" ", "| " + cells + " | ", " |\n"));
    }

    private static String lead(String flag) {
      return flag.isEmpty() ? "" : "With `" + flag + "`: ";
    }
  }

  private final Map<String, Row> rows = new LinkedHashMap<>();

  /** The fields of {@code m_axis_tuser} from bit 0 up, and the flag that brings each. */
  private final List<String> status = new ArrayList<>();

  private final Map<String, String> statusFlags = new HashMap<>();

  private PortTable() {}

  static String of(Path scratch) throws IOException {
    Designer model =
        new Designer(CodeFile.of(Files.writeString(scratch.resolve("memory.dem"), MEMORY)).read());
    OptionSet plain = OptionSet.defaults().with(Option.DATA_WIDTH, BEAT);
    PortTable table = new PortTable();
    table.add(Shell.of(model.draft(plain)), "");
    table.addEachOption(model, plain);
    OptionSet marked = plain.with(Option.LOAD_BITS, 4).with(Option.LOAD_TLAST, true);
    table.add(Shell.of(model.draft(marked)), Option.LOAD_TLAST.flag());
    table.addEachOption(model, plain.with(Option.WINDOW, 4));
    table.addEachOption(new Designer(Codes.named("pg:m=2,q=2")), plain);
    table.joinStatus();
    return "| port | direction | bits | meaning |\n|---|---|---|---|\n"
        + table.rows.values().stream().map(Row::text).collect(joining());
  }

  private void addEachOption(Designer designer, OptionSet base) {
    String given = base.has(Option.WINDOW) ? Option.WINDOW.flag() + " " : "";
    for (Option<?> option : Option.all()) {
      shell(designer, base, option).ifPresent(shell -> add(shell, given + option.flag()));
    }
  }

  /** Turns a switch on, or gives an option the value 4. There is no core if that is refused. */
  private static <T> Optional<Shell> shell(Designer designer, OptionSet base, Option<T> option) {
    try {
      T value =
          option.values().parser().apply(option.values().type() == Boolean.class ? "true" : "4");
      return Optional.of(Shell.of(designer.draft(base.with(option, value))));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  /** Says once what all the cores have in {@code m_axis_tuser}. */
  private void joinStatus() {
    Map<String, String> meanings = rows.get("m_axis_tuser").flags();
    meanings.clear();
    meanings.put(
        status.stream()
            .map(
                field ->
                    statusFlags.get(field).isEmpty()
                        ? field
                        : field + " (with `" + statusFlags.get(field) + "`)")
            .collect(joining(", ", "On every beat, from bit 0 up: ", ".")),
        "");
  }

  private void add(Shell shell, String flag) {
    int next = status.size();
    for (int i = shell.status().size() - 1; i >= 0; i--) {
      String field = shell.status().get(i).meaning();
      if (statusFlags.putIfAbsent(field, flag) == null) {
        status.add(next, field);
      }
      next = status.indexOf(field);
    }
    for (Port port : shell.ports()) {
      String bits =
          port.name().endsWith("_tuser")
              ? "`user_bits`"
              : port.width() == BEAT ? "`--data-width`" : Integer.toString(port.width());
      String cells = Text.format("`%s` | %s | %s", port.name(), port.input() ? "in" : "out", bits);
      rows.computeIfAbsent(port.name(), name -> new Row(cells, new LinkedHashMap<>()))
          .flags()
          .putIfAbsent(port.meaning(), flag);
    }
  }
}
