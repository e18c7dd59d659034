package org.tannery.fpga.flow;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What an FPGA holds, by its data sheet. */
record Device(String name, Resources capacity) {
  /** Amounts of an FPGA's resources. Block RAMs are counted in the family's smallest size. */
  record Resources(long luts, long flipFlops, long blockRams, long dsps) {
    List<Figure> figures(String lut, String blockRam, String tool) {
      return List.of(
          Figure.measured("luts", "LUTs", luts, lut, tool),
          Figure.measured("flip_flops", "flip-flops", flipFlops, "", tool),
          Figure.measured("block_rams", "block RAMs", blockRams, blockRam, tool),
          Figure.measured("dsps", "DSP cells", dsps, "", tool));
    }
  }

  private record Demand(String what, long needed, long held) {
    double share() {
      return needed == 0 ? 0 : (double) needed / held;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%,d of %,d %s", needed, held, what);
    }
  }

  Device(String name, long luts, long flipFlops, long blockRams, long dsps) {
    this(name, new Resources(luts, flipFlops, blockRams, dsps));
  }

  /** Returns the device of a name that {@link Target#devices} listed. */
  static Device named(List<Device> family, String name) {
    return family.stream().filter(device -> device.name.equals(name)).findFirst().orElseThrow();
  }

  /** Tells whether a core fits and, if not, which is the smallest of the family that it does. */
  Fit fit(Resources used, List<Device> family) {
    if (holds(used)) {
      Demand scarcest = demands(used).max(Comparator.comparing(Demand::share)).orElseThrow();
      return new Fit(name, true, "it takes " + scarcest);
    }
    String lacking =
        demands(used)
            .filter(demand -> demand.share() > 1)
            .map(Demand::toString)
            .collect(joining(" and "));
    String mend =
        family.stream()
                .filter(device -> device.holds(used))
                .min(Comparator.comparing(device -> device.capacity.luts))
                .map(device -> "try --device " + device.name + ", or")
                .orElse("try")
            + " a smaller --layer-size";
    return new Fit(name, false, "it needs " + lacking + "; " + mend);
  }

  private boolean holds(Resources used) {
    return demands(used).allMatch(demand -> demand.share() <= 1);
  }

  private Stream<Demand> demands(Resources used) {
    return Stream.of(
        new Demand("LUTs", used.luts, capacity.luts),
        new Demand("flip-flops", used.flipFlops, capacity.flipFlops),
        new Demand("block RAMs", used.blockRams, capacity.blockRams),
        new Demand("DSP cells", used.dsps, capacity.dsps));
  }
}
