package org.tannery.decoder.stored;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.code.Measurements;
import org.tannery.decoder.designer.Hardware;
import org.tannery.decoder.microarchitecture.Buffers;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.FrameLayout;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.problem.Problem;
import org.tannery.io.Json;

/**
 * What format 6 of design.json adds: all that the rules for hardware chose, so that a change of
 * those rules cannot change a stored core. A key that may be 0 or false is boxed, so that its
 * absence shows.
 *
 * @param timings one for each graph. The delay of its weight and its stages have older keys.
 * @param quick see {@link Microarchitecture}
 * @param deadline present if a cap keeps each round's deadline
 * @param measurements present if the core forms its own detectors
 */
record StoredHardware(
    List<StoredTiming> timings,
    StoredWidths widths,
    StoredBuffers buffers,
    Boolean quick,
    @Nullable Boolean deadline,
    @Nullable StoredMeasurements measurements) {
  record StoredTiming(Integer setup, Integer perIteration) {
    StoredTiming {
      Json.requireKeys(setup, perIteration);
      require(setup >= 0 && perIteration > 0, "a timing is out of range");
    }
  }

  record StoredWidths(int posterior, int prior, int change, int weight, int iterations) {
    StoredWidths {
      require(
          IntStream.of(posterior, prior, change, weight, iterations)
              .allMatch(bits -> bits > 0 && bits <= Integer.SIZE),
          "a width is missing or out of range");
    }
  }

  record StoredBuffers(Boolean spareBeat, Boolean quietInReset) {
    StoredBuffers {
      Json.requireKeys(spareBeat, quietInReset);
    }
  }

  StoredHardware {
    Json.requireKeys(timings, widths, buffers, quick);
  }

  static StoredHardware of(Microarchitecture hardware) {
    Widths bits = hardware.widths();
    return new StoredHardware(
        hardware.datapaths().stream()
            .map(path -> new StoredTiming(path.timing().setup(), path.timing().perIteration()))
            .toList(),
        new StoredWidths(
            bits.posterior(), bits.prior(), bits.change(), bits.weight(), bits.iterations()),
        new StoredBuffers(hardware.buffers().spareBeat(), hardware.buffers().quietInReset()),
        hardware.quick(),
        hardware.deadline() ? true : null,
        StoredMeasurements.of(hardware.measurements()));
  }

  Microarchitecture restore(OptionSet resolved, Problem problem, List<Datapath> datapaths) {
    Measurements raw = StoredMeasurements.restore(measurements);
    require(
        resolved.isOn(Option.MEASUREMENTS) == (raw != null)
            && (raw == null
                || (raw.streams() == resolved.has(Option.WINDOW)
                    && raw.detectors() == problem.inputFields().get(0).bits()
                    && raw.observables() == problem.resultBits()
                    && (problem.readout() == null
                        || raw.bits() == requireNonNull(problem.side()).results()))),
        "its measurements do not match its options");
    return Hardware.of(
        resolved,
        new FrameLayout(problem, raw),
        datapaths,
        quick,
        new Widths(widths.posterior, widths.prior, widths.change, widths.weight, widths.iterations),
        new Buffers(buffers.spareBeat, buffers.quietInReset, resolved.isOn(Option.TLAST)),
        deadline != null && deadline);
  }
}
