package org.tannery.encoder.search;

import java.util.Arrays;

/** A list of numbers for each row or column of a changing sparse matrix, in no order. */
final class Incidence {
  private final int[][] members;
  private final int[] sizes;

  Incidence(int lists) {
    members = new int[lists][4];
    sizes = new int[lists];
  }

  int lists() {
    return sizes.length;
  }

  int size(int list) {
    return sizes[list];
  }

  /** Returns the array that holds a list in its first {@link #size} places, without copying. */
  int[] raw(int list) {
    return members[list];
  }

  int[] copy(int list) {
    return Arrays.copyOf(members[list], sizes[list]);
  }

  /** Removes a number if the list has it, and adds it otherwise. */
  void toggle(int list, int number) {
    int[] held = members[list];
    int size = sizes[list];
    for (int i = 0; i < size; i++) {
      if (held[i] == number) {
        held[i] = held[--sizes[list]];
        return;
      }
    }
    if (size == held.length) {
      members[list] = Arrays.copyOf(held, 2 * size);
    }
    members[list][sizes[list]++] = number;
  }
}
