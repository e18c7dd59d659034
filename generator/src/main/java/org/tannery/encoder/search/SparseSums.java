package org.tannery.encoder.search;

/** Positive sums by index, of which few are in use at a time. */
final class SparseSums {
  private final long[] sums;
  private final int[] used;
  private int count;

  SparseSums(int indices) {
    sums = new long[indices];
    used = new int[indices];
  }

  /** Adds an amount above 0 at each of the first {@code size} indices of an array. */
  void add(int[] indices, int size, long amount) {
    for (int i = 0; i < size; i++) {
      int index = indices[i];
      if (sums[index] == 0) {
        used[count++] = index;
      }
      sums[index] += amount;
    }
  }

  /** Returns how many indices have a sum. */
  int count() {
    return count;
  }

  /** Returns one of those indices. */
  int index(int place) {
    return used[place];
  }

  long at(int index) {
    return sums[index];
  }

  void clear() {
    while (count > 0) {
      sums[used[--count]] = 0;
    }
  }
}
