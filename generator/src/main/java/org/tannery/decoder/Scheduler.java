package org.tannery.decoder;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tannery.InputException;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;

/** Chooses a shape and a layer size, and splits a matrix into layers. */
final class Scheduler {
  /** A message waits one iteration, and 16 clocks fit one shift-register LUT. */
  private static final int ROTATING_LAYERS = 16;

  /** A large code takes more layers, to keep about this many edges in one. */
  private static final int ROTATING_EDGES = 1024;

  /** A choice among 12 layers costs four 6-input LUTs a bit; a thirteenth costs a fifth. */
  private static final int WIRED_LAYERS = 12;

  /** A rotation is passed over when its check units would be busy less of the time. */
  private static final double LEAST_USE = 0.6;

  /** A rotation is passed over when it misses the wanted number of layers by a larger factor. */
  private static final double FURTHEST = 6;

  private Scheduler() {}

  static Schedule schedule(
      SparseMatrix matrix, List<Permutation> symmetries, DecoderOptions options) {
    int[] weights = matrix.rowWeights();
    int[] rows = IntStream.range(0, weights.length).filter(r -> weights[r] > 0).toArray();
    boolean memory = requireNonNull(options.legs) > 0;
    Integer size = options.layerSize;
    Shape shape = options.shape == null && size != null && size == 1 ? Shape.FOLDED : options.shape;
    if (shape == Shape.FOLDED && rows.length > 0) {
      require(
          size == null || size == 1,
          "the folded shape takes one check at a time; drop --layer-size");
      return folded(rows, memory ? matrix.columns() : 0);
    }
    if (shape != Shape.WIRED && rows.length > 0) {
      List<Rotation> rotations = Rotation.all(matrix, rows, symmetries);
      Optional<Rotation> best = choose(rotations, matrix, rows.length, options);
      if (best.isPresent()) {
        return best.get().schedule(matrix, memory);
      } else if (shape == Shape.ROTATING) {
        throw noRotation(rotations);
      }
    }
    int wanted = size != null ? size : (rows.length + WIRED_LAYERS - 1) / WIRED_LAYERS;
    return Wiring.schedule(matrix, rows, Math.max(1, Math.min(wanted, rows.length)), memory);
  }

  private static Optional<Rotation> choose(
      List<Rotation> rotations, SparseMatrix matrix, int rows, DecoderOptions options) {
    Integer size = options.layerSize;
    if (size != null) {
      return rotations.stream()
          .filter(r -> r.layerSize() == size)
          .min(Comparator.comparingInt(Rotation::layers));
    }
    double wanted =
        Math.max(Math.min(ROTATING_LAYERS, rows / 2.0), (double) matrix.ones() / ROTATING_EDGES);
    return rotations.stream()
        .filter(
            r ->
                options.shape == Shape.ROTATING
                    || (r.use() >= LEAST_USE && miss(r, wanted) <= FURTHEST))
        .min(Comparator.comparingDouble(r -> miss(r, wanted) / (r.use() * r.use())));
  }

  private static double miss(Rotation rotation, double wanted) {
    return Math.max(rotation.layers() / wanted, wanted / rotation.layers());
  }

  private static InputException noRotation(List<Rotation> rotations) {
    List<Integer> sizes = rotations.stream().map(Rotation::layerSize).distinct().sorted().toList();
    return new InputException(
        sizes.isEmpty()
            ? "the rotating shape needs a symmetry, and none is known for this code; use --shape wired"
            : "no symmetry of this code gives that layer size; use --shape wired, or one of "
                + sizes);
  }

  private static Schedule folded(int[] rows, int refreshed) {
    List<Layer> layers = new ArrayList<>();
    IntStream.of(rows).forEach(row -> layers.add(new Layer(List.of(row), List.of())));
    IntStream.range(0, refreshed).forEach(v -> layers.add(new Layer(List.of(), List.of(v))));
    return new Schedule(Shape.FOLDED, List.copyOf(layers), null);
  }
}
