package org.tannery.spark;

import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.noise.Channel;
import org.tannery.decoder.stored.DesignFile;
import org.tannery.decoder.stored.StoredCode;
import org.tannery.io.Json;
import org.tannery.simulation.montecarlo.Experiment;
import org.tannery.simulation.reference.SimulatedDecoder;

/** An experiment as JSON, so that executors need none of the driver's files. */
record Parcel(
    StoredCode code,
    DesignFile design,
    SimulatedDecoder decoder,
    @Nullable Channel channel,
    double noiseScale,
    @Nullable Integer faults,
    @Nullable List<Integer> loaded) {
  static String wrap(Experiment experiment) {
    return Json.write(
        new Parcel(
            StoredCode.of(experiment.code()),
            DesignFile.of(experiment.design(), null),
            experiment.decoder(),
            experiment.channel(),
            experiment.noiseScale(),
            experiment.faults(),
            Optional.ofNullable(experiment.design().loaded())
                .map(set -> experiment.design().problem().pack(set).stream().boxed().toList())
                .orElse(null)));
  }

  static Experiment unwrap(String json) {
    Parcel parcel = Uncheck.get(() -> Json.MAPPER.readValue(json, Parcel.class));
    Blueprint design = parcel.design.restore();
    return new Experiment(
        parcel.code.restore(),
        parcel.loaded == null
            ? design
            : design.withLoaded(
                design.problem().unpack(BitSets.of(parcel.loaded.stream().mapToInt(bit -> bit)))),
        parcel.decoder,
        parcel.channel,
        null,
        parcel.noiseScale,
        parcel.faults);
  }
}
