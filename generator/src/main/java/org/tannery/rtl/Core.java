package org.tannery.rtl;

import static org.tannery.InputException.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tannery.Internal;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Part;
import org.tannery.decoder.Shape;
import org.tannery.io.CoreDirectory;
import org.tannery.io.FileSet;
import org.tannery.io.Json;
import org.tannery.io.Templates;
import org.tannery.io.Version;

/** Writes a decoder's directory, and reads its design back. */
public final class Core {
  /** The {@link CoreDirectory#kind} of a decoder. */
  @Internal public static final String KIND = "decoder";

  /** The name of the {@link FileSet} that a decoder's files belong to. */
  @Internal public static final String FILE_SET = "core";

  private static final String DESIGN = "design.json";
  private static final int MOST_EDGES = 1_000_000;
  private static final int MOST_FRAME_BITS = 65_536;

  /** core.json, for people and scripts. */
  private record Description(
      int formatVersion,
      String kind,
      String generator,
      String top,
      String code,
      List<Shape> shapes,
      int cyclesPerIteration,
      long worstCycles,
      int edges,
      int posteriorBits,
      int userBits,
      Framing input,
      List<Field> inputFields,
      Framing output,
      List<Field> outputFields,
      DecoderOptions options) {}

  /** design.json, which holds every layer and prior so that no later default can change them. */
  private record Stored(int formatVersion, Design design) {}

  private Core() {}

  /** Writes {@code rtl/*.v}, {@code files.f}, {@code core.json} and {@code design.json}. */
  public static void generate(Design design, Path directory) {
    files(design).writeTo(directory);
  }

  /** Returns the design of the core in a directory. */
  public static Design read(Path directory) {
    require(
        CoreDirectory.open(directory).kind().equals(KIND),
        "%s holds no decoder; name a directory that generate or build wrote",
        directory);
    Design design =
        Json.read(directory.resolve(DESIGN), Stored.class, CoreDirectory.FORMAT).design();
    require(
        design != null, "%s holds no design; generate the core again", directory.resolve(DESIGN));
    return design;
  }

  /** Returns the files that {@link #generate} writes. */
  @Internal
  public static FileSet files(Design design) {
    requireBuildable(design);
    Sizes sizes = Sizes.of(design);
    Map<String, String> modules = Modules.of(Top.of(sizes));
    FileSet files = new FileSet(FILE_SET);
    modules.forEach((name, text) -> files.add(path(name), text));
    return files
        .add(
            CoreDirectory.FILE_LIST,
            Templates.render("decoder/files", modules.keySet().stream().map(Core::path).toList()))
        .add(CoreDirectory.DESCRIPTION, Json.write(describe(sizes)))
        .add(DESIGN, Json.write(new Stored(CoreDirectory.FORMAT, design)));
  }

  /** Returns the name of the top module. */
  public static String top(Design design) {
    return design.name() + "_decoder";
  }

  /** Returns the width of {@code m_axis_tuser}: the iteration count above the converged flag. */
  @Internal
  public static int userBits(Design design) {
    return Sizes.of(design).iterationBits() + 1;
  }

  private static String path(String module) {
    return "rtl/" + module + ".v";
  }

  private static void requireBuildable(Design design) {
    for (Part part : design.parts()) {
      require(
          part.syndromeBits() > 0,
          "%s has a matrix with no rows, so a core would have no input; give it checks, or leave it out with --checks",
          design.code());
      require(
          part.resultBits() > 0,
          "%s has no observables, so a core would have no output; add one to the model",
          design.code());
    }
    int frameBits = Math.max(Framing.input(design).bits(), design.correctionBits());
    require(
        design.edges() <= MOST_EDGES && frameBits <= MOST_FRAME_BITS,
        "%s has %d edges and frames of %d bits, past a core's limits of %d and %d; choose a smaller code, or one matrix with --checks",
        design.code(),
        design.edges(),
        frameBits,
        MOST_EDGES,
        MOST_FRAME_BITS);
  }

  private static Description describe(Sizes sizes) {
    Design design = sizes.design();
    return new Description(
        CoreDirectory.FORMAT,
        KIND,
        "Tannery " + Version.CURRENT,
        top(design),
        design.code(),
        design.parts().stream().map(part -> part.schedule().shape()).toList(),
        design.cyclesPerIteration(),
        design.worstCycles(),
        design.edges(),
        sizes.posteriorBits(),
        userBits(design),
        Framing.input(design),
        Field.input(design),
        Framing.output(design),
        Field.output(design),
        design.resolved());
  }
}
