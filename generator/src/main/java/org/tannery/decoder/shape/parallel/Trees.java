package org.tannery.decoder.shape.parallel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the loads of a region's control signals among copies of their registers. One register
 * for tens of thousands of loads would not route at speed.
 */
final class Trees {
  /** The most loads on one copy. */
  static final int MOST_LOADS = 1000;

  /**
   * The copies of one signal.
   *
   * @param bits its width, or null for a single bit with no range
   * @param shares the loads on each copy
   */
  record Tree(String signal, @Nullable Integer bits, List<Integer> shares) {
    List<String> copies() {
      return IntStream.range(0, shares.size()).mapToObj(copy -> signal + copy).toList();
    }

    int loads() {
      return shares.stream().mapToInt(share -> share).sum();
    }
  }

  private final Map<String, Integer> widths;
  private final Map<String, Tree> trees = new LinkedHashMap<>();

  /** Takes the widths of the signals that are numbers. */
  Trees(Map<String, Integer> widths) {
    this.widths = widths;
  }

  /** Returns the copies for so many loads, with a tenth to spare since they divide unevenly. */
  static int copies(long loads) {
    return loads <= MOST_LOADS ? 1 : (int) (1 + loads * 11 / 10 / MOST_LOADS);
  }

  /** Returns the name of a copy that has room for so many more loads on each of its bits. */
  String tap(String signal, int loads) {
    List<Integer> shares =
        trees
            .computeIfAbsent(signal, key -> new Tree(signal, widths.get(signal), new ArrayList<>()))
            .shares();
    int last = shares.size() - 1;
    boolean fits = last >= 0 && shares.get(last) + loads <= MOST_LOADS;
    shares.add(fits ? shares.remove(last) + loads : loads);
    return signal + (shares.size() - 1);
  }

  List<Tree> all() {
    return List.copyOf(trees.values());
  }
}
