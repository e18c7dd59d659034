package org.tannery.rtl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tannery.Version;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.graph.SideInformation;
import org.tannery.decoder.measurements.FrameBits;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.priors.SoftFormat;
import org.tannery.decoder.problem.Field;
import org.tannery.decoder.problem.Problem;
import org.tannery.decoder.problem.StreamProblem;
import org.tannery.decoder.rounds.Rounds;
import org.tannery.decoder.stream.Reaction;
import org.tannery.io.CoreDirectory;
import org.tannery.rtl.shell.Shell;

/** Format 1 of a decoder's core.json, which describes the core for people and scripts. */
record CoreDescription(
    int formatVersion,
    String kind,
    String generator,
    String top,
    String code,
    List<String> shapes,
    int cyclesPerIteration,
    long worstCycles,
    int edges,
    int posteriorBits,
    int userBits,
    StoredStream input,
    List<StoredField> inputFields,
    StoredStream output,
    List<StoredField> outputFields,
    Map<String, Object> options,
    @Nullable StoredRounds stream,
    @Nullable StoredPriors priors,
    @Nullable List<FrameBits> measurements,
    @Nullable StoredReadout readout,
    @Nullable List<Integer> heralds,
    List<StoredPort> ports) {
  record StoredPort(String name, String direction, int bits, String meaning) {}

  /** How a streaming core takes a shot of its model; docs/reference/ports.md explains the keys. */
  record StoredRounds(
      int window,
      int commit,
      int queue,
      long safeRoundCycles,
      long worstReactionCycles,
      long modelRounds,
      List<Integer> firstPositions,
      List<Integer> lastPositions,
      @Nullable List<Integer> detectorOrder) {}

  /** The priors at run time; docs/reference/ports.md explains the keys. */
  record StoredPriors(
      int bits,
      double stepsPerLlr,
      @Nullable Integer limit,
      int count,
      List<Integer> punctured,
      @Nullable StoredStream port) {}

  record StoredReadout(int bits, double stepsPerLlr) {}

  record StoredStream(int bits, int width, int beats) {}

  record StoredField(String meaning, int low, int bits) {}

  static CoreDescription of(Blueprint design) {
    Microarchitecture hardware = design.microarchitecture();
    Shell shell = Shell.of(design);
    return new CoreDescription(
        CoreDirectory.FORMAT,
        Core.KIND,
        "Tannery " + Version.CURRENT,
        design.top(),
        design.code(),
        hardware.datapaths().stream().map(datapath -> datapath.shape().word()).toList(),
        design.cyclesPerIteration(),
        design.worstCycles(),
        design.problem().edges(),
        design.widths().posterior(),
        shell.userBits(),
        stream(hardware.input()),
        fields(design.frames().inputFields()),
        stream(hardware.output()),
        fields(design.frames().outputFields()),
        design.resolvedOptions().asMap(),
        design.stream().map(problem -> rounds(design, problem)).orElse(null),
        priors(design),
        design.measurements() == null ? null : design.measuredBits(),
        Optional.ofNullable(design.problem().readout())
            .map(soft -> new StoredReadout(soft.bits(), soft.steps()))
            .orElse(null),
        Optional.ofNullable(design.problem().side())
            .map(SideInformation::heralds)
            .filter(all -> !all.isEmpty())
            .orElse(null),
        shell.ports().stream()
            .map(p -> new StoredPort(p.name(), p.input() ? "in" : "out", p.width(), p.meaning()))
            .toList());
  }

  private static @Nullable StoredPriors priors(Blueprint design) {
    Problem problem = design.problem();
    SoftFormat soft = problem.soft();
    return soft == null
        ? null
        : new StoredPriors(
            soft.bits(),
            soft.steps(),
            soft.certain() ? soft.limit() : null,
            problem.givenPriors(),
            soft.punctured().stream().boxed().toList(),
            problem.loadsPriors() ? stream(design.priorFraming()) : null);
  }

  private static StoredRounds rounds(Blueprint design, StreamProblem problem) {
    Rounds rounds = problem.rounds();
    Reaction reaction = new Reaction(design);
    return new StoredRounds(
        problem.window(),
        problem.commit(),
        design.streaming().queue(),
        reaction.safePace(),
        reaction.worstCycles(reaction.safePace()).orElseThrow(),
        rounds.measured(),
        rounds.first(),
        rounds.last(),
        rounds.order().isEmpty() ? null : rounds.order());
  }

  private static StoredStream stream(Framing framing) {
    return new StoredStream(framing.bits(), framing.width(), framing.beats());
  }

  private static List<StoredField> fields(List<Field> fields) {
    return fields.stream().map(f -> new StoredField(f.meaning(), f.low(), f.bits())).toList();
  }
}
