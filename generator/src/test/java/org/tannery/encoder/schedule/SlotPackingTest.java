package org.tannery.encoder.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tannery.algebra.BitMatrix;
import org.tannery.encoder.circuit.Gate;
import org.tannery.encoder.circuit.Operators;

class SlotPackingTest {
  private static final int QUBITS = 7;

  @Property(seed = "3", tries = 200)
  void theSlotsDoWhatTheSequenceDoes(@ForAll long seed) {
    Random random = new Random(seed);
    List<Gate> gates = new ArrayList<>();
    for (int left = random.nextInt(40); left > 0; left--) {
      int control = random.nextInt(QUBITS);
      gates.add(new Gate(control, (control + 1 + random.nextInt(QUBITS - 1)) % QUBITS));
    }
    int limit = 1 + random.nextInt(3);
    List<List<Gate>> slots = SlotPacking.of(gates, limit);
    Operators each =
        new Operators(BitMatrix.identity(QUBITS).toSparse(), BitMatrix.identity(QUBITS).toSparse());
    assertThat(each.after(slots.stream().flatMap(List::stream).toList()))
        .isEqualTo(each.after(gates));
    for (List<Gate> slot : slots) {
      assertThat(slot).hasSizeBetween(1, limit);
      assertThat(slot.stream().flatMap(gate -> Stream.of(gate.control(), gate.target())))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void gatesThatCommutePassEachOther() {
    assertThat(
            SlotPacking.of(
                List.of(new Gate(0, 1), new Gate(2, 1), new Gate(2, 3), new Gate(4, 3)), 9))
        .hasSize(2);
  }
}
