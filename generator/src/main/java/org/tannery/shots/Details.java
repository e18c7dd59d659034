package org.tannery.shots;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tannery.code.Code;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.algorithm.Pass;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Answer;
import org.tannery.decoder.noise.FailureRule;
import org.tannery.decoder.noise.Shot;
import org.tannery.decoder.problem.Frame;

/**
 * Writes a CSV row on each shot, by which users can post-select. docs/reference/files.md has the
 * columns.
 */
final class Details {
  private static final String HEADER =
      "shot,converged,iterations,cycles,weight,gap,flips,confidence\n";

  private final Blueprint design;
  private final FailureRule rule;
  private final OutputStream out;
  private final Function<Answer, BitSet> flips;
  private final List<UnaryOperator<BitSet>> readouts;
  private long shot;

  Details(Code code, Blueprint design, OutputStream out) throws IOException {
    this.design = design;
    rule = FailureRule.of(code, design);
    this.out = out;
    flips =
        design
            .problem()
            .match(
                css -> Answer::correction,
                classical -> Answer::correction,
                block -> new Explainer((DetectorErrorModel) code, block)::mechanisms,
                stream -> mechanisms(new WindowExplainer((DetectorErrorModel) code, stream)));
    readouts = design.problem().graphs().stream().map(graph -> graph.readout().function()).toList();
    out.write(HEADER.getBytes(US_ASCII));
  }

  private static Function<Answer, BitSet> mechanisms(WindowExplainer explainer) {
    return answer -> explainer.mechanisms(answer.passes().stream().map(Pass::flipped).toList());
  }

  void write(Answer answer) throws IOException {

    OptionalInt gap = gap(answer);
    writeRow(
        out,
        shot++,
        answer.converged() ? 1 : 0,
        answer.iterations(),
        cycles(answer),
        answer.passes().stream().mapToInt(Pass::weight).sum(),
        gap.isPresent() ? gap.getAsInt() : "",
        flips.apply(answer).stream().mapToObj(Integer::toString).collect(joining(" ")),
        answer.confidence());
  }

  /** Every row has a confidence, but a core that gives none spends no clocks on a review. */
  private long cycles(Answer answer) {
    long reviewed = answer.passes().get(0).review().iterations();
    return answer.cycles()
        - (design.algorithm().rates() ? 0 : reviewed * design.cyclesPerIteration());
  }

  /** Writes a row of cells that need no quotes. */
  static void writeRow(OutputStream out, Object... cells) throws IOException {
    out.write(
        Stream.of(cells).map(String::valueOf).collect(joining(",", "", "\n")).getBytes(US_ASCII));
  }

  /** Returns how much heavier the lightest solution is that would have had another effect. */
  private OptionalInt gap(Answer answer) {
    return IntStream.range(0, answer.passes().size())
        .flatMap(
            graph -> {
              Pass pass = answer.passes().get(graph);
              return pass.others().stream()
                  .filter(other -> differs(answer, graph, other.flipped()))
                  .mapToInt(other -> other.weight() - pass.weight());
            })
        .min();
  }

  /** Tells whether other flips in one graph would fail if the decoding were the truth. */
  private boolean differs(Answer decoding, int graph, BitSet flipped) {
    int low = design.problem().outputFields().get(graph).low();
    BitSet other = (BitSet) decoding.correction().clone();
    other.clear(low, low + design.problem().graphs().get(graph).resultBits());
    readouts.get(graph).apply(flipped).stream().forEach(bit -> other.set(low + bit));
    return rule.fails(new Shot(Frame.of(new BitSet()), decoding.correction()), Answer.of(other));
  }
}
