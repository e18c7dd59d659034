package org.tannery.decoder;

import static org.tannery.InputException.require;

import java.util.List;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.problem.CssProblem;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.StreamProblem;

/**
 * Settles the options that only the rotating and wired shapes have: the early stop, the shared data
 * path, the pass on the sum and the pipeline. Each is left unset where it is off, so that such a
 * design and its results are the same as those of earlier releases.
 */
final class LatencyOptions {
  private static final List<DecoderOption<?>> ALL =
      List.of(
          DecoderOption.EARLY_STOP,
          DecoderOption.SHARED,
          DecoderOption.SUM_PASS,
          DecoderOption.PIPELINE);

  private LatencyOptions() {}

  /** Returns the chosen options with these four settled, for graphs that have been laid out. */
  static DecoderOptions resolved(
      DecoderOptions chosen, DecoderOptions given, Problem problem, List<Datapath> datapaths) {
    boolean accurate = given.preset() == Preset.ACCURATE;
    boolean early =
        given
            .find(DecoderOption.EARLY_STOP)
            .orElse(
                problem instanceof CssProblem
                    && (accurate || chosen.value(DecoderOption.LEGS) == 0)
                    && parallel(datapaths)
                    && datapaths.stream().anyMatch(path -> path.schedule().layers().size() > 1));
    boolean shared =
        given
            .find(DecoderOption.SHARED)
            .orElse((early || given.isOn(DecoderOption.SUM_PASS)) && alike(problem, datapaths));
    boolean sums =
        given
            .find(DecoderOption.SUM_PASS)
            .orElse(
                shared
                    && chosen.isOn(DecoderOption.JOINT)
                    && (accurate || Defaults.heavy(List.of(problem.graphs().get(0).checks()))));
    DecoderOptions resolved =
        chosen
            .with(DecoderOption.EARLY_STOP, early ? true : null)
            .with(DecoderOption.SHARED, shared ? true : null)
            .with(DecoderOption.SUM_PASS, sums ? true : null)
            .with(DecoderOption.PIPELINE, stages(given) > 1 ? stages(given) : null);
    requireSuits(resolved, problem, datapaths);
    return resolved;
  }

  /** Refuses resolved options that a design cannot have. */
  static void requireSuits(DecoderOptions resolved, Problem problem, List<Datapath> datapaths) {
    for (DecoderOption<?> option : ALL) {
      require(
          resolved.find(option).isEmpty() || parallel(datapaths),
          "%s needs the rotating or wired shape, and this core is %s; give --shape wired or rotating, or drop it",
          option.flag(),
          datapaths.get(0).shape().word());
    }
    require(
        !resolved.isOn(DecoderOption.EARLY_STOP) || !(problem instanceof StreamProblem),
        "a streaming core ends a window only between iterations; drop --early-stop or --window");
    require(
        !resolved.isOn(DecoderOption.SHARED) || alike(problem, datapaths),
        "--shared needs two equal matrices with the same fixed priors; drop it");
    require(
        !resolved.isOn(DecoderOption.SUM_PASS)
            || (resolved.isOn(DecoderOption.SHARED) && resolved.isOn(DecoderOption.JOINT)),
        "--sum-pass needs joint decoding of two equal matrices on a shared data path;"
            + " drop it, or --no-joint and --no-shared");
  }

  /** Returns the clocks of a layer. */
  static int stages(DecoderOptions options) {
    return options.find(DecoderOption.PIPELINE).orElse(1);
  }

  /** Returns the options for a reference decoder, which has none of these. */
  static DecoderOptions forReference(DecoderOptions given) {
    return given.only(DecoderOption.all().stream().filter(each -> !ALL.contains(each)).toList());
  }

  private static boolean parallel(List<Datapath> datapaths) {
    return datapaths.stream().allMatch(path -> path.shape().definition().parallel());
  }

  private static boolean alike(Problem problem, List<Datapath> datapaths) {
    return datapaths.size() == 2
        && datapaths.get(0).equals(datapaths.get(1))
        && problem.soft() == null;
  }
}
