package org.tannery.decoder.stored;

import static java.util.Objects.requireNonNull;
import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tannery.Progress;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.Code;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.microarchitecture.Datapath;
import org.tannery.decoder.options.BasesKind;
import org.tannery.decoder.options.ChecksKind;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.problem.DemProblem;

/** Recovers what a design knows of its code, for a core that was stored without it. */
public final class RecoveredCode {
  private static final String MEND = "give the code itself, or generate the core again";

  private RecoveredCode() {}

  /** Returns the code, with a warning if some of it may be missing. */
  public static Code of(Blueprint design, Progress progress) {
    String name = design.code();
    if (design.model().isPresent()) {
      boolean half =
          !design.streams()
              && design
                  .resolvedOptions()
                  .find(Option.BASES)
                  .equals(Optional.of(BasesKind.SEPARATE));
      progress.warn(
          "the core was stored without "
              + name
              + ", and its design may lack "
              + (half ? "the basis that has no observables, and " : "")
              + "the errors that no detector sees; "
              + MEND);
    }
    return design
        .problem()
        .match(
            css -> {
              require(
                  css.checks() == ChecksKind.BOTH,
                  "the core was stored without %s, and has only one of its two matrices; %s",
                  name,
                  MEND);
              return matrices(design);
            },
            classical ->
                matrices(design).withPunctured(requireNonNull(classical.soft()).punctured()),
            model -> model.errors() == null ? model(name, model) : model.errors().model(name),
            stream -> stream.model().unrolled(name, stream.rounds()));
  }

  /** A classical code's one matrix stands for both, as when it is read from one file. */
  private static CssCode matrices(Blueprint design) {
    List<Datapath> paths = design.microarchitecture().datapaths();
    return CssCode.of(
            design.code(),
            paths.get(0).graph().checks(),
            paths.get(paths.size() - 1).graph().checks())
        .withSymmetries(
            paths.stream()
                .map(Datapath::schedule)
                .map(
                    schedule ->
                        schedule.banking() == null
                            ? schedule.rotation()
                            : schedule.banking().symmetry())
                .filter(Objects::nonNull)
                .distinct()
                .toList());
  }

  /** The errors that are assumed in advance come back as one more mechanism, which is certain. */
  private static DetectorErrorModel model(String name, DemProblem problem) {
    Graph graph = problem.graph();
    List<Integer> flips = graph.readout().assumedFlips();
    int known = problem.probabilities().size();
    int count = known + (graph.assumedSyndrome().isEmpty() && flips.isEmpty() ? 0 : 1);
    BiFunction<SparseMatrix, List<Integer>, SparseMatrix> matrix =
        (byVariable, assumed) -> {
          int[][] columns =
              Arrays.copyOf(problem.byMechanism(byVariable).transpose().toArrays(), count);
          Arrays.fill(columns, known, count, assumed.stream().mapToInt(row -> row).toArray());
          return SparseMatrix.of(byVariable.rows(), columns).transpose();
        };
    return DetectorErrorModel.of(
        name,
        matrix.apply(graph.checks(), graph.assumedSyndrome()),
        matrix.apply(graph.observables(), flips),
        IntStream.range(0, count)
            .mapToDouble(m -> m < known ? problem.probability(m) : 1)
            .toArray());
  }
}
