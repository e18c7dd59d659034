package org.tannery.encoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each qubit is for. The code's qubits come first, by column, then the GHZ legs block by
 * block, then the receiver's halves of the ebits.
 *
 * @param n the number of code qubits
 * @param blockCount g; the standard encoder has one block
 * @param ghzStates ρ; each has a leg in every block
 * @param information the code qubits that hold the k inputs
 * @param ebits the code qubits that start as the sender's halves of the ebits
 */
public record Layout(
    int n, int blockCount, int ghzStates, List<Integer> information, List<Integer> ebits) {
  /** The most GHZ legs that an encoder may have. */
  public static final int MAX_LEGS = 1 << 19;

  /** Checks the counts and copies the lists. */
  public Layout {
    information = List.copyOf(information);
    ebits = List.copyOf(ebits);
    if (blockCount < 1
        || blockCount > Math.max(1, n)
        || ghzStates < 0
        || (long) blockCount * ghzStates > MAX_LEGS
        || Stream.concat(information.stream(), ebits.stream()).anyMatch(q -> q < 0 || q >= n)) {
      throw new IllegalArgumentException("the qubits do not fit together");
    }
  }

  /** Returns the number of qubits that the sender holds: the code's and the legs. */
  public int senderQubits() {
    return n + blockCount * ghzStates;
  }

  /** Returns the number of qubits, the receiver's included. */
  public int qubits() {
    return senderQubits() + ebits.size();
  }

  /** Returns the leg that a GHZ state has in a block. */
  public int leg(int block, int state) {
    return n + block * ghzStates + state;
  }

  /** Tells whether a qubit is a GHZ leg. */
  public boolean isLeg(int qubit) {
    return qubit >= n && qubit < senderQubits();
  }

  /** Returns the receiver's half of an ebit. */
  public int receiver(int ebit) {
    return senderQubits() + ebit;
  }

  /** Returns the block of one of the sender's qubits. */
  public int blockOf(int qubit) {
    return qubit < n ? (int) ((long) qubit * blockCount / n) : (qubit - n) / ghzStates;
  }

  /** Returns the qubits of a block in ascending order: its code qubits, then its legs. */
  public List<Integer> block(int block) {
    return IntStream.concat(
            IntStream.range(firstColumn(block), firstColumn(block + 1)),
            IntStream.range(leg(block, 0), leg(block + 1, 0)))
        .boxed()
        .toList();
  }

  /** Returns every {@link #block}. */
  public List<List<Integer>> blocks() {
    return IntStream.range(0, blockCount).mapToObj(this::block).toList();
  }

  /** Returns the place of one of the sender's qubits in its {@link #block}. */
  public int placeInBlock(int qubit) {
    int block = blockOf(qubit);
    int inFront = qubit < n ? qubit : firstColumn(block + 1) + qubit - leg(block, 0);
    return inFront - firstColumn(block);
  }

  /** Sorts gates by the block of their target, keeping their order. */
  public List<List<Gate>> byBlock(List<Gate> gates) {
    List<List<Gate>> sorted = new ArrayList<>();
    for (int block = 0; block < blockCount; block++) {
      sorted.add(new ArrayList<>());
    }
    gates.forEach(gate -> sorted.get(blockOf(gate.target())).add(gate));
    return sorted;
  }

  /** Returns the circuit that makes the ebits and the GHZ states from |0⟩. */
  public Circuit preshared() {
    List<int[]> states = new ArrayList<>();
    for (int ebit = 0; ebit < ebits.size(); ebit++) {
      states.add(new int[] {ebits.get(ebit), receiver(ebit)});
    }
    for (int state = 0; state < ghzStates; state++) {
      int[] legs = new int[blockCount];
      int first = leg(0, state);
      Arrays.setAll(legs, block -> first + block * ghzStates);
      states.add(legs);
    }
    List<List<Gate>> slots = new ArrayList<>();
    List<Gate> slot = states.stream().map(state -> Gate.hadamard(state[0])).toList();
    for (int entangled = 1; !slot.isEmpty(); entangled *= 2) {
      slots.add(slot);
      slot = doubling(states, entangled);
    }
    return new Circuit(slots);
  }

  /** Lets each qubit that has joined its state bring in one more. */
  private static List<Gate> doubling(List<int[]> states, int entangled) {
    List<Gate> slot = new ArrayList<>();
    for (int[] state : states) {
      for (int i = 0; i < entangled && entangled + i < state.length; i++) {
        slot.add(new Gate(state[i], state[entangled + i]));
      }
    }
    return slot;
  }

  /** Blocks are contiguous, and their sizes differ by one at most. */
  int firstColumn(int block) {
    return (int) (((long) block * n + blockCount - 1) / blockCount);
  }
}
