package org.tannery.decoder.shape.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Consecutive bits of a bus. */
record Run(int first, int last) {
  static List<Run> of(Stream<Integer> ascending) {
    List<Run> runs = new ArrayList<>();
    for (int bit : ascending.toList()) {
      boolean follows = !runs.isEmpty() && runs.get(runs.size() - 1).last() == bit - 1;
      runs.add(new Run(follows ? runs.remove(runs.size() - 1).first() : bit, bit));
    }
    return runs;
  }

  boolean several() {
    return last > first;
  }
}
