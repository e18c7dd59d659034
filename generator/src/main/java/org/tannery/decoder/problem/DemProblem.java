package org.tannery.decoder.problem;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.SparseMatrix;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.graph.Coupling;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.graph.Priors;
import org.tannery.decoder.mechanisms.BasisSplit;
import org.tannery.decoder.mechanisms.Marginals;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.mechanisms.PriorRange;
import org.tannery.decoder.mechanisms.Quantizer;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.rounds.RoundErrors;
import org.tannery.decoder.side.Cue;
import org.tannery.decoder.side.QuietModel;
import org.tannery.decoder.side.SideLinks;
import org.tannery.decoder.side.SideModel;

/**
 * Predicting the observable flips of a detector error model. The detectors are the checks. The
 * variables are its {@link Mechanisms error mechanisms}, or their parts in a {@link BasisSplit}.
 *
 * @param graph the one graph
 * @param probabilities the probability of each mechanism; empty if there is none to guess
 * @param parts a row for each mechanism, with the variables that it flips; null if each mechanism
 *     is a variable
 * @param errors those that its shots have. It is null if they are just the mechanisms above, which
 *     leave out heralds and soft readout.
 */
public record DemProblem(
    Graph graph,
    List<Double> probabilities,
    @Nullable SparseMatrix parts,
    @Nullable RoundErrors errors)
    implements ModelProblem {
  /** Poses the problem for a whole model, with priors in a range. */
  public static DemProblem whole(DetectorErrorModel model, PriorRange range) {
    Mechanisms mechanisms = new Mechanisms(model);
    List<Double> p = mechanisms.probabilities();
    Priors priors = new Priors.PerVariable(Quantizer.of(p, range).priors(p));
    return new DemProblem(
        mechanisms.graph(mechanisms.effects(), priors, Coupling.NONE, new BitSet()), p, null, null);
  }

  /** Likewise poses the problem for a model's two bases, which are coupled or separate. */
  public static DemProblem split(BasisSplit split, boolean coupled, PriorRange range) {
    Graph graph = coupled ? split.coupled(range) : split.separate(range);
    List<Double> p = split.mechanisms().probabilities();
    int kept = graph.variables();
    return new DemProblem(
        graph,
        p,
        SparseMatrix.generate(p.size(), kept, m -> split.parts(m).filter(v -> v < kept)),
        null);
  }

  /**
   * Gives the problem of a quiet model its side information, and has it follow any loaded priors.
   *
   * @param whole the model before that was taken out
   */
  public DemProblem live(DetectorErrorModel whole, SideModel side, PriorRange range) {
    QuietModel quiet = side.quiet();
    SideLinks links = side.links(quiet.heralds(), Quantizer.of(marginals().probabilities(), range));
    List<List<Cue>> cues = quiet.cues(variables(), this::variables);
    for (int v = 0; v < cues.size(); v++) {
      for (Cue cue : cues.get(v)) {
        links.add(v, 0, cue, Presence.ALWAYS);
      }
    }
    LivePriors live = new LivePriors(range.least(), range.largest(), null, links.of(graph, 1));
    DemProblem linked =
        new DemProblem(
            graph.withUntested(quiet.heralds()).withLive(live), probabilities, parts, null);
    return quiet.isWhole() ? linked : linked.withErrorsOf(whole);
  }

  /** Returns this problem with the shots of another model that has the same detectors. */
  public DemProblem withErrorsOf(DetectorErrorModel model) {
    return new DemProblem(graph, probabilities, parts, RoundErrors.of(model));
  }

  @Override
  public DetectorErrorModel shots() {
    return requireNonNull(errors).model("");
  }

  public double probability(int mechanism) {
    return probabilities.isEmpty() ? 0 : probabilities.get(mechanism);
  }

  public int[] variables(int mechanism) {
    return parts == null ? new int[] {mechanism} : parts.row(mechanism);
  }

  @Override
  public double meanProbability() {
    return probabilities.stream().mapToDouble(each -> each).average().orElse(1);
  }

  @Override
  public DemProblem withPriors(List<Integer> priors) {
    return new DemProblem(graph.withPriors(priors, parts != null), probabilities, parts, errors);
  }

  @Override
  public DemProblem withSoft(SoftFormat format) {
    return new DemProblem(graph.withSoft(format), probabilities, parts, errors);
  }

  /** Returns the log-likelihood ratio of the median variable, which {@code --prior} stands for. */
  public double medianLlr() {
    return Quantizer.medianLlr(marginals().probabilities());
  }

  /** Turns a matrix with a column for each variable into one with a column for each mechanism. */
  public SparseMatrix byMechanism(SparseMatrix byVariable) {
    if (parts == null) {
      return byVariable;
    }
    int[][] columns = byVariable.transpose().toArrays();
    int[][] sums = parts.toArrays();
    for (int m = 0; m < sums.length; m++) {
      BitSet sum = new BitSet();
      Arrays.stream(sums[m]).forEach(v -> Arrays.stream(columns[v]).forEach(sum::flip));
      sums[m] = sum.stream().toArray();
    }
    return SparseMatrix.of(byVariable.rows(), sums).transpose();
  }

  /** Returns the likelihood of each variable. */
  public Marginals marginals() {
    return new Marginals(variables(), m -> IntStream.of(variables(m)), probabilities);
  }

  @Override
  public <T> T match(
      Function<CodeCapacityProblem, T> css,
      Function<ClassicalProblem, T> classical,
      Function<DemProblem, T> model,
      Function<StreamProblem, T> stream) {
    return model.apply(this);
  }
}
