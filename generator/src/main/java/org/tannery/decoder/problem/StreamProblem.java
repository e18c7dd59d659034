package org.tannery.decoder.problem;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tannery.algebra.BitSets;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.graph.Deferral;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.graph.Presence;
import org.tannery.decoder.graph.PriorSlots;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.decoder.rounds.RepeatingModel;
import org.tannery.decoder.rounds.Round;
import org.tannery.decoder.rounds.RoundWarnings;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.rounds.ShotRounds;
import org.tannery.io.Text;

/**
 * Predicting the observable flips of an experiment of any length, through a sliding window.
 *
 * <p>The graph's checks are the {@link Rounds positions} of the window's rounds. Once a window is
 * decoded, the flips that start in its first rounds are committed, and it moves on by those rounds.
 * So its result has three parts: the observables that the committed flips change, those that the
 * other flips change, and the carry. The carry is what the committed flips do to the detectors that
 * stay in the window, which under a {@link Deferral} includes the events that are handed on.
 *
 * <p>A frame of this problem is a whole shot of the model, so its lengths are not the graph's.
 *
 * @param graph the window's graph
 * @param model the experiment
 * @param commit the rounds that each window commits
 * @param carried the check that each bit of the carry flips
 */
public record StreamProblem(Graph graph, RepeatingModel model, int commit, List<Integer> carried)
    implements ModelProblem {
  public Rounds rounds() {
    return model.rounds();
  }

  /** Returns this problem for a longer or a shorter experiment with the same windows. */
  public StreamProblem withModel(RepeatingModel other) {
    return new StreamProblem(graph, other, commit, carried);
  }

  /** Returns the rounds in a window. */
  public int window() {
    return graph.syndromeBits() / rounds().size();
  }

  /** Returns a middle window as a model, with every mechanism as it is and no bases split. */
  public DetectorErrorModel asModel(String name) {
    return model.window(name, window(), commit);
  }

  /** Describes the window in a phrase. */
  public String text() {
    return Text.format(
        "%d rounds, moving on by %d, with %,d variables and %,d edges",
        window(), commit, graph.variables(), edges());
  }

  /** Returns what the user should know of how well the window suits the model. */
  public List<String> warnings() {
    return RoundWarnings.of(model, commit);
  }

  /** Returns the windows that an experiment takes. */
  public long windows(Rounds length) {
    return 1 + (Math.max(0, length.count() - window()) + commit - 1) / commit;
  }

  /**
   * Returns the position at which a window of the model starts. The last one ends with the final
   * readout.
   */
  public int start(int index) {
    return (int) Math.min((long) index * commit, rounds().count() - window()) * rounds().size();
  }

  /** Returns the variables that do not exist in a window. */
  public BitSet absent(boolean first, boolean last, boolean forgets) {
    return BitSets.of(
        IntStream.range(0, graph.variables())
            .filter(v -> !graph.presence(v).in(first, last, forgets)));
  }

  /** Returns the variables whose flips are final in every window, and not only in the last. */
  public BitSet committed() {
    int[][] columns = graph.checks().transpose().toArrays();
    return BitSets.of(
        IntStream.range(0, columns.length)
            .filter(v -> commits(columns[v][0], graph.presence(v), commit * rounds().size())));
  }

  /**
   * No later window could explain an error that exists only at the start of a stream, or a
   * forgotten past.
   */
  public static boolean commits(int firstCheck, Presence presence, int committedChecks) {
    return firstCheck < committedChecks
        || (presence.first() && !presence.middle())
        || presence.forgetting();
  }

  @Override
  public DetectorErrorModel shots() {
    return model.unrolled("", rounds());
  }

  @Override
  public double meanProbability() {
    return model.middle().probabilities().stream().mapToDouble(p -> p).average().orElse(1);
  }

  @Override
  public StreamProblem withPriors(List<Integer> priors) {
    return new StreamProblem(
        graph.withPriors(priors, graph.coupling().exists()), model, commit, carried);
  }

  @Override
  public StreamProblem withSoft(SoftFormat format) {
    return new StreamProblem(graph.withSoft(format), model, commit, carried);
  }

  /** Returns the rounds of a whole shot. */
  public Supplier<Round> rounds(Frame shot) {
    ShotRounds events = ShotRounds.of(rounds(), shot.syndrome());
    SideInformation side = side();
    if (side == null) {
      return events;
    }
    IntFunction<BitSet> doubts = ShotRounds.pieces(shot.doubts());
    return () -> {
      Round round = events.get();
      return new Round(round.bits(), round.last(), doubts.apply(side.doubtBits()));
    };
  }

  /** Returns the checks of the window that a load switches off, which names them in one round. */
  public BitSet off(@Nullable SoftInput loaded) {
    BitSet checks = new BitSet(0);
    for (int round = 0; loaded != null && !loaded.off().isEmpty() && round < window(); round++) {
      checks = BitSets.joined(checks, round * rounds().size(), loaded.off());
    }
    return checks;
  }

  @Override
  public int priorCount() {
    PriorSlots slots = graph.slots();
    return slots == null ? 0 : slots.variables().size();
  }

  /**
   * A load has a prior for each slot, then any raise for each, and last a switch for each place of
   * a round.
   */
  @Override
  public int priorBits() {
    return soft() == null ? 0 : firstSwitch() + rounds().size();
  }

  private int firstRaise() {
    return priorCount() * requireNonNull(soft()).bits();
  }

  private int raises() {
    return graph.raises() ? priorCount() : 0;
  }

  private int firstSwitch() {
    return firstRaise() + raises() * PriorSlots.RAISE_BITS;
  }

  @Override
  public SoftInput ownPriors() {
    List<Integer> variables = requireNonNull(graph.slots()).variables();
    return requireNonNull(soft())
        .input(priorCount(), slot -> graph.priors().of(variables.get(slot)));
  }

  @Override
  public BitSet pack(SoftInput priors) {
    BitSet raised = BitSets.ofFields(raises(), PriorSlots.RAISE_BITS, priors::raise);
    return BitSets.joined(
        BitSets.joined(ModelProblem.super.pack(priors), firstRaise(), raised),
        firstSwitch(),
        priors.off());
  }

  @Override
  public SoftInput unpack(BitSet word) {
    int[] fields =
        BitSets.fields(word.get(firstRaise(), firstSwitch()), raises(), PriorSlots.RAISE_BITS);
    return ModelProblem.super
        .unpack(word)
        .raising(SoftInput.table(fields.length, slot -> fields[slot]))
        .switchingOff(word.get(firstSwitch(), priorBits()));
  }

  @Override
  public List<Field> priorFields(int low) {
    return Stream.of(
            new Field(
                "priors of one round, " + requireNonNull(soft()).bits() + " bits each",
                low,
                firstRaise()),
            new Field(
                "the raises of what their partners give, " + PriorSlots.RAISE_BITS + " bits each",
                low + firstRaise(),
                firstSwitch() - firstRaise()),
            new Field(
                "a 1 for each detector of a round that is off",
                low + firstSwitch(),
                rounds().size()))
        .filter(field -> field.bits() > 0)
        .toList();
  }

  @Override
  public int syndromeBits() {
    return Math.toIntExact(rounds().detectors());
  }

  @Override
  public int resultBits() {
    return model.observables();
  }

  @Override
  public int inputBits() {
    return rounds().size();
  }

  @Override
  public List<Field> inputFields() {
    return List.of(new Field("the detectors of one round", 0, inputBits()));
  }

  @Override
  public List<Field> outputFields() {
    return List.of(new Field("observable flips so far", 0, resultBits()));
  }

  @Override
  public <T> T match(
      Function<CodeCapacityProblem, T> css,
      Function<ClassicalProblem, T> classical,
      Function<DemProblem, T> model,
      Function<StreamProblem, T> stream) {
    return stream.apply(this);
  }
}
