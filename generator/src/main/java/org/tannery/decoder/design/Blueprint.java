package org.tannery.decoder.design;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tannery.code.Measurements;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.measurements.FrameBits;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.microarchitecture.FrameLayout;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.microarchitecture.Widths;
import org.tannery.decoder.options.ChecksKind;
import org.tannery.decoder.options.Combinations;
import org.tannery.decoder.options.Feature;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.problem.ClassicalProblem;
import org.tannery.decoder.problem.ModelProblem;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.StreamProblem;

/**
 * Everything about one decoder. The public {@code Design} wraps it.
 *
 * @param code the code's name
 * @param options the options as they were given
 * @param resolvedOptions the options with the defaults filled in. The shape and the layer size
 *     appear only if they were given, because each matrix gets its own.
 * @param problem what is decoded
 * @param algorithm how it is decoded
 * @param microarchitecture how the hardware does it
 * @param remarks why the designer chose as it did, by topic
 * @param loaded the priors that software decodes with, as if the core had loaded them; null for its
 *     own
 */
public record Blueprint(
    String code,
    OptionSet options,
    OptionSet resolvedOptions,
    Problem problem,
    Algorithm algorithm,
    Microarchitecture microarchitecture,
    Map<String, String> remarks,
    @Nullable SoftInput loaded) {
  /** The topic of the remark that holds the warnings about a design, one to a line. */
  public static final String WEAKNESS = "warning";

  /** Refuses what cannot be combined, whether the user, the defaults or a stored file chose it. */
  public Blueprint {
    Combinations.require(code, features(resolvedOptions, problem, microarchitecture));
  }

  /** Makes a design that has loaded nothing. */
  public Blueprint(
      String code,
      OptionSet options,
      OptionSet resolvedOptions,
      Problem problem,
      Algorithm algorithm,
      Microarchitecture microarchitecture,
      Map<String, String> remarks) {
    this(code, options, resolvedOptions, problem, algorithm, microarchitecture, remarks, null);
  }

  public Blueprint withLoaded(@Nullable SoftInput priors) {
    return new Blueprint(
        code, options, resolvedOptions, problem, algorithm, microarchitecture, remarks, priors);
  }

  public Set<Feature> features() {
    return features(resolvedOptions, problem, microarchitecture);
  }

  private static Set<Feature> features(
      OptionSet resolved, Problem problem, Microarchitecture hardware) {
    Set<Feature> features = new HashSet<>();
    features.add(model(problem).isPresent() ? Feature.MODEL : Feature.CSS);
    for (Datapath path : hardware.datapaths()) {
      Feature.in(resolved.with(Option.SHAPE, path.shape())).forEach(features::add);
      if (path.graph().coupling().exists()) {
        features.add(Feature.COUPLED);
      }
    }
    return features;
  }

  /** Returns its problem if that comes from a detector error model. */
  public Optional<ModelProblem> model() {
    return model(problem);
  }

  private static Optional<ModelProblem> model(Problem problem) {
    return problem.match(
        css -> Optional.empty(), classical -> Optional.empty(), Optional::of, Optional::of);
  }

  /** Returns its problem if it decodes a classical code. */
  public Optional<ClassicalProblem> classical() {
    return problem.match(
        css -> Optional.empty(), Optional::of, dem -> Optional.empty(), stream -> Optional.empty());
  }

  public int syndromeBits() {
    return problem.syndromeBits();
  }

  /** Returns the length of an erasure mask, which is 0 unless erasures are on. */
  public int erasureBits() {
    return problem.erasureBits();
  }

  public int correctionBits() {
    return problem.resultBits();
  }

  /** Returns the clocks per iteration. With two matrices, it is those of the slower one. */
  public int cyclesPerIteration() {
    return microarchitecture.cyclesPerIteration();
  }

  /** Returns the latency of a frame, or of a window, that reaches every limit. */
  public long worstCycles() {
    return microarchitecture.worstCycles(algorithm);
  }

  /** Returns the warnings that are about the core itself, and are stored with it. */
  public List<String> weaknesses() {
    return remarks.getOrDefault(WEAKNESS, "").lines().toList();
  }

  /** Returns this design with one more of those. */
  public Blueprint withWeakness(String text) {
    Map<String, String> more = new TreeMap<>(remarks);
    more.merge(WEAKNESS, text, (before, added) -> before + "\n" + added);
    return new Blueprint(
        code,
        options,
        resolvedOptions,
        problem,
        algorithm,
        microarchitecture,
        Collections.unmodifiableMap(more),
        loaded);
  }

  /**
   * Returns this design for a software engine that does or does not rate its answers, whatever the
   * core does.
   */
  public Blueprint rating(boolean on) {
    return new Blueprint(
        code,
        options,
        resolvedOptions,
        problem,
        algorithm.rating(on),
        microarchitecture,
        remarks,
        loaded);
  }

  /** Returns the resolved value of an option that has a default. */
  public <T> T option(Option<T> option) {
    return resolvedOptions.value(option);
  }

  /** Returns which matrices of a CSS code are decoded. */
  public ChecksKind checks() {
    return option(Option.CHECKS);
  }

  /** Returns the prefix of the Verilog modules. */
  public String prefix() {
    return resolvedOptions.prefix();
  }

  /** Tells whether it decodes through a sliding window. */
  public boolean streams() {
    return microarchitecture.streaming() != null;
  }

  /** Returns its problem if it {@link #streams}. */
  public Optional<StreamProblem> stream() {
    return Optional.ofNullable(microarchitecture.streaming()).map(Streaming::problem);
  }

  public String top() {
    return top(resolvedOptions);
  }

  /** Returns the name of the top module of any design with these options. */
  public static String top(OptionSet options) {
    return options.prefix() + "_decoder";
  }

  /** Returns the queue and the cap of a design that {@link #streams}. */
  public Streaming streaming() {
    return requireNonNull(microarchitecture.streaming());
  }

  /** Returns how it forms detectors, or null if it is given them. */
  public @Nullable Measurements measurements() {
    return microarchitecture.measurements();
  }

  /** Says what each bit of its frames measures. The list is empty unless it takes raw results. */
  public List<FrameBits> measuredBits() {
    Measurements raw = measurements();
    return raw == null ? List.of() : FrameBits.of(raw, framesPerShot());
  }

  /** Returns the frames in a shot of its own model or code. */
  public long framesPerShot() {
    return stream().map(own -> own.rounds().count()).orElse(1L);
  }

  public FrameLayout frames() {
    return new FrameLayout(problem, measurements());
  }

  /** Returns how a set of priors crosses the port that loads it. */
  public Framing priorFraming() {
    return Framing.of(problem.priorBits(), option(Option.DATA_WIDTH));
  }

  /** Returns the widths of the numbers in the hardware. */
  public Widths widths() {
    return microarchitecture.widths();
  }
}
