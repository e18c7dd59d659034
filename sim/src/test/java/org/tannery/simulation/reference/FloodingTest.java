package org.tannery.simulation.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tannery.algebra.SparseMatrix;
import org.tannery.decoder.engine.GraphDecoder.PassJob;
import org.tannery.family.Codes;

class FloodingTest {
  private static PassJob job(BitSet syndrome, BitSet erased) {
    return new PassJob(syndrome, null, erased, new BitSet(), true, Integer.MAX_VALUE, pass -> {});
  }

  private static PassJob job(long syndrome) {
    return job(BitSet.valueOf(new long[] {syndrome}), new BitSet());
  }

  /** On a tree, belief propagation is exact; this syndrome has three equally light causes. */
  @Test
  void sumProductFindsTheExactMarginalsOfATree() {
    SparseMatrix tree = SparseMatrix.of(6, new int[] {0, 1, 2, 3}, new int[] {3, 4, 5});
    SumProduct decoder = new SumProduct(tree, 5, v -> 0.1);
    PassJob job = job(0b01);
    decoder.add(job);
    for (int v = 0; v < 6; v++) {
      double[] mass = new double[2];
      for (long error = 0; error < 64; error++) {
        if (tree.times(BitSet.valueOf(new long[] {error})).equals(job.syndrome())) {
          mass[(int) (error >> v) & 1] += Math.pow(0.1 / 0.9, Long.bitCount(error));
        }
      }
      assertThat(decoder.posteriors[v]).isCloseTo(mass[0] / mass[1], within(1e-9));
    }
  }

  @Test
  void minSumSendsTheScaledMinimum() {
    FloatMinSum decoder =
        new FloatMinSum(SparseMatrix.of(3, new int[] {0, 1, 2}), 1, v -> 0.1, 0.75);
    decoder.add(job(1));
    assertThat(decoder.posteriors[0]).isCloseTo(0.25 * Math.log(9), within(1e-12));
  }

  /** Sixty sure checks overflow a double before the sixty-one that contradict them are reached. */
  @Test
  void aHeavyColumnKeepsItsExponent() {
    int[][] rows = IntStream.range(0, 121).mapToObj(r -> new int[] {0}).toArray(int[][]::new);
    SumProduct decoder = new SumProduct(SparseMatrix.of(1, rows), 1, v -> 0.1);
    BitSet syndrome = new BitSet();
    syndrome.set(60, 121);
    decoder.add(job(syndrome, new BitSet()));
    assertThat(decoder.posteriors[0]).isCloseTo(9 * 0x1p-51, within(0x1p-55));
  }

  @Property(seed = "1", tries = 40)
  void noBeliefIsEverNanOrInfinite(@ForAll long seed) {
    Random random = new Random(seed);
    SparseMatrix checks = Codes.named("pg:m=2,q=8").hx();
    double flip = new double[] {0, 1e-300, 0.01, 0.5}[random.nextInt(4)];
    BitSet erased = BitSet.valueOf(new long[] {random.nextLong() & random.nextLong()});
    BitSet syndrome = BitSet.valueOf(new long[] {random.nextLong() >>> random.nextInt(64)});
    for (Flooding decoder :
        new Flooding[] {
          new SumProduct(checks, 200, v -> flip), new FloatMinSum(checks, 400, v -> flip, 1)
        }) {
      decoder.add(job(syndrome, erased));
      assertThat(Arrays.stream(decoder.posteriors)).allMatch(Double::isFinite);
      assertThat(Arrays.stream(decoder.messages)).allMatch(Double::isFinite);
    }
  }
}
