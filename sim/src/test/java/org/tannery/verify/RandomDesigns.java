package org.tannery.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tannery.RingMemory;
import org.tannery.algebra.Permutation;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Bases;
import org.tannery.decoder.Checks;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Design;
import org.tannery.decoder.Shape;
import org.tannery.decoder.designer.Designer;
import org.tannery.decoder.mechanisms.BasisSplit;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.options.Option;
import org.tannery.family.Codes;

/** Small designs that cross every option with awkward matrices. */
final class RandomDesigns {
  private final SplittableRandom random;
  private final boolean rates;

  private RandomDesigns(long seed) {
    this.random = new SplittableRandom(seed);
    rates = Long.bitCount(seed) % 2 == 1;
  }

  static Design of(long seed) {
    RandomDesigns source = new RandomDesigns(seed);
    Code code = source.code();
    return Design.of(code, source.options(code));
  }

  /**
   * Returns a rotating or wired design that crosses the early stop, the shared data path, the pass
   * on the sum, the pipeline and tlast. It skips the trial.
   */
  static Design fast(long seed) {
    RandomDesigns source = new RandomDesigns(seed);
    SparseMatrix irregular = source.irregular(9);
    Code code =
        source.pick(
            source.code(),
            source.quasiCyclic(source.pick(3, 5, 8)),
            source.bicycle(source.pick(2, 5, 7)),
            source.bicycle(source.pick(4, 6)),
            Codes.named(source.pick("ag:m=2,q=3", "ag:m=2,q=4", "pg:m=2,q=2")),
            CssCode.of("alike", irregular, irregular));
    DecoderOptions options =
        new DecoderOptions(
                source.options(code).set().with(Option.LAYER_SIZE, source.pick(null, null, 2, 3)))
            .withEarlyStop(source.pick(true, true, false))
            .withPipeline(source.pick(1, 1, 2, 3))
            .withTlast(source.random.nextBoolean());
    Designer designer = new Designer(code);
    Design draft = new Design(designer.draft(options.set()));
    List<Datapath> paths = draft.blueprint().microarchitecture().datapaths();
    boolean shared =
        paths.size() == 2 && paths.get(0).equals(paths.get(1)) && source.pick(true, true, false);
    return new Design(
        designer.draft(
            options
                .withShared(shared)
                .withSumPass(
                    shared && draft.blueprint().algorithm().joint() && source.random.nextBoolean())
                .set()));
  }

  /** Two block rows of the same degree, over three block columns. */
  private CssCode bicycle(int size) {
    int[][] first = {
      random.ints(0, 3 * size).distinct().limit(4).toArray(),
      random.ints(0, 3 * size).distinct().limit(4).toArray()
    };
    Permutation shift = Permutation.of(3 * size, v -> v - v % size + (v + 1) % size);
    SparseMatrix matrix =
        SparseMatrix.of(
            3 * size,
            IntStream.range(0, 2 * size)
                .mapToObj(
                    row -> IntStream.of(first[row / size]).map(shift.power(row)::apply).toArray())
                .toArray(int[][]::new));
    return CssCode.of("bicycle", matrix, matrix).withSymmetries(List.of(shift));
  }

  /** Returns a design with a window. It skips the trial, and is never folded. */
  static Design streaming(long seed) {
    RandomDesigns source = new RandomDesigns(seed);
    Code code = RingMemory.of(source.pick(3, 4, 6), 8, 0.01);
    int window = source.pick(2, 3, 4, 7);
    DecoderOptions options =
        source
            .options(code)
            .withLayerSize(source.pick(2, 6, DecoderOptions.ALL_CHECKS))
            .withWindow(window)
            .withCommit(1 + source.random.nextInt(window - 1))
            .withQueue(source.pick(1, 2, 7, 64));
    int stages = source.pick(1, 1, 2, 3);
    options = options.withPipeline(stages);
    return new Design(
        new Designer(code)
            .draft(
                (source.random.nextBoolean()
                        ? options
                        : options.withRoundCycles(stages * source.pick(60, 100)))
                    .set()));
  }

  /** Returns a design that takes priors at run time, or is banked, or both. It skips the trial. */
  static Design soft(long seed) {
    RandomDesigns source = new RandomDesigns(seed);
    return source.random.nextInt(3) == 0 ? source.classical() : source.quantum();
  }

  private Design quantum() {
    boolean banked = random.nextBoolean();
    Code code =
        random.nextBoolean()
            ? TwoBases.random(random, pick(1, 3, 4), random.nextBoolean())
            : banked
                ? quasiCyclic(pick(1, 4, 6))
                : CssCode.of("irregular", irregular(9), irregular(9));
    DecoderOptions options =
        options(code).withPrior(pick(1, 3)).withTlast(pick(true, false, false));
    options =
        pick(
            options.withSoftBits(pick(3, 5, 8)),
            options.withLoadBits(pick(3, 6)),
            banked ? options : options.withSoftBits(4));
    options = options.withCertain(pick(true, false, false)).withLeastPrior(pick(0, 1, 3));
    if (banked) {
      options = options.withShape(Shape.BANKED).withLayerSize(pick(1, 2, 3, 6));
      options =
          code instanceof CssCode ? options : options.withBases(pick(Bases.SEPARATE, Bases.WHOLE));
    }
    return new Design(new Designer(code).draft(options.set()));
  }

  private Design classical() {
    Shape shape = pick(Shape.values());
    int size = shape == Shape.RING ? pick(25, 36) : pick(1, 4, 6, 9);
    BitSet punctured = new BitSet();
    punctured.set(size, pick(size, size, 2 * size));
    DecoderOptions options =
        DecoderOptions.defaults()
            .withClassical(true)
            .withTlast(pick(true, false, false))
            .withMessageBits(pick(3, 5, 6))
            .withSoftBits(pick(2, 5, 8))
            .withIterations(pick(1, 4))
            .withLegs(shape == Shape.RING ? 0 : pick(0, 0, 3))
            .withDataWidth(pick(8, 24, 32, DecoderOptions.FULL_WIDTH))
            .withShape(size == 1 && shape == Shape.ROTATING ? Shape.WIRED : shape);
    return Design.of(
        quasiCyclic(size).withPunctured(punctured),
        shape == Shape.BANKED ? options.withLayerSize(pick(1, 2, 3, 9)) : options);
  }

  /** Three block rows and five block columns, none of which is empty. */
  private CssCode quasiCyclic(int size) {
    int[][] shifts = new int[3][5];
    for (int r = 0; r < shifts.length; r++) {
      int row = r;
      Arrays.setAll(
          shifts[r],
          c -> c % shifts.length == row || random.nextInt(3) > 0 ? random.nextInt(size) : -1);
    }
    SparseMatrix matrix =
        SparseMatrix.of(
            5 * size,
            IntStream.range(0, 3 * size)
                .mapToObj(
                    row ->
                        IntStream.range(0, 5)
                            .filter(c -> shifts[row / size][c] >= 0)
                            .map(c -> c * size + (row + shifts[row / size][c]) % size)
                            .toArray())
                .toArray(int[][]::new));
    return CssCode.of("quasi-cyclic", matrix, matrix)
        .withSymmetries(List.of(Permutation.of(5 * size, v -> v - v % size + (v + 1) % size)));
  }

  private Code code() {
    int n = 1 + random.nextInt(14);
    return switch (random.nextInt(4)) {
      case 0 -> CssCode.of("irregular", irregular(n), irregular(n));
      case 1 ->
          CssCode.of("cyclic", cyclic(6), cyclic(6))
              .withSymmetries(List.of(Permutation.of(13, v -> shift(v, 1, 6))));
      case 2 -> TwoBases.random(random, pick(1, 3, 4), random.nextBoolean());
      default ->
          DetectorErrorModel.of(
              "model",
              irregular(n),
              irregular(n),
              IntStream.range(0, n)
                  .mapToDouble(v -> pick(0.0, 0.001, 0.02, 0.02, 0.1, 0.5, 0.9, 1.0))
                  .toArray());
    };
  }

  /** Empty rows and columns, repeated rows and checks of degree 1 all turn up often. */
  private SparseMatrix irregular(int columns) {
    return SparseMatrix.of(
        columns,
        IntStream.range(0, 1 + random.nextInt(8))
            .mapToObj(row -> random.ints(random.nextInt(6), 0, columns).distinct().toArray())
            .toArray(int[][]::new));
  }

  /** Two circulants and a fixed variable, with one row that the shift leaves where it is. */
  private SparseMatrix cyclic(int size) {
    int[] first = random.ints(4, 0, 2 * size + 1).distinct().toArray();
    return SparseMatrix.of(
        2 * size + 1,
        IntStream.rangeClosed(0, size)
            .mapToObj(
                row ->
                    row == size
                        ? IntStream.range(0, size).toArray()
                        : IntStream.of(first).map(v -> shift(v, row, size)).toArray())
            .toArray(int[][]::new));
  }

  private static int shift(int variable, int steps, int size) {
    return variable == 2 * size ? variable : variable / size * size + (variable + steps) % size;
  }

  private DecoderOptions options(Code code) {
    DecoderOptions options =
        DecoderOptions.defaults()
            .withMessageBits(pick(2, 3, 4, 4, 5, 6))
            .withScale(pick(0.25, 0.7, 1.0))
            .withOffset(pick(0.0, 0.0, -0.5, 1.0))
            .withPrior(pick(1, 4, 7, 40))
            .withIterations(pick(1, 3, 8))
            .withLegs(pick(0, 0, 1, 2, 5))
            .withSolutions(pick(1, 2, 3))
            .withConfidence(rates)
            .withDataWidth(pick(8, 24, 128, DecoderOptions.FULL_WIDTH));
    if (random.nextInt(3) > 0) {
      options = options.withLayerSize(pick(1, 1, 2, 3, DecoderOptions.ALL_CHECKS));
    }
    if (code instanceof DetectorErrorModel model) {
      return BasisSplit.of(model).isPresent()
          ? options.withBases(pick(Bases.COUPLED, Bases.COUPLED, Bases.SEPARATE))
          : options;
    }
    Checks checks = pick(Checks.X, Checks.Z, Checks.BOTH, Checks.BOTH, Checks.BOTH);
    return options
        .withP(0.1)
        .withChecks(checks)
        .withJoint(checks == Checks.BOTH && random.nextInt(4) > 0)
        .withErasures(random.nextBoolean());
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
