package org.tannery.delivery;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.Design;
import org.tannery.fpga.Estimate;
import org.tannery.io.Templates;
import org.tannery.io.Version;
import org.tannery.rtl.Core;
import org.tannery.rtl.Field;
import org.tannery.rtl.Framing;
import org.tannery.verify.Verification;

/** One page of HTML on a built core, which loads nothing from elsewhere. */
record Datasheet(
    String top,
    String code,
    String version,
    String options,
    List<Delivery.Row> summary,
    List<MatrixPicture> pictures,
    Framing input,
    List<Field> inputFields,
    Framing output,
    List<Field> outputFields,
    int userBits,
    Handshake handshake,
    Verification verification,
    Estimate estimate,
    Delivery.@Nullable Encoding encoder) {

  static String render(Delivery delivery) {
    Design design = delivery.design();
    int parts = design.parts().size();
    List<MatrixPicture> pictures =
        IntStream.range(0, parts)
            .mapToObj(
                i ->
                    MatrixPicture.of(
                        design.pick(i, "Detectors", "Hx", "Hz"),
                        design.parts().get(i).checks(),
                        parts))
            .toList();
    return Templates.render(
        "delivery/datasheet",
        new Datasheet(
            Core.top(design),
            design.code(),
            Version.CURRENT,
            design.resolved().toString(),
            delivery.summary(),
            pictures,
            Framing.input(design),
            Field.input(design),
            Framing.output(design),
            Field.output(design),
            Core.userBits(design),
            Handshake.of(design),
            delivery.verification(),
            delivery.estimate(),
            delivery.encoding()));
  }
}
