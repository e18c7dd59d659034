package org.tannery.decoder.trial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Checks;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Design;
import org.tannery.decoder.Model;

/** Repetition codes, with their bits and checks in any order. */
class ChainTest {
  private static final double[] PROBABILITIES = {1e-9, 1e-4, 0.02, 0.099};

  static IntStream lengths() {
    return IntStream.rangeClosed(3, 31);
  }

  private static SparseMatrix chain(int length, Random random) {
    List<Integer> bits = IntStream.range(0, length).boxed().collect(Collectors.toList());
    List<int[]> checks = new ArrayList<>();
    if (random.nextBoolean()) {
      Collections.shuffle(bits, random);
    }
    IntStream.range(1, length).forEach(i -> checks.add(new int[] {bits.get(i - 1), bits.get(i)}));
    if (random.nextBoolean()) {
      Collections.shuffle(checks, random);
    }
    return SparseMatrix.of(length, checks.toArray(int[][]::new));
  }

  private static List<BitSet> lightErrors(int length) {
    List<BitSet> errors = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      for (int j = i; j < length; j++) {
        for (int k = j; k < length; k++) {
          errors.add(BitSet.valueOf(new long[] {1L << i | 1L << j | 1L << k}));
        }
      }
    }
    return errors.stream().filter(error -> 2 * error.cardinality() < length).distinct().toList();
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void everyErrorOfWeightThreeOrLessIsCorrected(int length) {
    Random random = new Random(length);
    SparseMatrix checks = chain(length, random);
    SparseMatrix first = SparseMatrix.of(length, new int[] {0});
    double p = PROBABILITIES[length % PROBABILITIES.length];
    double[] priors = DoubleStream.generate(() -> p).limit(length).toArray();
    Design model =
        Design.of(DetectorErrorModel.of("chain", checks, first, priors), DecoderOptions.defaults());
    Design code =
        Design.of(
            CssCode.of("chain", checks, checks),
            DecoderOptions.defaults().withChecks(Checks.X).withP(p));

    List<BitSet> errors = lightErrors(length);
    List<BitSet> syndromes = errors.stream().map(checks::times).toList();
    assertThat(new Model(model).decodeAll(syndromes))
        .allMatch(Decoding::converged)
        .map(Decoding::correction)
        .isEqualTo(errors.stream().map(first::times).toList());
    assertThat(new Model(code).decodeAll(syndromes)).map(Decoding::correction).isEqualTo(errors);
  }
}
