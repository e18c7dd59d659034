package org.tannery.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The memory of a repetition code as a Stim circuit, in which a seed picks among all that a circuit
 * may have. Data qubit i is followed by the ancilla of its check with the next.
 */
final class RandomCircuit {
  /** How a check is measured. */
  private enum Method {
    RESET,
    FEEDBACK_RESET,
    NO_RESET,
    PRODUCT,
    PAIR
  }

  final int qubits;
  final boolean sweeps;
  final boolean echoes;
  private final Method method;
  private final boolean inverts;
  private final boolean teleports;
  private final boolean heralds;
  private final boolean pads;
  private final boolean checksTheStart;
  private final String tag;
  private final String noise;
  private final List<String> lines = new ArrayList<>();

  RandomCircuit(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    method = Method.values()[(int) (seed % Method.values().length)];
    qubits = random.nextInt(3, 7);
    sweeps = random.nextBoolean();
    echoes = random.nextBoolean();
    inverts = random.nextBoolean();
    teleports = random.nextBoolean();
    heralds = random.nextBoolean();
    pads = random.nextBoolean();
    checksTheStart = random.nextBoolean();
    tag = random.nextBoolean() ? "[a # tag]" : "";
    noise =
        List.of(
                "X_ERROR(0.01) 0",
                "PAULI_CHANNEL_1(0.01, 0.005, 0.02) 0 2",
                "E(0.01) X0~ELSE_CORRELATED_ERROR(0.005) X2 X4")
            .get(random.nextInt(3));
  }

  /** Returns the circuit with so many rounds, at least three. */
  String text(int rounds) {
    lines.clear();
    add("R" + tag + " " + each(2 * qubits, q -> q));
    if (checksTheStart) {
      add("M " + each(qubits, q -> 2 * q));
    }
    if (sweeps) {
      add("CX " + each(qubits, q -> "sweep[" + q + "] " + 2 * q));
    }
    round(0);
    round(1);
    add("REPEAT" + tag + " " + (rounds - 2) + " {");
    round(2);
    add("}~M(0.01) " + each(qubits, q -> 2 * q));
    for (int check = 0; check < qubits - 1; check++) {
      int latest = qubits + back(check);
      String earlier = method == Method.NO_RESET ? rec(latest + perRound()) : "";
      detector(check, rec(qubits - check) + rec(qubits - check - 1) + rec(latest) + earlier);
    }
    add("OBSERVABLE_INCLUDE(0)" + rec(qubits));
    return String.join("\n", lines).replace('~', '\n') + "\n";
  }

  /** Returns the results in each round. */
  int perRound() {
    return qubits - 1 + (teleports ? 1 : 0) + (heralds ? 1 : 0) + (pads ? 1 : 0);
  }

  /** Returns those before the first. */
  int opening() {
    return checksTheStart ? qubits : 0;
  }

  private void round(int round) {
    if (teleports) {
      // A random result flips the first qubit, and so enters its check and the observable.
      int coin = 2 * qubits - 1;
      add("RX " + coin + "~M " + coin + "~CX rec[-1] 0~OBSERVABLE_INCLUDE(0) rec[-1]");
    }
    if (heralds) {
      add("HERALDED_ERASE(0.02) 2~DETECTOR(-1, 0) rec[-1]");
    }
    if (echoes) {
      add("X" + tag + " 0 4");
    }
    add(noise + "~DEPOLARIZE1" + tag + "(0.03) " + each(qubits, q -> 2 * q));
    IntStream.range(0, qubits - 1).forEach(this::measure);
    if (pads) {
      add("MPAD 1");
    }
    int lag = method == Method.NO_RESET ? 2 : 1;
    for (int check = 0; check < qubits - 1; check++) {
      detector(
          check,
          rec(back(check))
              + (round >= lag ? rec(back(check) + lag * perRound()) : "")
              + (teleports && check == 0 ? rec(perRound()) : ""));
    }
    add("SHIFT_COORDS(0, 1)~TICK");
  }

  private void measure(int check) {
    int left = 2 * check;
    int ancilla = left + 1;
    int right = left + 2;
    String sign = inverts && check == 1 && method != Method.FEEDBACK_RESET ? "!" : "";
    String gates = "CX %d %d %d %d~".formatted(left, ancilla, right, ancilla);
    add(
        switch (method) {
          case RESET -> gates + "MR(0.02) " + sign + ancilla;
          case NO_RESET -> gates + "M(0.02) " + sign + ancilla;
          case FEEDBACK_RESET ->
              gates + "X_ERROR(0.02) " + ancilla + "~M " + ancilla + "~CX rec[-1] " + ancilla;
          case PRODUCT -> "MPP" + tag + "(0.02) " + sign + "Z" + left + "*Z" + right;
          case PAIR -> "MZZ(0.02) " + sign + left + " " + right;
        });
  }

  /** Returns how far back a check's result lies at the end of a round. */
  private int back(int check) {
    return qubits - 1 - check + (pads ? 1 : 0);
  }

  private void detector(int check, String results) {
    add("DETECTOR" + tag + "(" + check + ", 0)" + results);
  }

  private static String rec(int back) {
    return " rec[-" + back + "]";
  }

  private static String each(int count, IntFunction<Object> word) {
    return IntStream.range(0, count).mapToObj(word).map(String::valueOf).collect(joining(" "));
  }

  private void add(String line) {
    lines.add(line);
  }
}
