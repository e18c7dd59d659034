package org.tannery.decoder.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tannery.algebra.BitSets;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.DecoderOptions;
import org.tannery.decoder.Drafts;
import org.tannery.decoder.Memories;
import org.tannery.decoder.defaults.Defaults;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.designer.IdleOptions;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.options.BasesKind;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.options.OptionSet;
import org.tannery.family.Codes;

class VoteTest {
  private static DetectorErrorModel surface(double p) {
    return Memories.ofSingleQubits(Codes.named("hgp:a=rep3"), 4, p);
  }

  /** Each letter is a leg's solution after the first: F flips the observable, and N does not. */
  @ParameterizedTest
  @CsvSource({"FFF, 3, F", "FNFFF, 5, F", "FFNNNNN, 7, N", "NFFNNFNFF, 9, F", "NNNFFFFFF, 3, N"})
  void theAnswerThatFirstLeadsByEnoughWinsHoweverHeavy(String legs, int used, char winner) {
    DecoderOptions options =
        DecoderOptions.defaults().withVote(true).withSolutions(3).withLegs(10).withIterations(1);
    Blueprint design = Drafts.of(surface(0.01), options).blueprint();
    Graph graph = design.problem().graphs().get(0);
    BitSet flipping = BitSets.of(IntStream.of(graph.observables().row(0)[0]));
    Controller controller =
        new Controller(design.algorithm(), graph, null, new BitSet(), Integer.MAX_VALUE);
    int[] found = {0};
    Controller.Action action = controller.next(1, BitSet::new);
    while (action != Controller.Action.STOP) {
      action =
          controller.next(
              controller.leg() == 0 ? 1 : 0,
              () -> legs.charAt(found[0]++) == 'F' ? (BitSet) flipping.clone() : new BitSet());
    }
    assertThat(found[0]).isEqualTo(used);
    assertThat(controller.outcome().flipped()).isEqualTo(winner == 'F' ? flipping : new BitSet());
  }

  @Test
  void onlyASurfaceCodeNearItsThresholdVotesAndGetsWiderMessages() {
    OptionSet none = OptionSet.defaults();
    assertThat(rules(surface(0.05), none)).containsExactly(true, 2, 5, 10);
    assertThat(rules(surface(0.05), none.with(Option.WINDOW, 3))).containsExactly(false, 1, 5, 10);
    assertThat(rules(surface(0.05), none.with(Option.SOLUTIONS, 3)))
        .containsExactly(false, 3, 5, 10);
    assertThat(rules(surface(0.005), none)).containsExactly(false, 1, 4, 7);
    assertThat(rules(Memories.ofSingleQubits(Codes.named("pg:m=2,q=8"), 4, 0.05), none))
        .containsExactly(false, 1, 4, 7);
  }

  private static List<Object> rules(DetectorErrorModel model, OptionSet given) {
    OptionSet rules = Defaults.forModel(model, model.detectors().rows(), BasesKind.COUPLED, given);
    return List.of(
        rules.isOn(Option.VOTE),
        rules.value(Option.SOLUTIONS),
        rules.value(Option.MESSAGE_BITS),
        rules.value(Option.PRIOR));
  }

  @Test
  void aVoteOfOneIsWarnedOf() {
    Blueprint design =
        Drafts.of(surface(0.01), DecoderOptions.defaults().withVote(true).withSolutions(1))
            .blueprint();
    assertThat(IdleOptions.warnings(design))
        .anyMatch(warning -> warning.startsWith("--vote has no effect"));
  }
}
