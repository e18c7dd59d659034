package org.tannery.rtl.shell;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.tannery.decoder.algorithm.Confidence;
import org.tannery.decoder.design.Blueprint;
import org.tannery.decoder.microarchitecture.Framing;
import org.tannery.decoder.microarchitecture.Microarchitecture;
import org.tannery.decoder.microarchitecture.Streaming;
import org.tannery.decoder.options.Option;
import org.tannery.decoder.problem.Field;

/**
 * The ports of a core.
 *
 * @param status the fields of {@code m_axis_tuser}, from its lowest bit up
 */
public record Shell(List<Bus> buses, List<Status> status) {
  /**
   * A field of {@code m_axis_tuser}.
   *
   * @param net the signal that drives it
   * @param value gives it as the model has it
   */
  public record Status(String net, String meaning, int bits, ToIntFunction<Reply> value) {}

  private static final Bus CLOCK =
      new Bus(
          "The clock, and a synchronous reset",
          new Port("clk", true, 1, "The only clock. Everything happens at its rising edge."),
          new Port(
              "rst",
              true,
              1,
              "Synchronous reset, active high. One clock drops every frame under way."));
  private static final Bus PUSHBACKS =
      new Bus(
          "The rounds that have found the queue full",
          new Port(
              "pushbacks",
              false,
              Integer.SIZE,
              "How many rounds have found the queue full since the reset. Those rounds waited, and none was lost."));

  private static final Bus BAD_LOAD =
      new Bus(
          "Whether a set of priors was ignored",
          new Port(
              "bad_load",
              false,
              1,
              "The latest set had the wrong length, and the priors before it stay in force."));

  public static Shell of(Blueprint design) {
    List<Status> status = status(design);
    List<Bus> buses = new ArrayList<>(List.of(CLOCK, input(design)));
    if (design.problem().loadsPriors()) {
      buses.addAll(priors(design));
    }
    buses.add(output(design, status));
    if (design.streams()) {
      buses.add(PUSHBACKS);
    }
    return new Shell(buses, status);
  }

  private static Bus input(Blueprint design) {
    Microarchitecture hardware = design.microarchitecture();
    String beat =
        "A beat of an input frame, which "
            + (design.streams() ? "is one round." : "has a fixed length.");
    Bus in = Bus.stream("In", "s_axis", hardware.input(), design.frames().inputFields(), beat);
    String last =
        design.streams()
            ? "High on the last beat of the final readout, which ends a stream."
            : "The last beat of a frame. A short frame is filled with zeros and a long one is cut.";
    return design.streams() || hardware.buffers().tlast() ? in.with("tlast", 1, last) : in;
  }

  private static List<Bus> priors(Blueprint design) {
    String serves =
        design.streams()
            ? "window that starts " + Streaming.LOAD_CYCLES + " clocks or more after its last beat"
            : "frame whose first beat comes after its last";
    Bus port =
        Bus.stream(
            "Priors",
            "s_prior",
            design.priorFraming(),
            design.problem().priorFields(0),
            "A beat of what tannery priors writes. Until a reset, the set serves every "
                + serves
                + ".");
    return design.resolvedOptions().isOn(Option.LOAD_TLAST)
        ? List.of(port.with("tlast", 1, "The last beat of a set."), BAD_LOAD)
        : List.of(port);
  }

  private static Bus output(Blueprint design, List<Status> status) {
    Framing framing = design.microarchitecture().output();
    List<Field> fields = design.frames().outputFields();
    String user = status.stream().map(Status::meaning).collect(joining(", "));
    String whole = design.streams() ? "a stream's last answer." : "a frame.";
    return Bus.stream("Out", "m_axis", framing, fields, "A beat of an output frame.")
        .with("tuser", bits(status), "On every beat, from bit 0 up: " + user + ".")
        .with("tlast", 1, "The last beat of " + whole);
  }

  private static List<Status> status(Blueprint design) {
    List<Status> status = new ArrayList<>();
    status.add(flag("converged", "the converged flag", Reply::converged));
    if (design.streams()) {
      status.add(flag("cut_short", "the cut-short flag", Reply::cutShort));
    }
    status.add(
        new Status(
            "iterations", "the iteration count", design.widths().iterations(), Reply::iterations));
    if (design.microarchitecture().buffers().tlast()) {
      status.add(flag("misframed", "the misframed flag", Reply::misframed));
    }
    if (design.algorithm().rates()) {
      status.add(new Status("confidence", "the confidence", Confidence.BITS, Reply::confidence));
    }
    return status;
  }

  private static Status flag(String net, String meaning, Predicate<Reply> set) {
    return new Status(net, meaning, 1, reply -> set.test(reply) ? 1 : 0);
  }

  private static int bits(List<Status> fields) {
    return fields.stream().mapToInt(Status::bits).sum();
  }

  /** Returns every port, in the order of the top module. */
  public List<Port> ports() {
    return buses.stream().flatMap(bus -> bus.ports().stream()).toList();
  }

  /** Returns the ports that the core drives. */
  public List<Port> outputs() {
    return ports().stream().filter(port -> !port.input()).toList();
  }

  /** Returns those of them that must be low in reset. */
  public List<Port> quiet() {
    return outputs().stream().filter(Port::handshake).toList();
  }

  /** Returns the ports whose names do not match a pattern. */
  public List<Port> except(String pattern) {
    return ports().stream().filter(port -> !port.name().matches(pattern)).toList();
  }

  /** Returns the width of {@code m_axis_tuser}. */
  public int userBits() {
    return bits(status);
  }

  /** Returns its value for a reply. */
  public long user(Reply reply) {
    return status.stream()
        .mapToLong(field -> (long) field.value().applyAsInt(reply) << low(field))
        .sum();
  }

  /** Returns one field of such a value. */
  public long read(Status field, long user) {
    return (user >>> low(field)) % (1L << field.bits());
  }

  private int low(Status field) {
    return bits(status.subList(0, status.indexOf(field)));
  }
}
