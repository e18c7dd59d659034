package org.tannery.fpga.explore;

import static java.util.stream.Collectors.toCollection;
import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.algebra.Permutation;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.decoder.DecoderOption;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Shape;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.shape.pipelined.BankedShape;
import org.tannery.decoder.shape.pipelined.RingShape;

/**
 * The options to try: every way to take one value from each axis.
 *
 * @param axes for each option that varies, options that set it alone
 */
public record Sweep(List<List<DecoderOptions>> axes) {
  private static final int MOST_DESIGNS = 2000;
  private static final DecoderOptions NONE = DecoderOptions.defaults();

  /** Refuses a sweep that would run for days. */
  public Sweep {
    double designs = axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    require(
        designs <= MOST_DESIGNS,
        "the sweep has %.0f designs, past the limit of %d; give fewer values",
        designs,
        MOST_DESIGNS);
  }

  /**
   * Returns the usual sweep around a design: layer size, shape and message bits, and joint decoding
   * and Relay legs where it has them. An option that was given for the design stays as it is.
   */
  public static Sweep around(Code code, Design design) {
    DecoderOptions given = design.options();
    Algorithm algorithm = design.algorithm();
    int bits = algorithm.arithmetic().messageBits();
    Stream<List<DecoderOptions>> axes =
        Stream.of(
            layouts(code, design),
            (design.problem() instanceof ClassicalProblem
                    ? IntStream.of(4, bits)
                    : IntStream.of(2, 3, 4, bits))
                .distinct()
                .mapToObj(NONE::withMessageBits)
                .toList(),
            algorithm.joint() ? List.of(NONE.withJoint(true), NONE.withJoint(false)) : List.of(),
            algorithm.relay().enabled()
                ? List.of(NONE.withLegs(algorithm.relay().legs()), NONE.withLegs(0))
                : List.of());
    return new Sweep(
        axes.filter(axis -> !axis.isEmpty() && !axis.get(0).overriddenBy(given).equals(given))
            .toList());
  }

  List<DecoderOptions> choices() {
    List<DecoderOptions> choices = List.of(NONE);
    for (List<DecoderOptions> axis : axes) {
      choices =
          choices.stream().flatMap(choice -> axis.stream().map(choice::overriddenBy)).toList();
    }
    return choices;
  }

  /** The layer sizes in their usual shapes, and then the banked and ring shapes. */
  private static List<DecoderOptions> layouts(Code code, Design design) {
    Datapath datapath = design.microarchitecture().datapaths().get(0);
    List<Permutation> symmetries = code instanceof CssCode css ? css.symmetries() : List.of();
    Shape given = design.options().find(DecoderOption.SHAPE).orElse(null);
    Stream<DecoderOptions> banked =
        BankedShape.layerSizes(datapath.graph(), symmetries).mapToObj(NONE::withLayerSize);
    if (given == Shape.BANKED || given == Shape.RING) {
      return given == Shape.BANKED ? banked.toList() : List.of();
    }
    // Beside these two shapes, the others pay only at their two ends.
    IntStream sizes =
        datapath.shape().definition().testsLate()
            ? IntStream.of(1, DecoderOptions.ALL_CHECKS)
            : layerSizes(datapath);
    List<DecoderOptions> layouts =
        sizes
            .filter(size -> size > 1 || !design.streams())
            .mapToObj(NONE::withLayerSize)
            .collect(toCollection(ArrayList::new));
    if (given == null) {
      banked.forEach(size -> layouts.add(size.withShape(Shape.BANKED)));
      if (!design.algorithm().relay().enabled() && RingShape.suits(datapath.graph(), symmetries)) {
        layouts.add(NONE.withShape(Shape.RING));
      }
    }
    return layouts;
  }

  /** Folded, fully parallel, and steps of about two on each side of the usual size. */
  private static IntStream layerSizes(Datapath datapath) {
    int rows = datapath.graph().syndromeBits();
    int usual = datapath.schedule().layerSize();
    IntStream steps = DoubleStream.of(0.25, 0.5, 2, 4).mapToInt(step -> near(step * usual, rows));
    return IntStream.concat(IntStream.of(1, usual, rows), steps)
        .map(size -> size >= rows ? DecoderOptions.ALL_CHECKS : Math.max(1, size))
        .distinct()
        .sorted();
  }

  /** Prefers a size that divides the rows, since a symmetry of the code may then rotate it. */
  private static int near(double size, int rows) {
    return IntStream.rangeClosed((int) Math.ceil(size / 1.5), (int) (size * 1.5))
        .filter(divisor -> divisor > 0 && rows % divisor == 0)
        .boxed()
        .min(Comparator.comparingDouble(divisor -> Math.abs(divisor - size)))
        .orElse((int) Math.round(size));
  }
}
