package org.tannery.rtl;

import java.util.Locale;
import org.tannery.Internal;

/**
 * What {@code verify --formal} proves of a core. docs/reference/checks.md gives the limits of each.
 */
@Internal
public enum Property {
  /** The output holds still in a stall, tlast is in its place, and nothing moves in reset. */
  PROTOCOL(Scope.CONTROL, "the streams follow the rules of AXI4-Stream"),
  /** Answers never outnumber frames or fall far behind them, and they come in order. */
  FRAMES(Scope.CONTROL, "no frame is lost or repeated"),
  /** A streaming core's pass ends at the stop rule's limit or at the cap. */
  PASS_LENGTH(Scope.CONTROL, "the pass on a window ends within its limit"),
  /**
   * An answer that is owed comes in time. For a streaming core, that rests on {@link #PASS_LENGTH}.
   * Where tlast ends each frame, only frames of the right length are sent.
   */
  LATENCY(Scope.CONTROL, "an answer comes within worst_cycles"),
  /** If the sink does not stall, a window is sent within whatever clocks the cap grants it. */
  WINDOW_TIME(Scope.CONTROL, "a window ends in the clocks that the cap grants"),
  /**
   * No round finds the queue full, if rounds also come no faster than the cap promises. It rests on
   * {@link #WINDOW_TIME}.
   */
  NO_PUSHBACK(Scope.CONTROL, "the cap grants so few clocks that no round is pushed back"),
  /** Under the same traffic, a window is answered by the deadline of its last round. */
  REACTION(Scope.CONTROL, "the cap grants so few clocks that each answer meets its deadline"),
  /** Every sum that gives a posterior or a variable-to-check message is exact. */
  OVERFLOW(Scope.CORE, "no posterior overflows"),
  /** The same for a single frame. */
  FRAME_OVERFLOW(Scope.ONE_FRAME, "no posterior overflows on any one frame"),
  /** Two cores that start in different states behave alike after a reset. */
  RECOVERY(Scope.CORE, "one reset recovers the core from any state"),
  /** The same for a single frame. */
  FRAME_RECOVERY(Scope.ONE_FRAME, "one reset recovers the core for any one frame"),
  /**
   * Two streaming cores that start in different states give their graphs the same windows. Both get
   * the same free values in place of their controllers' outputs.
   */
  STREAM_RECOVERY(Scope.CONTROL, "one reset recovers the queue and the window from any state"),
  /** The check unit is compared with a plain description. */
  MIN_SUM(Scope.UNIT, "the check unit computes min-sum");

  /** What a property is about, which decides how it is proved. */
  @Internal
  public enum Scope {
    /** The core without its arithmetic, under any traffic. It has few states. */
    CONTROL,
    /** The whole core under any traffic. */
    CORE,
    /**
     * The whole core, which is sent one frame at once. That ends after a known number of clocks.
     */
    ONE_FRAME,
    /** A check unit, which reaches all its states in a known number of clocks. */
    UNIT
  }

  private final Scope scope;
  private final String claim;

  Property(Scope scope, String claim) {
    this.scope = scope;
    this.claim = claim;
  }

  public Scope scope() {
    return scope;
  }

  /** Returns what it says, as a clause. */
  public String claim() {
    return claim;
  }

  /** Returns the name of its script, and of the file that the script writes. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether its assertions stand in the core's own Verilog, beside the adders. */
  public boolean inside() {
    return this == OVERFLOW || this == FRAME_OVERFLOW;
  }

  /** Tells whether only a streaming core has it. */
  public boolean streamsOnly() {
    return this == PASS_LENGTH || this == STREAM_RECOVERY || cappedOnly();
  }

  /** Tells whether only a streaming core whose cap keeps deadlines has it. */
  public boolean cappedOnly() {
    return this == WINDOW_TIME || restsOnWindowTime();
  }

  /**
   * Tells whether it takes {@link #WINDOW_TIME} as given. What is left of it then follows from one
   * clock to the next.
   */
  public boolean restsOnWindowTime() {
    return this == NO_PUSHBACK || this == REACTION;
  }
}
