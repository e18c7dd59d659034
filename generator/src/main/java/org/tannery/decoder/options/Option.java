package org.tannery.decoder.options;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tannery.decoder.priors.DirectPriors;
import org.tannery.decoder.priors.PriorSource;

/**
 * The table of decoder options. The command-line flags, the keys of a configuration file, the
 * stored design and the identity of a result are all derived from it.
 *
 * <p>Add a new option at the end. Its default must leave it unset wherever the decoder behaves as
 * it did without the option. Stored designs and results, which lack it, then keep their meaning.
 *
 * @param <T> the type of its value
 * @param name its flag without the dashes
 * @param values the values that it takes
 * @param decidesCounts whether a result's identity must include it. An option that acts only
 *     through the priors or the layers need not, since the identity has those.
 * @param help its description
 */
public record Option<T>(String name, OptionValues<T> values, boolean decidesCounts, String help) {
  private static final List<Option<?>> ALL = new ArrayList<>();

  private static final Map<Option<Integer>, PriorSource> SOURCES = new LinkedHashMap<>();

  /** The value of {@link #P} unless it is given. */
  public static final double DEFAULT_P = 0.02;

  /** The least value of {@link #MESSAGE_BITS}. */
  public static final int NARROWEST = 2;

  /** The greatest value of {@link #MESSAGE_BITS}. */
  public static final int WIDEST = 6;

  /** The greatest value of {@link #PRIOR}. */
  public static final int LARGEST_PRIOR = 255;

  /** The greatest value of {@link #PIPELINE}. */
  public static final int MOST_STAGES = 3;

  public static final Option<Double> P =
      neutral(
          "p",
          OptionValues.number("P", 0, 0.75),
          "The total depolarizing probability that the priors are set for (default: 0.02).");
  public static final Option<ChecksKind> CHECKS =
      decisive(
          "checks",
          OptionValues.oneOf(ChecksKind.class),
          "Which matrix to decode (default: both). Hx's checks detect Z errors.");
  public static final Option<Boolean> JOINT =
      decisive(
          "joint",
          OptionValues.onOrOff(),
          "Decode one matrix a second time, guided by the other's result (default: on for --checks both).");
  public static final Option<Boolean> ERASURES =
      decisive(
          "erasures",
          OptionValues.onOrOff(),
          "Take a mask of erased qubits with each syndrome (default: off).");
  public static final Option<Integer> MESSAGE_BITS =
      decisive(
          "message-bits",
          OptionValues.integer("B", NARROWEST, WIDEST),
          "The width of a message including its sign, 2 to 6 (default: by trial).");
  public static final Option<Double> SCALE =
      decisive(
          "scale",
          OptionValues.number("S", 0.03125, 1),
          "The factor of normalised min-sum, such as 0.25 or 3/4 (default: by trial).");
  public static final Option<Double> OFFSET =
      decisive(
          "offset",
          OptionValues.number("O", -0.5, 31),
          "What offset min-sum subtracts from a scaled magnitude; -0.5 rounds to nearest (default: 0, or -0.5 by trial).");
  public static final Option<Integer> PRIOR =
      neutral(
          "prior",
          OptionValues.integer("N", 1, LARGEST_PRIOR),
          "The integer prior of a qubit, of the median error mechanism, or with --classical of a log-likelihood ratio of 4 (default: by trial).");
  public static final Option<Integer> ITERATIONS =
      decisive(
          "iterations",
          OptionValues.integer("N", 1, 1000),
          "The most iterations in a pass, or in each Relay leg (default: by code).");
  public static final Option<Integer> LEGS =
      decisive(
          "legs",
          OptionValues.integer("N", 0, 1000),
          "The most Relay legs; 0 is plain min-sum (default: by code).");
  public static final Option<Integer> SOLUTIONS =
      decisive(
          "solutions",
          OptionValues.integer("N", 1, 15),
          "How many solutions to compare if the first Relay leg finds none (default: by code).");
  public static final Option<ShapeKind> SHAPE =
      neutral(
          "shape",
          OptionValues.oneOf(ShapeKind.class),
          "How the hardware is built (default: rotating where the graph has a suitable symmetry, or ring or banked for a classical code).");
  public static final Option<Integer> LAYER_SIZE =
      neutral(
          "layer-size",
          OptionValues.integer("N", 1, Integer.MAX_VALUE).orWord("all", OptionSet.ALL_CHECKS),
          "The checks in a layer, which trades area for time: all is fully parallel, and 1 is folded into block RAM (default: by code).");
  public static final Option<Integer> DATA_WIDTH =
      neutral(
          "data-width",
          OptionValues.integer("BITS", 0, 1 << 16)
              .orWord("full", OptionSet.FULL_WIDTH)
              .onlyIf(
                  bits -> bits % 8 == 0, "%s is not whole bytes; give a multiple of 8, or full"),
          "The bits in a beat of both streams; full carries a frame in one beat (default: 32).");
  public static final Option<String> NAME =
      neutral(
          "name",
          OptionValues.text("PREFIX")
              .onlyIf(
                  name ->
                      name.length() <= 40 && name.matches("[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*"),
                  "is no Verilog prefix; give a letter, then up to 39 letters, digits and single"
                      + " underscores between them"),
          "The prefix of every Verilog module (default: tannery).");

  public static final Option<PresetKind> PRESET =
      neutral(
          "preset",
          OptionValues.oneOf(PresetKind.class),
          "A set of defaults, which the other options override (default: balanced).");

  public static final Option<BasesKind> BASES =
      neutral(
          "bases",
          OptionValues.oneOf(BasesKind.class),
          "How to decode a detector error model with X and Z detectors (default: coupled where the model splits in two).");

  public static final Option<Integer> WINDOW =
      decisive(
          "window",
          OptionValues.integer("W", 2, 1000),
          "Decode a detector error model as a stream, W rounds at a time (default: all rounds at once).");

  public static final Option<Integer> COMMIT =
      decisive(
          "commit",
          OptionValues.integer("C", 1, 1000),
          "The rounds of a window whose flips are final, and by which it moves on (default: half of it).");

  public static final Option<Integer> QUEUE =
      decisive(
          "queue",
          OptionValues.integer("ROUNDS", 1, 1 << 16),
          "The rounds that can wait while a window is decoded (default: 64).");

  /** The most that {@link #ROUND_CYCLES} takes. A core that keeps it keeps any slower pace. */
  public static final int MOST_ROUND_CYCLES = 1_000_000;

  public static final Option<Integer> ROUND_CYCLES =
      decisive(
          "round-cycles",
          OptionValues.integer("N", 1, MOST_ROUND_CYCLES),
          "Promise to take a round every N clocks, by cutting a window short before the queue fills (default: no cap).");

  public static final Option<Boolean> CLASSICAL =
      decisive(
          "classical",
          OptionValues.onOrOff(),
          "Decode one matrix as a classical code: log-likelihood ratios in, and the codeword out (default: off).");

  public static final Option<Integer> SOFT_BITS =
      defineSource(
          "soft-bits",
          DirectPriors.FRAME,
          true,
          "Take a signed B-bit prior for every variable with each frame (default: fixed priors, or by code with --classical).");

  public static final Option<Integer> LOAD_BITS =
      defineSource(
          "load-bits",
          DirectPriors.LOADED,
          false,
          "Take a set of signed B-bit priors through a port of their own, and keep it until the next (default: fixed priors).");

  public static final Option<Double> EBN0 =
      neutral(
          "ebn0",
          OptionValues.number("DB", -10, 30),
          "With --classical, the Eb/N0 in dB at which the core is tested and timed (default: by code).");

  public static final Option<Double> BIAS =
      neutral(
          "bias",
          OptionValues.number("ETA", 0, 1_000_000),
          "How many times as likely Z errors are as X and Y errors together, for the noise and the priors (default: 0.5, which is depolarizing).");

  public static final Option<Boolean> EARLY_STOP =
      decisive(
          "early-stop",
          OptionValues.onOrOff(),
          "Run the stop test after every layer, and not only after each iteration (default: on for a CSS code with no Relay legs, or with --preset accurate).");
  public static final Option<Boolean> SHARED =
      decisive(
          "shared",
          OptionValues.onOrOff(),
          "If Hx equals Hz, decode them in turn on one data path, which halves the area (default: on with --early-stop).");
  public static final Option<Boolean> SUM_PASS =
      decisive(
          "sum-pass",
          OptionValues.onOrOff(),
          "In joint decoding on a shared data path, also decode the sum of the two syndromes (default: on from column weight 12, or with --preset accurate).");
  public static final Option<Integer> PIPELINE =
      neutral(
          "pipeline",
          OptionValues.integer("STAGES", 1, MOST_STAGES),
          "Spread each layer over 1 to 3 clocks, so that the core meets a faster clock (default: 1).");
  public static final Option<Boolean> TLAST =
      neutral(
          "tlast",
          OptionValues.onOrOff(),
          "Add s_axis_tlast, so that the core flags a short or long frame and recovers from it (default: off).");

  public static final Option<Boolean> CERTAIN =
      neutral(
          "certain",
          OptionValues.onOrOff(),
          "Widen the priors that come at run time, so that the largest stands for an infinite ratio and is never overruled (default: off; decode --llr turns it on).");

  public static final Option<Integer> LEAST_PRIOR =
      decisive(
          "least-prior",
          OptionValues.integer("N", 0, LARGEST_PRIOR),
          "The prior of an erased qubit, and the magnitude to which smaller priors are raised, up to --prior (default: by code).");

  public static final Option<Boolean> DEFER =
      decisive(
          "defer",
          OptionValues.onOrOff(),
          "Let a window with no solution commit only its sound flips, and hand its unexplained detectors to the next (default: on).");

  public static final Option<Boolean> WARM_START =
      decisive(
          "warm-start",
          OptionValues.onOrOff(),
          "Start each window from the flips that the one before it found, if the core has Relay legs or coupled bases (default: on).");

  public static final Option<Boolean> CONFIDENCE =
      decisive(
          "confidence",
          OptionValues.onOrOff(),
          "Give each answer a confidence, which is larger for a surer one. A model's hard shots then take more clocks (default: off).");

  public static final Option<Boolean> VOTE =
      decisive(
          "vote",
          OptionValues.onOrOff(),
          "Let a model's solutions vote on the observables until one answer leads by --solutions, and not by their weights (default: on for a surface code near its threshold, unless --solutions is given).");

  public static final Option<Boolean> MEASUREMENTS =
      neutral(
          "measurements",
          OptionValues.onOrOff(),
          "Take a Stim circuit's raw measurement results in place of detectors, and give the corrected logical outcomes too (default: off).");

  public static final Option<Boolean> HERALDS =
      neutral(
          "heralds",
          OptionValues.onOrOff(),
          "Let a model's heralds of erasure or leakage lower priors, and not be checks of the graph (default: on, except with --soft-bits).");
  public static final Option<Integer> READOUT_BITS =
      decisive(
          "readout-bits",
          OptionValues.integer("B", 2, Byte.SIZE),
          "With --measurements, take each result as a signed B-bit log-likelihood ratio, in place of the circuit's readout errors (default: hard results).");
  public static final Option<Boolean> LOAD_TLAST =
      neutral(
          "load-tlast",
          OptionValues.onOrOff(),
          "With --load-bits, add s_prior_tlast, so that the core flags and ignores a set of the wrong length (default: on with --window).");

  /** Defines an option that {@link #decidesCounts}. */
  private static <T> Option<T> decisive(String name, OptionValues<T> values, String help) {
    return define(name, values, true, help);
  }

  /** Defines one that a result's identity can leave out. */
  private static <T> Option<T> neutral(String name, OptionValues<T> values, String help) {
    return define(name, values, false, help);
  }

  private static <T> Option<T> define(
      String name, OptionValues<T> values, boolean decidesCounts, String help) {
    Option<T> option = new Option<>(name, values, decidesCounts, help);
    ALL.add(option);
    return option;
  }

  /** Defines the option that turns a source of priors on, and gives the width of a prior. */
  private static Option<Integer> defineSource(
      String name, PriorSource source, boolean decidesCounts, String help) {
    Option<Integer> option =
        define(name, OptionValues.integer("B", 2, Byte.SIZE), decidesCounts, help);
    SOURCES.put(option, source);
    return option;
  }

  /** Returns the options that turn a source of priors on. */
  public static Set<Option<Integer>> priorSources() {
    return Collections.unmodifiableSet(SOURCES.keySet());
  }

  /** Returns the source that one of those turns on. */
  public PriorSource source() {
    return requireNonNull(SOURCES.get(this));
  }

  /** Returns every option, in the order of files and of help. */
  public static List<Option<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  public String flag() {
    return "--" + name;
  }

  /** Returns its key in JSON. */
  public String key() {
    return name.replace('-', '_');
  }
}
