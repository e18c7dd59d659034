package org.tannery.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.DecoderOption;
import org.tannery.decoder.DecoderOptions;
import org.tannery.encoding.EncoderGenerator;
import org.tannery.encoding.GeneratedEncoder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "encoder",
    description =
        "Schedules and proves an encoding circuit, and writes it with a Verilog sequencer.")
final class EncoderCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private CodeArgument code;

  @Option(
      names = "--blocks",
      paramLabel = "G",
      description =
          "The number of blocks, up to the code's length. 1 is the standard encoder; with 2 or"
              + " more, no gate crosses a block (default: 1).")
  private @Nullable Integer blocks;

  @Option(
      names = "--gates-per-slot",
      paramLabel = "N",
      description = "The most gates that one block runs in one time slot (default: no limit).")
  private @Nullable Integer gatesPerSlot;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The directory for the circuits, the exports and the sequencer. Without it, the encoder"
              + " is only proved and reported.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @Option(
      names = "--propagation",
      description =
          "Compare error propagation in the standard and block-local encoders. The decoder"
              + " options, except --name, affect only this comparison.")
  private boolean propagation;

  @Option(
      names = "--gate-noise",
      paramLabel = "P",
      description =
          "The probability of a fault after each gate; implies --propagation (default: 0.0001).")
  private @Nullable Double gateNoise;

  @Option(
      names = "--shots",
      paramLabel = "N",
      description = "The shots per Monte Carlo run; implies --propagation (default: 10000).")
  private @Nullable Long shots;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed of the Monte Carlo runs (default: 1).")
  private @Nullable Long seed;

  @Mixin private DecoderArguments decoder;

  @Override
  public void run() {
    if (!propagation && gateNoise == null && shots == null) {
      String where = "without --propagation";
      decoder.warnOfAllBut(DecoderOption.NAME::equals, where, main);
      main.warnIfIdle(seed != null, "--seed", where);
      main.warnIfIdle(
          decoder.configured() && decoder.options().find(DecoderOption.NAME).isEmpty(),
          "--config",
          where);
    }
    GeneratedEncoder encoder = generator().run();
    if (out != null) {
      encoder.writeTo(out);
    }
    main.out().print(json ? encoder.json(out) : encoder.text(out));
    main.out().flush();
  }

  private EncoderGenerator generator() {
    DecoderOptions options = decoder.options();
    EncoderGenerator generator =
        EncoderGenerator.of(code.loadCss())
            .withName(options.prefix())
            .withDecoder(options)
            .withProgress(main.progress());
    generator = blocks == null ? generator : generator.withBlocks(blocks);
    generator = gatesPerSlot == null ? generator : generator.withGatesPerSlot(gatesPerSlot);
    generator = propagation ? generator.withPropagation() : generator;
    generator = gateNoise == null ? generator : generator.withGateNoise(gateNoise);
    generator = shots == null ? generator : generator.withShots(shots);
    return seed == null ? generator : generator.withSeed(seed);
  }
}
