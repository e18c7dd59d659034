package org.tannery.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.engine.Engine;
import org.tannery.decoder.priors.SoftInput;
import org.tannery.rtl.bench.PortModel;
import org.tannery.rtl.bench.Stimulus;
import org.tannery.rtl.shell.Reply;
import org.tannery.rtl.shell.Shell;

/** Compares every answer that came out with the model: its bits, its status and its clock. */
final class Scoreboard {
  private final Blueprint design;
  private final Shell shell;
  private final Engine engine;
  private final Deque<Stimulus> unread = new ArrayDeque<>();

  /** The latest frame that the model has read. */
  private @Nullable Stimulus latest;

  private int frames;
  private int converged;

  Scoreboard(Blueprint design) {
    this.design = design;
    shell = Shell.of(design);
    engine = Engine.plain(design);
  }

  /** Returns how many answers have agreed. */
  int frames() {
    return frames;
  }

  /** Returns how many of those converged. */
  int converged() {
    return converged;
  }

  /** Returns how the frame behind the latest mismatch was made. */
  String kind() {
    return latest == null ? "none was sent" : latest.kind();
  }

  /** Returns the first place at which a run of a script departs from the model. */
  Optional<Mismatch> firstMismatch(List<Burst> script, Log log) {
    Queue<Log.Output> outputs = new ArrayDeque<>(log.outputs());
    Monitor monitor = Monitor.of(design);
    NavigableMap<Long, SoftInput> loaded = new TreeMap<>();
    int end = 0;
    for (int i = 0; i < script.size(); i++) {
      Burst burst = script.get(i);
      unread.clear();
      unread.addAll(burst.frames());
      monitor.arrived(log.arrivals().getOrDefault(i, List.of()));
      PortModel model =
          new PortModel(design, engine, () -> latest = unread.remove(), monitor.queue());
      addLoads(burst, log.loads().getOrDefault(i, List.of()), loaded);
      end += burst.answers();
      while (!outputs.isEmpty() && outputs.element().frame() < end) {
        Log.Output output = outputs.remove();
        Reply expected = model.next(serving(loaded, monitor, output));
        Optional<String> difference = compare(expected, output, monitor);
        if (difference.isPresent()) {
          return Optional.of(new Mismatch(output.frame(), output.left(), difference.get()));
        }
        frames++;
        converged += expected.converged() ? 1 : 0;
      }
      if (log.fault() != null && log.fault().frame() < end) {
        latest = unread.peek();
        break;
      }
      // A reset empties the queue, and restores the core's own priors.
      if (burst.resetAfter() > 0) {
        monitor = Monitor.of(design);
        loaded.clear();
      }
    }
    return Optional.ofNullable(log.fault());
  }

  /** Notes each whole set of the right length by the clock of its last beat. */
  private void addLoads(Burst burst, List<Long> clocks, Map<Long, SoftInput> loaded) {
    for (int i = 0; i < clocks.size(); i++) {
      PriorLoad set = burst.sets().get(i);
      if (set.surplus() == 0) {
        loaded.put(clocks.get(i), design.problem().unpack(set.word()));
      }
    }
  }

  private static Supplier<@Nullable SoftInput> serving(
      NavigableMap<Long, SoftInput> loaded, Monitor monitor, Log.Output output) {
    return () ->
        Optional.ofNullable(loaded.floorEntry(monitor.loadedBy(output)))
            .map(Map.Entry::getValue)
            .orElse(null);
  }

  private Optional<String> compare(Reply expected, Log.Output output, Monitor monitor) {
    return inData(output.data(), expected.data())
        .or(
            () ->
                shell.status().stream()
                    .flatMap(
                        field ->
                            Mismatch.in(
                                field.meaning(),
                                shell.read(field, output.user()),
                                field.value().applyAsInt(expected))
                                .stream())
                    .findFirst())
        .or(() -> Mismatch.in("m_axis_tlast", output.last() ? 1 : 0, expected.last() ? 1 : 0))
        .or(() -> monitor.follow(requireNonNull(latest), expected, output));
  }

  /** Names the lowest bit of {@code m_axis_tdata} that differs, if any does. */
  private Optional<String> inData(BitSet verilog, BitSet model) {
    BitSet differing = (BitSet) verilog.clone();
    differing.xor(model);
    int bit = differing.nextSetBit(0);
    if (bit < 0) {
      return Optional.empty();
    }
    String place =
        design.frames().outputFields().stream()
            .filter(field -> bit <= field.high())
            .findFirst()
            .map(field -> field.meaning() + ", bit " + (bit - field.low()))
            .orElse("padding");
    return Mismatch.in(
        "output bit " + bit + " (" + place + ")", verilog.get(bit) ? 1 : 0, model.get(bit) ? 1 : 0);
  }
}
