package org.tannery.decoder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.algebra.SparseMatrix;

/**
 * One check matrix, ready to decode: a half of a CSS code, or a whole detector error model.
 *
 * @param checks the matrix
 * @param priors each variable's integer prior, which is never negative
 * @param probabilities for a detector error model, the chance that each variable flips; else empty
 * @param observables what maps the flipped variables to the result; null if they are the result
 * @param syndromeFlips the syndrome of the errors that are assumed because they are likely
 * @param resultFlips the result of those errors
 * @param schedule the order of an iteration
 */
@Internal
public record Part(
    SparseMatrix checks,
    List<Integer> priors,
    List<Double> probabilities,
    @Nullable SparseMatrix observables,
    List<Integer> syndromeFlips,
    List<Integer> resultFlips,
    Schedule schedule) {
  /** The clocks that the folded shape waits for its pipeline to empty. */
  public static final int DRAIN = 3;

  /** Returns the number of variables. */
  public int variables() {
    return checks.columns();
  }

  /** Returns the length of a syndrome. */
  public int syndromeBits() {
    return checks.rows();
  }

  /** Returns the length of a result. */
  public int resultBits() {
    return observables == null ? variables() : observables.rows();
  }

  /** Returns the result for a set of flipped variables. */
  public BitSet result(BitSet flipped) {
    BitSet result = observables == null ? (BitSet) flipped.clone() : observables.times(flipped);
    resultFlips.forEach(result::flip);
    return result;
  }

  /** Returns what a flip of this variable weighs: its prior, or 1 where all priors are alike. */
  public int weight(int variable) {
    return observables == null ? 1 : priors.get(variable);
  }

  /** Returns the weight of flipping every variable. */
  public int largestWeight() {
    return IntStream.range(0, variables()).map(this::weight).sum();
  }

  /** Returns the clocks before the first stop test's verdict. */
  public int setupCycles() {
    return schedule.shape() == Shape.FOLDED ? variables() + checks.ones() + 2 * DRAIN : 0;
  }

  /** Returns the clocks from one verdict to the next. */
  public int cyclesPerIteration() {
    if (schedule.shape() != Shape.FOLDED) {
      return schedule.layers().size();
    }
    int rows = (int) Arrays.stream(checks.rowWeights()).filter(weight -> weight > 0).count();
    return 2 * checks.ones() + rows * DRAIN + setupCycles() + 1;
  }
}
