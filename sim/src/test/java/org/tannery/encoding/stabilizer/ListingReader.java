package org.tannery.encoding.stabilizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.tannery.encoder.circuit.Circuit;
import org.tannery.encoder.circuit.Gate;
import org.tannery.encoding.stabilizer.Paulis.PauliType;

/** Runs the text of a Stim or OpenQASM circuit on a state. A measured qubit is reset to |0⟩. */
final class ListingReader {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+");
  private static final Pattern CORRECTION = Pattern.compile("([xz]) q\\[(\\d+)];");

  private final StateVector state;
  private final Random random;
  private final List<Boolean> outcomes = new ArrayList<>();

  ListingReader(StateVector state, Random random) {
    this.state = state;
    this.random = random;
  }

  void run(String text) {
    text.lines().forEach(this::line);
  }

  private void line(String line) {
    int[] numbers =
        NUMBER.matcher(line).results().mapToInt(r -> Integer.parseInt(r.group())).toArray();
    if (line.matches("H \\d+|CX \\d+ \\d+|(h |cx q\\[\\d+],)q\\[\\d+];")) {
      apply(new Gate(numbers[0], numbers[numbers.length - 1]));
    } else if (line.matches("MX? \\d+|m\\[" + outcomes.size() + "] = measure q\\[\\d+];")) {
      if (line.startsWith("MX")) {
        apply(Gate.hadamard(numbers[0]));
      }
      outcomes.add(state.collapse(numbers[numbers.length - 1], random));
    } else if (line.matches("C[XZ] rec\\[-\\d+] \\d+")) {
      correct(outcomes.size() + numbers[0], line.startsWith("CX"), numbers[1]);
    } else if (line.matches("if \\(m\\[\\d+]\\) \\{ ([xz] q\\[\\d+]; )+}")) {
      CORRECTION
          .matcher(line)
          .results()
          .forEach(r -> correct(numbers[0], r.group(1).equals("x"), Integer.parseInt(r.group(2))));
    } else {
      assertThat(line).matches("TICK|barrier q;|(OPENQASM|include|qreg|qubit|bit).*;");
    }
  }

  private void apply(Gate gate) {
    state.apply(new Circuit(List.of(List.of(gate))));
  }

  private void correct(int outcome, boolean x, int qubit) {
    if (outcomes.get(outcome)) {
      state.apply(x ? PauliType.X : PauliType.Z, qubit);
    }
  }
}
