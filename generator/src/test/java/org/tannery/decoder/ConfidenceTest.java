package org.tannery.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.algebra.BitSets;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.algorithm.Confidence;
import org.tannery.decoder.algorithm.Review;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.noise.Noise;
import org.tannery.decoder.problem.Frame;
import org.tannery.family.Codes;

class ConfidenceTest {
  private static final CssCode BICYCLE = Codes.named("bb:l=6,m=6,a=x^3+y+y^2,b=y^3+x+x^2");
  private static final DecoderOptions RATED = DecoderOptions.defaults().withConfidence(true);

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, false, 1023",
    "1, 0, 0, false, 1015",
    "0, 1, 0, false, 1007",
    "2, 7, 0, false, 963",
    "20, 0, 0, false, 989",
    "0, 0, 3, false, 927",
    "0, 0, 0, true, 895"
  })
  void theRuleGives(int iterations, int size, int missing, boolean disputed, int confidence) {
    Review review = new Review(9, missing, disputed);
    assertThat(Confidence.of(true, iterations, size, review)).isEqualTo(confidence);
    assertThat(Confidence.of(false, iterations, size, review)).isZero();
  }

  @Test
  void theLeastSureSolutionIsAboveNone() {
    Review worst = new Review(Review.LIMIT, Review.SOLUTIONS, true);
    assertThat(Confidence.of(true, Integer.MAX_VALUE, Integer.MAX_VALUE, worst)).isPositive();
  }

  @Test
  void aYErrorIsOneQubitAndOnlyARatedDesignSaysSo() {
    BitSet qubit = BitSets.of(IntStream.of(5));
    BitSet syndrome = BICYCLE.hx().times(qubit);
    BICYCLE.hz().times(qubit).stream().forEach(check -> syndrome.set(BICYCLE.hx().rows() + check));
    Decoding rated = new Model(Drafts.of(BICYCLE, RATED)).decode(syndrome);
    assertThat(rated.correction().cardinality()).isEqualTo(2);
    assertThat(rated.confidence())
        .isEqualTo(Confidence.of(true, rated.iterations(), 1, Review.NONE));
    assertThat(new Model(Drafts.of(BICYCLE, RATED.withConfidence(false))).decode(syndrome))
        .isEqualTo(new Decoding(rated.correction(), true, rated.iterations(), rated.cycles(), 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aReviewCostsClocksAndChangesNothingElse(int solutions) {
    SparseMatrix observable = SparseMatrix.generate(1, BICYCLE.n(), row -> IntStream.range(0, 30));
    double[] priors = IntStream.range(0, BICYCLE.n()).mapToDouble(v -> 0.06).toArray();
    DetectorErrorModel model = DetectorErrorModel.of("bicycle", BICYCLE.hx(), observable, priors);
    DecoderOptions options = RATED.withIterations(3).withLegs(200).withSolutions(solutions);
    Blueprint design = Drafts.of(model, options).blueprint();
    Noise noise = Noise.scaled(model, 1);
    List<Frame> frames = IntStream.range(0, 400).mapToObj(i -> noise.draw(3, i).frame()).toList();
    List<Answer> rated = Engine.plain(design).decodeAll(frames);
    List<Answer> plain =
        Engine.plain(Drafts.of(model, options.withConfidence(false)).blueprint()).decodeAll(frames);

    assertThat(Engine.fastest(design).decodeAll(frames)).isEqualTo(rated);
    assertThat(rated)
        .extracting(answer -> answer.passes().get(0).review())
        .contains(Review.NONE)
        .anyMatch(Review::disputed)
        .anyMatch(review -> review.iterations() == Review.LIMIT)
        .anyMatch(review -> review.iterations() > 0 && review.missing() == 0 && !review.disputed());
    assertThat(rated)
        .zipSatisfy(
            plain,
            (with, without) -> {
              long reviewed = with.passes().get(0).review().iterations();
              assertThat(with.correction()).isEqualTo(without.correction());
              assertThat(with.converged()).isEqualTo(without.converged());
              assertThat(with.iterations()).isEqualTo(without.iterations());
              assertThat(with.cycles())
                  .isEqualTo(without.cycles() + reviewed * design.cyclesPerIteration())
                  .isLessThanOrEqualTo(design.worstCycles());
            });
  }
}
