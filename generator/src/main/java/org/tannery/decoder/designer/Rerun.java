package org.tannery.decoder.designer;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.Progress;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.Code;
import org.tannery.decoder.calibration.NewerModel;
import org.tannery.decoder.calibration.Recalibration;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.problem.CodeCapacityProblem;
import org.tannery.decoder.problem.Problem;

/**
 * A finished design, set up for the shots of another code. It has loaded that code's priors if it
 * takes any.
 *
 * @param code that code, with the design's numbers for its detectors
 * @param numbers that number for each detector of the code as it was given; empty if they are all
 *     the same
 */
public record Rerun(Blueprint design, Code code, List<Integer> numbers) {
  /**
   * Refuses a code of another experiment.
   *
   * @param own gives the design's own code, or null if that is not known
   */
  public static Rerun of(
      Blueprint core, Supplier<@Nullable Code> own, Code code, Progress progress) {
    if (core.model().isEmpty()) {
      List<SparseMatrix> decoded = core.problem().graphs().stream().map(Graph::checks).toList();
      require(
          code.match(
              css -> CodeCapacityProblem.matrices(css, core.checks()).equals(decoded),
              model -> false),
          "%s has other checks than %s, which the core decodes; give that code, or generate a new core",
          code.name(),
          core.code());
      return new Rerun(core, code, List.of());
    }
    NewerModel newer = NewerModel.of(core, own, code, progress);
    Problem problem =
        core.problem()
            .match(
                css -> css,
                classical -> classical,
                block -> block.withErrorsOf(newer.model()),
                stream -> stream.withModel(requireNonNull(newer.rounds())));
    Blueprint design =
        Hardware.withProblem(core, problem, newer.measurements())
            .withLoaded(
                problem.soft() == null ? null : Recalibration.priors(core, newer, progress));
    return new Rerun(
        design,
        newer.model(),
        newer.numbers().size() == design.syndromeBits() ? List.of() : newer.numbers());
  }
}
