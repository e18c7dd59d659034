package org.tannery.decoder.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.code.Code;

/**
 * Something that a decoder may have, and that {@link Combinations} has rules about.
 *
 * @param name what a refusal and the manual call it
 * @param option the option that asks for it; null for a kind of code
 * @param test tells whether some options have it for certain
 * @param statement says that it is there; %s stands for the code's name
 * @param mend says how to do without it
 */
public record Feature(
    String name,
    @Nullable Option<?> option,
    Predicate<OptionSet> test,
    String statement,
    String mend) {
  private static final List<Feature> ALL = new ArrayList<>();

  public static final Feature CSS = kind("a CSS code", "give a .dem file");
  public static final Feature MODEL = kind("a detector error model", "give a CSS code");
  public static final Feature CLASSICAL = on(Option.CLASSICAL);
  public static final Feature EBN0 = given(Option.EBN0);
  public static final Feature ONE_MATRIX =
      flag(Option.CHECKS, " x or z", checks -> checks != ChecksKind.BOTH);
  public static final Feature BOTH_MATRICES =
      flag(Option.CHECKS, " both", checks -> checks == ChecksKind.BOTH);
  public static final Feature JOINT = on(Option.JOINT);
  public static final Feature ERASURES = on(Option.ERASURES);
  public static final Feature BIAS = given(Option.BIAS);

  /** A classical decoder ignores the flag, with a warning. */
  public static final Feature SPLIT =
      define(
          "--bases",
          Option.BASES,
          options ->
              options.find(Option.BASES).orElse(BasesKind.WHOLE) != BasesKind.WHOLE
                  && !options.isOn(Option.CLASSICAL),
          "--bases is given",
          "drop --bases");

  /** Only the graph tells, since no error of a model need flip both bases. */
  public static final Feature COUPLED =
      define(
          "--bases coupled",
          Option.BASES,
          options -> false,
          "the bases of %s are coupled",
          "give --bases separate");

  public static final Feature WINDOW = given(Option.WINDOW);
  public static final Feature COMMIT = given(Option.COMMIT);
  public static final Feature QUEUE = given(Option.QUEUE);
  public static final Feature ROUND_CYCLES = given(Option.ROUND_CYCLES);
  public static final Feature DEFER = on(Option.DEFER);
  public static final Feature WARM_START = on(Option.WARM_START);

  /** One for each of {@link Option#priorSources}. */
  public static final List<Feature> SOURCES =
      Option.priorSources().stream().map(Feature::given).toList();

  public static final Feature LEAST_PRIOR =
      flag(Option.LEAST_PRIOR, " above 0", least -> least > 0);
  public static final Feature LEGS = flag(Option.LEGS, "", legs -> legs > 0);
  public static final Feature SOLUTIONS = flag(Option.SOLUTIONS, "", solutions -> solutions > 1);
  public static final Feature VOTE = on(Option.VOTE);
  public static final Feature ROTATING = shape(ShapeKind.ROTATING);
  public static final Feature WIRED = shape(ShapeKind.WIRED);
  public static final Feature FOLDED = shape(ShapeKind.FOLDED);
  public static final Feature BANKED = shape(ShapeKind.BANKED);
  public static final Feature RING = shape(ShapeKind.RING);
  public static final Feature WIDE_LAYERS = flag(Option.LAYER_SIZE, " above 1", size -> size > 1);
  public static final Feature EARLY_STOP = on(Option.EARLY_STOP);
  public static final Feature SHARED = on(Option.SHARED);
  public static final Feature SUM_PASS = on(Option.SUM_PASS);
  public static final Feature PIPELINE = flag(Option.PIPELINE, "", stages -> stages > 1);
  public static final Feature TLAST =
      define(
          "--tlast",
          Option.TLAST,
          options -> options.has(Option.TLAST),
          "--tlast or --no-tlast is given",
          "drop --tlast or --no-tlast");

  public static final Feature CONFIDENCE = on(Option.CONFIDENCE);
  public static final Feature MEASUREMENTS = on(Option.MEASUREMENTS);
  public static final Feature HERALDS = on(Option.HERALDS);
  public static final Feature READOUT_BITS = given(Option.READOUT_BITS);
  public static final Feature LOAD_TLAST = on(Option.LOAD_TLAST);

  private static Feature define(
      String name,
      @Nullable Option<?> option,
      Predicate<OptionSet> test,
      String statement,
      String mend) {
    Feature feature = new Feature(name, option, test, statement, mend);
    ALL.add(feature);
    return feature;
  }

  private static Feature kind(String name, String mend) {
    return define(name, null, options -> false, "%s is " + name, mend);
  }

  private static <T> Feature flag(Option<T> option, String values, Predicate<T> test) {
    String name = option.flag() + values;
    return define(
        name,
        option,
        options -> options.find(option).filter(test).isPresent(),
        name + " is given",
        "drop " + option.flag());
  }

  private static Feature given(Option<?> option) {
    return flag(option, "", value -> true);
  }

  private static Feature on(Option<Boolean> option) {
    return flag(option, "", value -> value);
  }

  /** A layer size of 1 means the folded shape, unless another is named. */
  private static Feature shape(ShapeKind shape) {
    boolean folded = shape == ShapeKind.FOLDED;
    return define(
        "the " + shape.word() + " shape",
        Option.SHAPE,
        options ->
            options
                .find(Option.SHAPE)
                .map(shape::equals)
                .orElse(folded && options.find(Option.LAYER_SIZE).orElse(0) == 1),
        "this core is " + shape.word(),
        folded ? "give a --layer-size above 1 and another --shape" : "use another --shape");
  }

  public static List<Feature> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** Returns those that some options have for certain. */
  public static Stream<Feature> in(OptionSet options) {
    return ALL.stream().filter(feature -> feature.test.test(options));
  }

  public static Feature of(Code code) {
    return code.match(css -> CSS, model -> MODEL);
  }

  @Override
  public String toString() {
    return name;
  }
}
