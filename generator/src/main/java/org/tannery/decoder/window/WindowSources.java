package org.tannery.decoder.window;

import static org.tannery.InputException.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tannery.algebra.BitSets;
import org.tannery.decoder.graph.PriorSlots;
import org.tannery.decoder.mechanisms.Effect;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.side.Cue;
import org.tannery.decoder.side.QuietModel;
import org.tannery.decoder.side.SideLinks;
import org.tannery.decoder.window.WindowCut.Variable;

/** Finds what sets the priors of a window's variables while its core runs. */
record WindowSources(List<Variable> variables, Rounds length, int window) {
  /**
   * A variable follows the slot that has its effect, once it is moved to the first round. If there
   * is none, as when it is cut off, it follows the likeliest that looks the same within the window.
   */
  PriorSlots slots() {
    List<Integer> firsts =
        IntStream.range(0, variables.size())
            .filter(v -> variables.get(v).presence.middle() && round(variables.get(v)) == 0)
            .boxed()
            .toList();
    Map<Effect, Integer> exact = new HashMap<>();
    Map<Effect, Integer> alike = new HashMap<>();
    IntStream.range(0, firsts.size())
        .boxed()
        .sorted(Comparator.comparingDouble(slot -> -variables.get(firsts.get(slot)).probability))
        .forEach(
            slot -> {
              Effect effect = variables.get(firsts.get(slot)).effect;
              exact.putIfAbsent(effect, slot);
              IntStream.range(0, window)
                  .mapToObj(round -> effect.renumbered(at -> at + round * length.size()))
                  .forEach(
                      moved ->
                          alike.putIfAbsent(moved.on(at -> at < window * length.size()), slot));
            });
    return new PriorSlots(
        firsts,
        variables.stream()
            .map(
                each ->
                    each.presence.forgetting()
                        ? -1
                        : exact.getOrDefault(
                            each.effect.renumbered(at -> at - round(each) * length.size()),
                            alike.getOrDefault(each.effect.on(at -> true), -1)))
            .toList());
  }

  private int round(Variable variable) {
    return variable.effect.detectors()[0] / length.size();
  }

  /** Returns the places of a round that have a herald. They must have one in every round. */
  BitSet places(QuietModel quiet) {
    int[] positions = length.positions();
    BitSet places = BitSets.of(quiet.heralds().stream().map(d -> positions[d] % length.size()));
    require(
        variables.stream()
            .flatMapToInt(each -> Arrays.stream(each.effect.detectors()))
            .noneMatch(check -> places.get(check % length.size())),
        "a herald of %s stands where other rounds have a check; give it heralds that repeat with its rounds, or give --no-heralds",
        quiet.model().name());
    return places;
  }

  /**
   * Links each variable to the cues of its parts, unless they come after the window.
   *
   * @param cues those of each variable of the long experiment
   * @param results the soft results in a frame
   */
  void link(List<List<Cue>> cues, int results, SideLinks links) {
    int[] positions = length.positions();
    for (int v = 0; v < variables.size(); v++) {
      for (WindowCut.Part part : variables.get(v).parts) {
        for (Cue cue : cues.get(part.variable())) {
          int position = cue.herald() ? positions[cue.index()] : cue.index();
          int size = cue.herald() ? length.size() : results;
          int round = position / size - part.start();
          if (round < window) {
            links.add(v, round, new Cue(cue.herald(), position % size, cue.llr()), part.presence());
          }
        }
      }
    }
  }
}
