package org.tannery.decoder.window;

import static org.tannery.InputException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.graph.Coupling;
import org.tannery.decoder.graph.Deferral;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.LivePriors;
import org.tannery.decoder.graph.Priors;
import org.tannery.decoder.graph.Readout;
import org.tannery.decoder.graph.Sliding;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.mechanisms.Mechanisms;
import org.tannery.decoder.mechanisms.PriorRange;
import org.tannery.decoder.mechanisms.Quantizer;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.decoder.problem.DemProblem;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.RepeatingModel;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.side.SideLinks;
import org.tannery.decoder.side.SideModel;
import org.tannery.decoder.window.WindowCut.Variable;

/** Poses the {@link StreamProblem} of a repeating model, for one size of window. */
public final class Windows {
  private final RepeatingModel model;
  private final int window;
  private final int commit;
  private final int middle;
  private final Rounds length;
  private final DetectorErrorModel experiment;

  /** Refuses a window that is longer than the model. */
  public Windows(String name, RepeatingModel model, int window, int commit) {
    Rounds rounds = model.rounds();
    require(
        window <= rounds.count(),
        "%s has too few rounds for --window %d: it has %s; give a window of at most %d, or a longer model",
        name,
        window,
        rounds.text(),
        rounds.count());
    this.model = model;
    this.window = window;
    this.commit = commit;
    RepeatingModel ends = model.shortened(window, commit);
    middle = ends.opening().size() + model.reach();
    length = rounds.withMeasured(middle + window + ends.closing().size() - 1L);
    experiment = ends.unrolled(name, length);
  }

  public RepeatingModel model() {
    return model;
  }

  /** Returns the checks of the window's graph. */
  public int checks() {
    return window * length.size();
  }

  /** Returns a model that is long enough to have a first, a middle and a last window. */
  public DetectorErrorModel experiment() {
    return experiment;
  }

  /** Returns the rounds of that model. */
  public Rounds length() {
    return length;
  }

  /**
   * Cuts the window out of the problem of that model without its side information, and gives it
   * priors in a range.
   *
   * @param resolved says whether it defers, starts warm and loads priors
   */
  public StreamProblem pose(
      DemProblem block, SideModel side, boolean coupled, PriorRange range, OptionSet resolved) {
    WindowCut cut = new WindowCut(block, length, middle, window);
    require(
        commit + cut.reach() <= window,
        "an error of %s can span %d rounds, so a window must be at least %d longer than its commit;"
            + " give --window %d or more with --commit %d",
        experiment.name(),
        cut.reach() + 1,
        cut.reach(),
        commit + cut.reach(),
        commit);
    List<Variable> variables = cut.variables;
    int start = length.byPosition()[middle * length.size()];
    int checks = checks();
    BitSet untested = block.graph().untested().get(start, start + checks);
    Successions next = new Successions(variables, untested, length.size(), commit);
    Deferral deferral =
        resolved.isOn(Option.DEFER) ? next.deferral(resolved.has(Option.ROUND_CYCLES)) : null;
    if (deferral != null) {
      cut.addForgetting(deferral.receivers());
    }
    Quantizer scale = Quantizer.of(block.marginals().probabilities(), range);
    List<Integer> priors = new ArrayList<>();
    List<Integer> weights = new ArrayList<>();
    for (Variable variable : variables) {
      double llr = Mechanisms.llr(variable.probability);
      int prior = scale.prior(coupled ? variable.unaided : llr);
      priors.add(prior);
      weights.add(
          untested.get(variable.effect.detectors()[0]) ? 0 : Math.min(prior, scale.steps(llr)));
    }
    Coupling coupling =
        new Coupling(variables.stream().map(variable -> scale.partners(variable.aided)).toList())
            .below(priors);
    // Only a bias can give a kept variable its own prior back.
    boolean warm =
        resolved.isOn(Option.WARM_START) && (resolved.value(Option.LEGS) > 0 || coupling.exists());
    List<Integer> carried =
        variables.stream()
            .filter(this::commits)
            .flatMapToInt(variable -> carry(variable, deferral))
            .distinct()
            .sorted()
            .boxed()
            .toList();
    // The stop test takes in half of the rounds that look ahead, and all that the carry can reach.
    int settled = commit + Math.max(cut.reach(), (window - commit) / 2);
    List<Effect> columns =
        variables.stream()
            .map(v -> new Effect(v.effect.detectors(), result(v, carried, deferral)))
            .toList();
    int resultBits = 2 * model.observables() + carried.size();
    Graph graph =
        new Graph(
            Effect.matrix(checks, columns, Effect::detectors),
            new Priors.PerVariable(priors, weights),
            new Readout.Observables(
                Effect.matrix(resultBits, columns, Effect::observables), List.of()),
            List.of(),
            coupling,
            untested,
            new Sliding(
                variables.stream().map(each -> each.presence).toList(),
                settled * length.size(),
                deferral,
                warm ? next.warmStart(range.least()) : null),
            null,
            null);
    return new StreamProblem(
        side.quiet().isWhole() && !resolved.has(Option.LOAD_BITS)
            ? graph
            : live(graph, variables, block, side, scale, resolved),
        model,
        commit,
        carried);
  }

  private Graph live(
      Graph graph,
      List<Variable> variables,
      DemProblem block,
      SideModel side,
      Quantizer scale,
      OptionSet resolved) {
    WindowSources sources = new WindowSources(variables, length, window);
    BitSet heralds = sources.places(side.quiet());
    SideLinks links = side.links(heralds, scale);
    sources.link(side.quiet().cues(block.variables(), block::variables), side.results(), links);
    int loadable =
        resolved
            .find(Option.LOAD_BITS)
            .map(bits -> (1 << (bits - 1)) - 1)
            .orElse(Integer.MAX_VALUE);
    return graph
        .withUntested(
            BitSets.of(IntStream.range(0, checks()).filter(c -> heralds.get(c % length.size()))))
        .withLive(
            new LivePriors(
                scale.range().least(),
                Math.min(loadable, scale.range().largest()),
                resolved.has(Option.LOAD_BITS) ? sources.slots() : null,
                links.of(graph, window)));
  }

  private boolean commits(Variable variable) {
    return StreamProblem.commits(
        variable.effect.detectors()[0], variable.presence, commit * length.size());
  }

  /**
   * Returns the checks that a committed flip changes in the rounds that stay. With a deferral, that
   * includes those to which its committed checks hand their events.
   */
  private IntStream carry(Variable variable, @Nullable Deferral deferral) {
    BitSet changed = new BitSet();
    Arrays.stream(variable.effect.detectors())
        .map(check -> deferral == null ? check : deferral.target(check))
        .filter(check -> check >= commit * length.size())
        .forEach(changed::flip);
    return changed.stream();
  }

  /** Returns the bits of the result that a variable flips. */
  private int[] result(Variable variable, List<Integer> carried, @Nullable Deferral deferral) {
    int observables = model.observables();
    IntStream flipped = Arrays.stream(variable.effect.observables());
    if (!commits(variable)) {
      return flipped
          .filter(bit -> variable.presence.last())
          .map(bit -> observables + bit)
          .toArray();
    }
    IntStream carry =
        carry(variable, deferral).map(check -> Collections.binarySearch(carried, check));
    return IntStream.concat(flipped, carry.map(bit -> 2 * observables + bit)).toArray();
  }
}
