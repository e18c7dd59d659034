package org.tannery.format.stim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tannery.code.DetectorErrorModel;
import org.tannery.format.input.Limits;
import org.tannery.format.input.Place;

/**
 * What a circuit's text says without any simulation: which qubits each result measures, and which
 * results each detector and observable adds up. It refuses only a circuit that is too large, before
 * any loop is unrolled. All else is left for Stim to judge.
 */
final class CircuitOutline {
  /** The targets that Stim gets through in a few seconds. */
  private static final long MOST_TARGETS = 100_000_000;

  /** The end of a block, or {@code name[tag](arguments) targets} and perhaps the start of one. */
  private static final Pattern PIECE =
      Pattern.compile("\\G\\s*(?:}|(\\w+)(?:\\[[^]]*])?(?:\\(([^)]*)\\))?([^#{}]*)\\{?)");

  private static final Pattern SINGLE = Pattern.compile("MR?[XYZ]?|HERALDED_\\w+");
  private static final Pattern PAIRED = Pattern.compile("MXX|MYY|MZZ");
  private static final Pattern NUMBER =
      Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  /** A block that repeats so many times, and so runs so many times in all. */
  private record Block(long repeats, long times, List<Runnable> steps) {}

  /** For each result, its qubits. */
  final List<int[]> measured = new ArrayList<>();

  /**
   * For each result, the probability that its readout is wrong: the argument of its instruction,
   * and that of a flip just before.
   */
  final List<Double> errors = new ArrayList<>();

  /** For each detector, its results. */
  final List<int[]> detectors = new ArrayList<>();

  /** For each observable, its results. */
  final Map<Integer, BitSet> observables = new HashMap<>();

  /** For each sweep bit that is used, the qubits that it acts on. */
  final TreeMap<Integer, BitSet> swept = new TreeMap<>();

  /** The targets of all instructions, with the loops unrolled. */
  long targets;

  int qubits;
  boolean echoes;

  /** Whether an observable has a Pauli target, for which no result stands. */
  boolean unmeasured;

  private final Place place;
  private final Deque<Block> open = new ArrayDeque<>(List.of(new Block(1, 1, new ArrayList<>())));
  private long resultCount;
  private long detectorCount;
  private long terms;

  /** The X_ERROR and Z_ERROR since the latest other operation, by their letter and qubit. */
  private final Map<String, Double> flips = new HashMap<>();

  CircuitOutline(Place place) {
    this.place = place;
  }

  /** Takes the next line. */
  void add(String line) {
    for (Matcher piece = PIECE.matcher(line); piece.find(); ) {
      if (piece.group(1) == null) {
        close();
      } else {
        String list = piece.group(3).replace("*", " * ").strip();
        instruction(
            piece.group(1).toUpperCase(Locale.ROOT),
            String.valueOf(piece.group(2)),
            list.isEmpty() ? List.of() : List.of(BLANKS.split(list, -1)));
      }
    }
  }

  /** Fills in the results, detectors and observables, once Stim has accepted the circuit. */
  void unroll() {
    open.getLast().steps().forEach(Runnable::run);
  }

  private void instruction(String name, String argument, List<String> words) {
    long times = open.getFirst().times();
    targets += times * (1 + words.size());
    requireSize(targets, MOST_TARGETS, "targets");
    switch (name) {
      case "REPEAT" -> {
        place.require(
            open.size() <= Limits.NESTING,
            "REPEAT blocks are nested over the limit of %d deep; flatten them",
            Limits.NESTING);
        long repeats = number(String.join("", words));
        open.push(
            new Block(repeats, Math.min(times * repeats, MOST_TARGETS + 1), new ArrayList<>()));
      }
      case "DETECTOR" -> {
        detectorCount += times;
        requireSize(detectorCount, Limits.SIDE, "detectors");
        int[] back = lookbacks(words, times);
        step(() -> detectors.add(Arrays.stream(back).map(by -> measured.size() - by).toArray()));
      }
      case "OBSERVABLE_INCLUDE" -> observable(argument, words, times);
      case "X_ERROR", "Z_ERROR" -> {
        operation(name, argument, words, times);
        words.forEach(qubit -> flips.put(name.charAt(0) + qubit, probability(argument)));
      }
      default -> {
        operation(name, argument, words, times);
        if (!words.isEmpty() && !name.startsWith("M")) {
          flips.clear();
        }
      }
    }
  }

  private void close() {
    if (open.size() > 1) {
      Block body = open.pop();
      if (!body.steps().isEmpty()) {
        step(
            () -> {
              for (long i = 0; i < body.repeats(); i++) {
                body.steps().forEach(Runnable::run);
              }
            });
      }
    }
  }

  private void observable(String argument, List<String> words, long times) {
    int index = number(argument.replaceFirst("\\..*", ""));
    requireSize(index + 1L, Limits.SIDE, "observables");
    unmeasured |= !words.stream().allMatch(word -> word.startsWith("rec"));
    BitSet results = observables.computeIfAbsent(index, key -> new BitSet());
    int[] back = lookbacks(words, times);
    step(() -> Arrays.stream(back).forEach(by -> results.flip(measured.size() - by)));
  }

  /** Returns how far back each {@code rec[-k]} reaches. Two that are equal cancel. */
  private int[] lookbacks(List<String> words, long times) {
    terms += times * words.size();
    requireSize(terms, Limits.ONES, "rec[] targets");
    Map<Integer, Boolean> odd = new TreeMap<>();
    words.stream()
        .filter(word -> word.startsWith("rec"))
        .forEach(word -> odd.merge(number(word), true, Boolean::logicalXor));
    return odd.keySet().stream().filter(odd::get).mapToInt(by -> by).toArray();
  }

  private void operation(String name, String argument, List<String> words, long times) {
    echoes |= name.matches("[XYZ]");
    for (int i = 0; i < words.size(); i++) {
      if (isQubit(words.get(i))) {
        requireSize(number(words.get(i)) + 1L, Limits.SIDE, "qubits");
        qubits = Math.max(qubits, number(words.get(i)) + 1);
      } else if (words.get(i).startsWith("sweep") && (i ^ 1) < words.size()) {
        BitSet controlled = swept.computeIfAbsent(number(words.get(i)), key -> new BitSet());
        qubits(words.subList(i ^ 1, (i ^ 1) + 1))
            .filter(q -> q < Limits.SIDE)
            .forEach(controlled::set);
      }
    }
    List<int[]> results = results(name, words);
    if (!results.isEmpty()) {
      resultCount += times * results.size();
      requireSize(resultCount, Limits.SIDE, "measurements");
      List<Double> wrong = results.stream().map(own -> error(name, argument, own)).toList();
      step(() -> measured.addAll(results));
      step(() -> errors.addAll(wrong));
    }
  }

  private double error(String name, String argument, int[] qubits) {
    Double flip =
        name.matches("MR?[XYZ]?") && qubits.length == 1
            ? flips.remove((name.endsWith("X") ? "Z" : "X") + qubits[0])
            : null;
    return name.startsWith("M")
        ? DetectorErrorModel.either(probability(argument), flip == null ? 0 : flip)
        : 0;
  }

  /** Returns 0 for an argument that is missing, or that Stim will refuse. */
  private static double probability(String argument) {
    String number = argument.strip();
    return NUMBER.matcher(number).matches() ? Math.min(1, Double.parseDouble(number)) : 0;
  }

  /** Returns the qubits of each result that an instruction records. */
  private static List<int[]> results(String name, List<String> words) {
    int group = PAIRED.matcher(name).matches() ? 2 : 1;
    boolean pads = name.equals("MPAD");
    List<int[]> results = new ArrayList<>();
    if (group == 2 || pads || name.equals("MPP") || SINGLE.matcher(name).matches()) {
      for (int from = 0, to; from < words.size(); from = to) {
        to = Math.min(from + group, words.size());
        while (to + 1 < words.size() && words.get(to).equals("*")) {
          to += 2;
        }
        results.add(pads ? new int[0] : qubits(words.subList(from, to)).distinct().toArray());
      }
    }
    return results;
  }

  private static IntStream qubits(List<String> words) {
    return words.stream().filter(CircuitOutline::isQubit).mapToInt(CircuitOutline::number);
  }

  private static boolean isQubit(String word) {
    return Character.isDigit(word.charAt(word.length() - 1));
  }

  /** Returns the number that a word's digits spell, capped at a value that is over every limit. */
  private static int number(String word) {
    long value = 0;
    for (int i = 0; i < word.length(); i++) {
      int digit = Character.digit(word.charAt(i), 10);
      value = digit < 0 ? value : Math.min(10 * value + digit, Integer.MAX_VALUE);
    }
    return (int) value;
  }

  private void step(Runnable step) {
    open.getFirst().steps().add(step);
  }

  private void requireSize(long count, long limit, String what) {
    if (count > limit) {
      throw place.error(
          "with its REPEAT blocks unrolled, the circuit is over the limit of %d %s; use a smaller"
              + " one, which --window and --rounds can then lengthen",
          limit, what);
    }
  }
}
