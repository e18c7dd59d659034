package org.tannery.rtl;

import java.util.List;
import java.util.Locale;
import org.tannery.Internal;
import org.tannery.decoder.design.Blueprint;

/**
 * Something that a core must be seen to do before a property says anything. A core that never
 * answers breaks no rule of AXI4-Stream, and no sum overflows before the first iteration.
 */
@Internal
public enum Cover {
  STALL("an answer that leaves after a stall"),
  BACKLOG("two answers owed at once"),
  FULL_QUEUE("a full queue"),
  STREAM_END("the end of a stream"),
  LONG_WAIT("a wait as long as all the iterations of a pass"),
  LONGEST_PASS("a pass as long as its limit"),
  CUT_SHORT("a window that the cap cuts short"),
  PACED_WINDOW("an answer to rounds that came at the promised rate"),
  FOLLOWED_ROUND("an answer whose reaction time was counted"),
  ANSWER("an answer"),
  ITERATED_ANSWER("an answer that took an iteration");

  private final String behaviour;

  Cover(String behaviour) {
    this.behaviour = behaviour;
  }

  /** Returns what must be reached for a property. A check unit is compared in every layer. */
  public static List<Cover> of(Blueprint design, Property property) {
    return switch (property) {
      case PROTOCOL -> List.of(STALL);
      case FRAMES -> design.streams() ? List.of(FULL_QUEUE, STREAM_END) : List.of(BACKLOG);
      case PASS_LENGTH -> List.of(LONGEST_PASS);
      case LATENCY -> List.of(design.streams() ? STREAM_END : LONG_WAIT);
      case STREAM_RECOVERY -> List.of(STREAM_END);
      case WINDOW_TIME -> List.of(CUT_SHORT);
      case NO_PUSHBACK -> List.of(PACED_WINDOW);
      case REACTION -> List.of(FOLLOWED_ROUND);
      case MIN_SUM -> List.of();
      case OVERFLOW, FRAME_OVERFLOW, RECOVERY, FRAME_RECOVERY ->
          List.of(design.problem().edges() > 0 ? ITERATED_ANSWER : ANSWER);
    };
  }

  /** Returns what happens, as a noun phrase. */
  public String behaviour() {
    return behaviour;
  }

  /** Returns the end of the names of its wire and of its circuit's file. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
