package org.tannery.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.decoder.DecoderFlag;
import org.tannery.decoder.DecoderOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/**
 * A flag for each decoder option except {@code --p} and {@code --ebn0}, which some commands take as
 * a list.
 */
class DecoderFlags {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A configuration file, as tune writes. Flags override it.")
  private @Nullable Path config;

  private final Map<OptionSpec, DecoderFlag> flags = new LinkedHashMap<>();

  /** Tells whether an option gets a flag here. */
  boolean takes(String flag) {
    return !flag.equals("--p") && !flag.equals("--ebn0");
  }

  /** Picocli calls this while it builds the command. */
  @Spec
  final void declare(CommandSpec command) {
    if (flags.isEmpty()) {
      DecoderFlag.all().stream()
          .filter(flag -> takes(flag.name()))
          .forEach(flag -> flags.put(spec(flag), flag));
      flags.keySet().forEach(command::addOption);
    }
  }

  final DecoderOptions options() {
    DecoderOptions options =
        config == null ? DecoderOptions.defaults() : DecoderOptions.read(config);
    for (Map.Entry<OptionSpec, DecoderFlag> flag : flags.entrySet()) {
      Object value = flag.getKey().getValue();
      options = value == null ? options : flag.getValue().set(options, value.toString());
    }
    return options;
  }

  /** Warns of each flag that was typed, but is not among those that have an effect. */
  final void warnOfAllBut(Predicate<String> effective, String where, Main main) {
    flags.forEach(
        (spec, flag) ->
            main.warnIfIdle(
                spec.getValue() != null && !effective.test(flag.name()), flag.name(), where));
  }

  /** Warns of the flags that only a core's Verilog has a use for. */
  final void warnOfPorts(Main main) {
    warnOfAllBut(
        flag -> !flag.matches("--(name|data-width|tlast|load-tlast)"),
        "where no Verilog is written",
        main);
  }

  /** Warns of a queue in a run that does not time the rounds, where only a cap would feel it. */
  final void warnOfQueue(String where, Main main) {
    boolean capped = options().asMap().containsKey("round_cycles");
    warnOfAllBut(flag -> capped || !flag.equals("--queue"), where, main);
  }

  /** Tells whether a configuration file was named. */
  final boolean configured() {
    return config != null;
  }

  private static OptionSpec spec(DecoderFlag flag) {
    OptionSpec.Builder spec = OptionSpec.builder(flag.name()).description(flag.help());
    return flag.label().isEmpty()
        ? spec.type(Boolean.class).negatable(true).build()
        : spec.type(String.class)
            .paramLabel(flag.label())
            .converters(text -> readable(flag, text))
            .build();
  }

  private static String readable(DecoderFlag flag, String text) {
    try {
      flag.requireReadable(text);
      return text;
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
