package org.tannery.rtl;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.Design;
import org.tannery.decoder.Part;

/** The top module: two streams, and between them a graph and a search for each part. */
record Top(
    Sizes s,
    Framing input,
    Framing output,
    @Nullable Field erasures,
    @Nullable Integer lightWeight,
    List<Instance> parts) {

  /** One part's place in the core. {@code other} labels its partner in joint decoding. */
  record Instance(
      String label,
      String other,
      String graph,
      Field syndrome,
      Field result,
      @Nullable Constant syndromeFlips,
      @Nullable Constant resultFlips) {}

  static Top of(Sizes sizes) {
    Design design = sizes.design();
    List<Field> input = Field.input(design);
    List<Field> output = Field.output(design);
    List<Instance> parts =
        IntStream.range(0, design.parts().size())
            .mapToObj(i -> instance(design, i, input.get(i), output.get(i)))
            .toList();
    Field erasures = design.erasureBits() > 0 ? input.get(parts.size()) : null;
    return new Top(
        sizes,
        Framing.input(design),
        Framing.output(design),
        erasures,
        design.lightWeight(),
        parts);
  }

  private static Instance instance(Design design, int index, Field syndrome, Field result) {
    Part part = design.parts().get(index);
    String label = design.pick(index, "dem", "x", "z");
    // Where Hx is Hz, one module serves twice.
    boolean alike = design.parts().stream().allMatch(part::equals);
    return new Instance(
        label,
        design.pick(index, "dem", "z", "x"),
        design.name() + "_graph" + (alike ? "" : "_" + label),
        syndrome,
        result,
        unlessZero(syndrome, part.syndromeFlips()),
        unlessZero(result, part.resultFlips()));
  }

  private static @Nullable Constant unlessZero(Field field, List<Integer> ones) {
    return ones.isEmpty() ? null : Constant.of(field.bits(), ones);
  }
}
