package org.tannery.encoder.rtl;

import static org.tannery.InputException.require;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tannery.encoder.Encoder;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;
import org.tannery.io.Json;
import org.tannery.io.Templates;
import org.tannery.io.Version;
import org.tannery.memory.Rom;

/**
 * The sequencer as a core: a top module, a lane, and a ROM for each block.
 *
 * @param code the code's name
 * @param prefix what the modules' names begin with
 */
public record Sequencer(String code, Encoder.Options options, String prefix) {
  /** The {@link CoreDirectory#kind kind} of the core. */
  public static final String KIND = "sequencer";

  private record Top(Sequencer core, Program program, int lastSlot, List<LaneRom> roms) {}

  private record LaneRom(Sequencer core, int lane, Rom rom) {}

  private record Description(
      int formatVersion,
      String kind,
      String top,
      String code,
      int cycles,
      int lanes,
      int slots,
      int qubitBits,
      long romBits) {}

  /** Refuses a prefix that would not give plain Verilog identifiers. */
  public Sequencer {
    require(
        prefix.matches("[A-Za-z_][A-Za-z0-9_]{0,63}"),
        "'%s' cannot begin a module's name; give up to 64 letters, digits and underscores, with"
            + " no digit first",
        prefix.replaceAll("\\p{Cntrl}", "?"));
  }

  /** Adds the Verilog, its file list and its description. */
  public void addTo(FileSet files, Program program) {
    List<LaneRom> roms =
        IntStream.range(0, program.lanes()).mapToObj(lane -> rom(program, lane)).toList();
    Map<String, String> modules = new LinkedHashMap<>();
    roms.forEach(
        rom -> modules.put(path("_rom" + rom.lane()), Templates.render("encoder/rom", rom)));
    modules.put(path("_lane"), Templates.render("encoder/lane", this));
    Top top = new Top(this, program, program.slots().size() - 1, roms);
    modules.put(path(""), Templates.render("encoder/sequencer", top));
    modules.forEach(files::add);
    files.add(CoreDirectory.FILE_LIST, String.join("\n", modules.keySet()) + "\n");
    files.add(
        CoreDirectory.DESCRIPTION,
        Json.write(
            new Description(
                CoreDirectory.FORMAT,
                KIND,
                top(),
                code,
                program.cycles(),
                program.lanes(),
                program.slots().size(),
                program.qubitBits(),
                roms.stream()
                    .map(LaneRom::rom)
                    .mapToLong(rom -> (long) rom.words().size() * rom.width())
                    .sum())));
  }

  private LaneRom rom(Program program, int lane) {
    // A lane steps past its last word as it finishes, and must not read an unknown there.
    List<BigInteger> words =
        LongStream.concat(LongStream.of(program.words(lane)), LongStream.of(0))
            .mapToObj(BigInteger::valueOf)
            .toList();
    String meaning =
        "The gate words of block "
            + lane
            + ", in order of time. "
            + top()
            + "_lane gives their fields.";
    return new LaneRom(
        this, lane, new Rom(top() + "_rom" + lane, meaning, program.wordBits(), words));
  }

  private String path(String suffix) {
    return "rtl/" + top() + suffix + ".v";
  }

  String top() {
    return prefix + "_" + KIND;
  }

  boolean limited() {
    return options.gatesPerSlot() != Encoder.Options.UNLIMITED;
  }

  String version() {
    return Version.CURRENT;
  }
}
