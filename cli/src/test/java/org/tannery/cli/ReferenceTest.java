package org.tannery.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds docs/commands.md to the commands themselves. {@code make reference} writes it again. */
class ReferenceTest {
  private static final Path PAGE =
      Path.of(Files.isDirectory(Path.of("docs")) ? "" : "..", "docs", "commands.md");

  private static final String HEAD =
      """
      # Commands

      <!-- Generated from the commands by `make reference`. -->

      Results go to standard output and progress to standard error. The exit status is 0 for success, 1 when a check
      failed and 2 for bad input or usage. Every command takes `--help` and `--version`.

      | variable | meaning |
      |---|---|
      | `TANNERY_JAVA_OPTS` | Options for the JVM, such as `-Xmx16g`. |
      | `TANNERY_TOOL_TIMEOUT` | The seconds that one run of an outside tool may take (default: 7200). |
      """;

  /** Options that many commands take, which the page lists once. */
  private static final Map<String, List<String>> SHARED =
      new TreeMap<>(
          Map.of(
              "Code options",
              rows(new CodeArgument()),
              "Decoder options",
              rows(new DecoderFlags())));

  @Test
  void thePageIsUpToDate() throws IOException {
    StringBuilder page = new StringBuilder(HEAD);
    Main.commands().getSubcommands().values().forEach(command -> page.append(section(command)));
    SHARED.forEach((title, rows) -> page.append("\n## " + title + "\n" + table(rows)));
    if (Boolean.getBoolean("tannery.rewrite")) {
      Files.writeString(PAGE, page);
    }
    assertThat(PAGE).as("run make reference").hasContent(page.toString());
  }

  private static String section(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    List<String> own = new ArrayList<>(rows(spec));
    List<String> links = new ArrayList<>();
    SHARED.forEach(
        (title, rows) -> {
          if (rows.stream().filter(own::contains).count() > rows.size() / 2) {
            own.removeAll(rows);
            String words = title.toLowerCase(Locale.ROOT);
            links.add("[" + words + "](#" + words.replace(' ', '-') + ")");
          }
        });
    String positionals =
        spec.positionalParameters().stream()
            .map(p -> " " + p.paramLabel() + (p.isMultiValue() ? "..." : ""))
            .collect(joining());
    return "\n## "
        + spec.name()
        + positionals
        + "\n\n"
        + escape(String.join(" ", spec.usageMessage().description()))
        + (links.isEmpty() ? "" : " It takes the " + String.join(" and the ", links) + ".")
        + "\n"
        + table(own);
  }

  private static List<String> rows(Object mixin) {
    return rows(CommandSpec.forAnnotatedObject(mixin));
  }

  private static List<String> rows(CommandSpec spec) {
    return Stream.<ArgSpec>concat(
            spec.positionalParameters().stream(),
            spec.options().stream().filter(o -> !o.usageHelp() && !o.versionHelp()))
        .filter(argument -> !argument.hidden())
        .map(
            argument ->
                "| `" + label(argument).replace("|", "\\|") + "` | " + meaning(argument) + " |")
        .toList();
  }

  private static String label(ArgSpec argument) {
    if (!(argument instanceof OptionSpec option)) {
      return argument.paramLabel();
    }
    String name =
        option.negatable() ? "--[no-]" + option.longestName().substring(2) : option.longestName();
    return option.arity().max() == 0 ? name : name + " " + option.paramLabel();
  }

  private static String meaning(ArgSpec argument) {
    assertThat(argument.description()).as(label(argument)).isNotEmpty();
    return escape(String.join(" ", argument.description()))
        + (argument.isOption() && argument.required() ? " Required." : "");
  }

  private static String escape(String text) {
    return text.replace("%%", "%").replace("|", "\\|").replace("<", "&lt;");
  }

  private static String table(List<String> rows) {
    return rows.isEmpty()
        ? ""
        : "\n| argument | meaning |\n|---|---|\n" + String.join("\n", rows) + "\n";
  }
}
