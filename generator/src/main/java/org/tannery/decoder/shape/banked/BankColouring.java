package org.tannery.decoder.shape.banked;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.algebra.SparseMatrix;
import org.tannery.decoder.microarchitecture.Widths;

/**
 * Gives each word a bank, so that no layer reads two words of one bank.
 *
 * <p>This is Culberson's iterated greedy colouring. Colouring the words again, one old colour after
 * another, never takes more colours and often takes fewer.
 */
final class BankColouring {
  private static final int MOST_ROUNDS = 3000;
  private static final long WORK = 3_000_000;

  private final int[][] readers;
  private final int layers;

  private BankColouring(SparseMatrix reads) {
    readers = reads.transpose().toArrays();
    layers = reads.rows();
  }

  /**
   * Returns the bank of each word. It tries the coarser foldings too, which are easier to colour.
   */
  static List<Integer> of(WordGraph graph, List<WordGraph> all) {
    int[] leaders = graph.symmetry().cycles().stream().mapToInt(cycle -> cycle[0]).toArray();
    int least = Arrays.stream(graph.reads().rowWeights()).max().orElseThrow();
    int[] best = null;
    for (WordGraph coarse : all) {
      if (coarse.contains(graph) && (best == null || count(best) > least)) {
        int[] colours = new BankColouring(coarse.reads()).search();
        int[] banks = Arrays.stream(leaders).map(v -> colours[coarse.words().get(v)]).toArray();
        best = best == null || count(banks) < count(best) ? banks : best;
      }
    }
    return Arrays.stream(requireNonNull(best)).boxed().toList();
  }

  private static int count(int[] colours) {
    return Arrays.stream(colours).max().orElseThrow() + 1;
  }

  private int[] search() {
    Random random = new Random(1);
    List<Integer> order =
        IntStream.range(0, readers.length).boxed().collect(toCollection(ArrayList::new));
    order.sort(Comparator.comparingInt(word -> -readers[word].length));
    int[] best = greedy(order);
    int[] last = best;
    long rounds =
        Math.min(
            MOST_ROUNDS, WORK / Arrays.stream(readers).mapToLong(own -> 1L + own.length).sum());
    for (int round = 0; round < rounds; round++) {
      int[] ranks = random.ints(count(last)).toArray();
      int[] colours = last;
      order.sort(Comparator.comparingInt(word -> ranks[colours[word]]));
      last = greedy(order);
      best = cost(last) < cost(best) ? last : best;
    }
    return best;
  }

  private int[] greedy(List<Integer> order) {
    BitSet[] used = Stream.generate(BitSet::new).limit(layers).toArray(BitSet[]::new);
    int[] colours = new int[readers.length];
    for (int word : order) {
      BitSet taken = new BitSet();
      for (int layer : readers[word]) {
        taken.or(used[layer]);
      }
      colours[word] = taken.nextClearBit(0);
      for (int layer : readers[word]) {
        used[layer].set(colours[word]);
      }
    }
    return colours;
  }

  /** A bank is as wide as its heaviest column needs, so heavy columns should share banks. */
  private long cost(int[] colours) {
    int[] heaviest = new int[count(colours)];
    for (int word = 0; word < colours.length; word++) {
      heaviest[colours[word]] = Math.max(heaviest[colours[word]], readers[word].length);
    }
    return ((long) heaviest.length << Integer.SIZE)
        + Arrays.stream(heaviest).map(Widths::unsignedBits).sum();
  }
}
