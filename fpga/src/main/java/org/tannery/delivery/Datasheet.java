package org.tannery.delivery;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.Version;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.priors.ReadoutFormat;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.problem.Problem;
import org.tannery.io.Templates;
import org.tannery.rtl.shell.Shell;
import org.tannery.simulation.plot.Chart;
import org.tannery.simulation.streams.Load;
import org.tannery.simulation.streams.Promise;

/** One page of HTML on a built core, which loads nothing from elsewhere. */
record Datasheet(
    Delivery built,
    Blueprint design,
    String version,
    String options,
    List<String> warnings,
    List<Overview.Fact> summary,
    List<MatrixPicture> pictures,
    Shell shell,
    Handshake handshake,
    @Nullable SoftFormat soft,
    @Nullable ReadoutFormat readout,
    List<String> plots) {

  static String render(Delivery delivery) {
    Blueprint design = delivery.design().blueprint();
    Problem problem = design.problem();
    Load load = delivery.load();
    int graphs = problem.graphs().size();
    List<MatrixPicture> pictures =
        IntStream.range(0, graphs)
            .mapToObj(
                i ->
                    MatrixPicture.of(
                        problem.roles().get(i).title(), problem.graphs().get(i).checks(), graphs))
            .toList();
    return Templates.render(
        "delivery/datasheet",
        new Datasheet(
            delivery,
            design,
            Version.CURRENT,
            design.resolvedOptions().toString(),
            Stream.concat(
                    delivery.design().warnings().stream(),
                    Promise.warning(design, delivery.pace()).stream())
                .toList(),
            Overview.of(delivery),
            pictures,
            Shell.of(design),
            Handshake.of(design),
            problem.soft(),
            problem.readout(),
            load == null ? List.of() : load.charts().stream().map(Chart::compactSvg).toList()));
  }
}
