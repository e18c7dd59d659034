package org.tannery.rtl.top;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.graph.Deferral;
import org.tannery.decoder.graph.Graph;
import org.tannery.decoder.microarchitecture.Intake;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Rounds;

/**
 * The Verilog of a {@link FrontEnd}. It drives {@code start} and, unless the data path has its own
 * memory for that, {@code frame}.
 */
final class FrontEndPart {
  /**
   * The model of the window's template. {@code carried} has the pieces of what is added to the
   * rounds that stay, and {@code deferred} the committed checks that hand their events to each bit
   * of those.
   */
  private record WindowModel(
      String prefix,
      int window,
      int commit,
      int places,
      int checks,
      int observables,
      int resultBits,
      List<String> carried,
      Map<Integer, List<Integer>> deferred,
      int patience,
      List<Integer> heralds,
      boolean switches,
      String firstPlaces,
      String lastPlaces) {}

  private FrontEndPart() {}

  /** Adds the front end behind a bus, and returns the module that starts each decoding. */
  static Instance add(Assembly top, String bus) {
    top.section("The front end, where a frame waits while it is decoded.");
    return top.design
        .microarchitecture()
        .frontEnd()
        .match(
            () -> register(top, bus),
            intake -> intake(top, bus, intake),
            streaming -> window(top, bus, streaming));
  }

  private static Instance register(Assembly top, String bus) {
    Microarchitecture hardware = top.design.microarchitecture();
    top.receiver("receiver", bus, hardware.input())
        .parameter("OVERLAP", hardware.buffers().overlaps(hardware.input()));
    String arrival = MeasurementPart.detect(top, "arrival", "start");
    return top.add("front/frame", "holder")
        .parameter("BITS", top.design.problem().inputBits() + MeasurementPart.doubtBits(top))
        .net("arrival", arrival);
  }

  private static Instance intake(Assembly top, String bus, Intake intake) {
    return top.add("front/unpacker", "unpacker")
        .parameter("WIDTH", intake.input().width())
        .parameter("BITS", intake.groupBits())
        .parameter("GROUPS", intake.groups())
        .parameter("DRAIN", intake.drain())
        .bus("s", bus);
  }

  private static Instance window(Assembly top, String bus, Streaming streaming) {
    StreamProblem problem = streaming.problem();
    Rounds rounds = problem.rounds();
    top.receiver("receiver", bus, top.design.microarchitecture().input());
    top.modules.addUnit("ram");
    top.add("front/queue", "waiting")
        .parameter("WIDTH", top.design.frames().inputBits())
        .parameter("DEPTH", streaming.queue());
    if (streaming.capped()) {
      cap(top, streaming);
    }
    int committed = problem.commit() * rounds.size();
    int checks = problem.graph().syndromeBits();
    BitSet carried = new BitSet();
    problem.carried().forEach(check -> carried.set(check - committed));
    Deferral deferral = problem.graph().deferral();
    Map<Integer, List<Integer>> deferred = deferred(deferral);
    WindowModel model =
        new WindowModel(
            top.design.prefix(),
            problem.window(),
            problem.commit(),
            rounds.size(),
            checks,
            problem.resultBits(),
            problem.graph().resultBits(),
            Expressions.spread("result", 2 * problem.resultBits(), 1, carried, checks - committed),
            deferred,
            deferral == null ? 0 : deferral.patience(),
            problem.side() == null ? List.of() : problem.side().heralds(),
            problem.graph().slots() != null,
            Expressions.constant(rounds.size(), rounds.firstPlaces().stream()),
            Expressions.constant(rounds.size(), rounds.lastPlaces().stream()));
    String round = MeasurementPart.detect(top, "round", "pop");
    Instance window =
        top.place(top.modules.addUnit("front/window", model), "window").net("round", round);
    if (deferral != null) {
      closest(top, problem.graph());
      window.net("result", "outcome");
    }
    if (problem.graph().warmStart() != null) {
      top.add("front/warm", "warm_start")
          .parameter("COUNT_BITS", top.design.widths().iterations())
          .parameter("LIMIT", top.design.algorithm().stopRule().iterations());
    }
    return window;
  }

  private static Map<Integer, List<Integer>> deferred(@Nullable Deferral deferral) {
    List<Integer> targets = deferral == null ? List.of() : deferral.targets();
    return IntStream.range(0, targets.size())
        .filter(check -> targets.get(check) >= 0)
        .boxed()
        .collect(groupingBy(check -> targets.get(check) - targets.size(), TreeMap::new, toList()));
  }

  private static void closest(Assembly top, Graph graph) {
    top.modules.addUnit("ones");
    top.add("front/closest", "closest")
        .parameter("BITS", graph.resultBits())
        .parameter("CHECKS", graph.testedChecks())
        .parameter("STAGED", top.design.microarchitecture().stages() > 1)
        .optional("step");
  }

  /** With fewer clocks left than a window of one iteration takes, no more can start. */
  private static void cap(Assembly top, Streaming streaming) {
    int bits = streaming.capBits();
    top.add("front/cap", "cap")
        .parameter("BITS", bits)
        .parameter("ROUND_CYCLES", bits + "'d" + streaming.roundCycles())
        .parameter("EMPTY", bits + "'d" + streaming.emptyCycles())
        .parameter("RESERVE", bits + "'d" + (streaming.cycles(1) - streaming.timing().setup()))
        .parameter("DEADLINE", streaming.deadline());
  }
}
