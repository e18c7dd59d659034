package org.tannery.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.decoder.DecoderOption;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.OptionValues;
import org.tannery.format.input.TextFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/**
 * A flag for each {@link DecoderOption} except {@code --p} and {@code --ebn0}, which some commands
 * take as a list.
 */
class DecoderFlags {
  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A configuration file, as tune writes. Flags override it.")
  private @Nullable Path config;

  private final Map<DecoderOption<?>, OptionSpec> flags = new LinkedHashMap<>();

  /** Tells whether an option gets a flag here. */
  boolean takes(DecoderOption<?> option) {
    return !option.equals(DecoderOption.P) && !option.equals(DecoderOption.EBN0);
  }

  /** Picocli calls this while it builds the command. */
  @Spec
  final void declare(CommandSpec command) {
    for (DecoderOption<?> option : DecoderOption.all()) {
      if (takes(option) && !flags.containsKey(option)) {
        OptionSpec flag = flag(option);
        flags.put(option, flag);
        command.addOption(flag);
      }
    }
  }

  final DecoderOptions options() {
    DecoderOptions options =
        config == null
            ? DecoderOptions.defaults()
            : DecoderOptions.fromJson(TextFile.read(config), config.toString());
    for (Map.Entry<DecoderOption<?>, OptionSpec> flag : flags.entrySet()) {
      options = withGiven(options, flag.getKey(), flag.getValue());
    }
    return options;
  }

  /** Warns of each flag that was typed, but is not among those that have an effect. */
  final void warnOfAllBut(Predicate<DecoderOption<?>> effective, String where, Main main) {
    flags.forEach(
        (option, flag) ->
            main.warnIfIdle(
                flag.getValue() != null && !effective.test(option), option.flag(), where));
  }

  /** Warns of the flags that only a core's Verilog has a use for. */
  final void warnOfPorts(Main main) {
    Set<DecoderOption<?>> ports =
        Set.of(DecoderOption.NAME, DecoderOption.DATA_WIDTH, DecoderOption.TLAST);
    warnOfAllBut(option -> !ports.contains(option), "where no Verilog is written", main);
  }

  /** Tells whether a configuration file was named. */
  final boolean configured() {
    return config != null;
  }

  private static <T> DecoderOptions withGiven(
      DecoderOptions options, DecoderOption<T> option, OptionSpec flag) {
    T value = flag.getValue();
    return value == null ? options : options.with(option, value);
  }

  private static OptionSpec flag(DecoderOption<?> option) {
    OptionValues<?> values = option.values();
    OptionSpec.Builder flag =
        OptionSpec.builder(option.flag()).type(values.type()).description(option.help());
    if (values.type() == Boolean.class) {
      return flag.negatable(true).build();
    }
    return flag.paramLabel(values.label()).converters(text -> parse(values, text)).build();
  }

  private static Object parse(OptionValues<?> values, String text) {
    try {
      return values.parser().apply(text);
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
