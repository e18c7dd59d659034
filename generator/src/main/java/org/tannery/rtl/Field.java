package org.tannery.rtl;

import java.util.ArrayList;
import java.util.List;
import org.tannery.Internal;
import org.tannery.decoder.Design;
import org.tannery.decoder.Part;

/**
 * A run of bits in a frame.
 *
 * @param meaning what they are
 * @param low the first
 * @param bits how many
 */
@Internal
public record Field(String meaning, int low, int bits) {
  /** Returns the last bit. */
  public int high() {
    return low + bits - 1;
  }

  /** Returns the fields of an input frame: a syndrome for each part, then any erasure mask. */
  public static List<Field> input(Design design) {
    List<Field> fields = new ArrayList<>();
    for (Part part : design.parts()) {
      append(
          fields,
          design.pick(fields.size(), "detectors", "syndrome of Hx", "syndrome of Hz"),
          part.syndromeBits());
    }
    if (design.erasureBits() > 0) {
      append(fields, "erasure mask", design.erasureBits());
    }
    return fields;
  }

  /** Returns the fields of an output frame: a result for each part. */
  public static List<Field> output(Design design) {
    List<Field> fields = new ArrayList<>();
    for (Part part : design.parts()) {
      append(
          fields,
          design.pick(fields.size(), "observable flips", "Z-flips", "X-flips"),
          part.resultBits());
    }
    return fields;
  }

  private static void append(List<Field> fields, String meaning, int bits) {
    fields.add(new Field(meaning, fields.stream().mapToInt(Field::bits).sum(), bits));
  }
}
