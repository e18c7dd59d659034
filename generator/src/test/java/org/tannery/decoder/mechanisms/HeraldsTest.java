package org.tannery.decoder.mechanisms;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tannery.code.CssCode;
import org.tannery.code.DetectorErrorModel;
import org.tannery.decoder.Memories;
import org.tannery.family.Codes;

class HeraldsTest {
  private static final CssCode SURFACE = (CssCode) Codes.named("hgp:a=rep4,b=rep4");

  /** Adds a herald for each list of outcomes, after the model's own detectors. */
  private static DetectorErrorModel heralded(
      DetectorErrorModel model, boolean keepsOthers, List<List<Effect>> outcomes) {
    int first = model.detectors().rows();
    List<Effect> all = new ArrayList<>(keepsOthers ? new Mechanisms(model).effects() : List.of());
    for (int h = 0; h < outcomes.size(); h++) {
      for (Effect each : outcomes.get(h)) {
        all.add(
            new Effect(
                IntStream.concat(IntStream.of(each.detectors()), IntStream.of(first + h)).toArray(),
                each.observables()));
      }
    }
    return DetectorErrorModel.of(
        "heralded",
        Effect.matrix(first + outcomes.size(), all, Effect::detectors),
        Effect.matrix(model.observables().rows(), all, Effect::observables),
        DoubleStream.generate(() -> 0.01).limit(all.size()).toArray());
  }

  /** Returns the Paulis of each qubit that has an error with two parts, as a Y error is. */
  private static List<List<Effect>> erasures(DetectorErrorModel model) {
    List<Effect> effects = new Mechanisms(model).effects();
    Map<Long, Effect> byHash =
        effects.stream().collect(toMap(Effect::fingerprint, each -> each, (a, b) -> a));
    Decomposition sums = new Decomposition(effects);
    return effects.stream()
        .filter(y -> !sums.part(y).equals(y))
        .map(
            y ->
                List.of(
                    new Effect(new int[0], new int[0]),
                    y,
                    sums.part(y),
                    byHash.get(y.fingerprint() ^ sums.part(y).fingerprint())))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 40})
  void anyNumberOfErasuresIsFound(int count) {
    for (int seed = 0; seed < 10; seed++) {
      DetectorErrorModel memory = Memories.ofSingleQubits(SURFACE, 2 + seed % 3, 0.01);
      List<List<Effect>> all = new ArrayList<>(erasures(memory));
      Collections.shuffle(all, new Random(seed));
      List<List<Effect>> chosen = all.subList(0, Math.min(count, all.size()));
      int first = memory.detectors().rows();
      assertThat(Heralds.of(heralded(memory, true, chosen)).stream())
          .isNotEmpty()
          .containsExactlyElementsOf(
              IntStream.range(first, first + chosen.size()).boxed().toList());
    }
  }

  @Test
  void manyAreFoundByOneSign() {
    DetectorErrorModel memory = Memories.ofSingleQubits(SURFACE, 3, 0.01);
    List<List<Effect>> erasures = erasures(memory);
    assertThat(Heralds.of(heralded(memory, false, erasures)).cardinality())
        .as("no other noise")
        .isEqualTo(erasures.size());
    List<List<Effect>> leaks =
        erasures.stream().map(own -> List.of(own.get(0), own.get(2), own.get(3))).toList();
    assertThat(Heralds.of(heralded(memory, true, leaks)).cardinality())
        .as("outcomes that are not closed")
        .isEqualTo(leaks.size());
    List<List<Effect>> biased =
        erasures.stream().map(own -> List.of(own.get(0), own.get(2))).toList();
    assertThat(Heralds.of(heralded(memory, true, biased)).cardinality())
        .as("one Pauli")
        .isEqualTo(biased.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hgp:a=rep2,b=rep2", "hgp:a=rep3,b=rep3", "hgp:a=rep2,b=rep5"})
  void aCheckIsNoHerald(String code) {
    for (int rounds = 1; rounds < 5; rounds++) {
      assertThat(Heralds.of(Memories.of((CssCode) Codes.named(code), rounds, 0.01, false)).stream())
          .isEmpty();
      assertThat(
              Heralds.of(Memories.ofSingleQubits((CssCode) Codes.named(code), rounds, 0.01))
                  .stream())
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void norAreTheEndsOfManyChains(int checks) {
    int chains = 12;
    List<Effect> all = new ArrayList<>();
    for (int chain = 0; chain < chains; chain++) {
      int first = chain * checks;
      all.add(new Effect(new int[] {first}, new int[] {chain}));
      for (int d = first; d < first + checks; d++) {
        all.add(
            new Effect(IntStream.range(d, Math.min(d + 2, first + checks)).toArray(), new int[0]));
      }
    }
    DetectorErrorModel model =
        DetectorErrorModel.of(
            "chains",
            Effect.matrix(chains * checks, all, Effect::detectors),
            Effect.matrix(chains, all, Effect::observables),
            DoubleStream.generate(() -> 0.1).limit(all.size()).toArray());
    assertThat(Heralds.of(model).stream()).isEmpty();
  }
}
