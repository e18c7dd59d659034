package org.tannery.rtl;

import java.util.Locale;
import org.tannery.Internal;

/** What {@code verify --formal} proves of a core. docs/verification.md says what each covers. */
@Internal
public enum Property {
  /** The output holds still in a stall, tlast is in its place, and nothing moves in reset. */
  PROTOCOL("the streams follow the rules of AXI4-Stream"),
  /** Answers never outnumber frames or fall far behind them, and they come in order. */
  FRAMES("no frame is lost or repeated"),
  /** An answer that is owed comes in time. */
  LATENCY("an answer comes within worst_cycles"),
  /** Every sum that gives a posterior or a variable-to-check message is exact. */
  OVERFLOW("no posterior overflows"),
  /** Two cores that start in different states behave alike after a reset. */
  RECOVERY("one reset recovers the core from any state"),
  /** The check unit is compared with a plain description. */
  MIN_SUM("the check unit computes min-sum");

  private final String claim;

  Property(String claim) {
    this.claim = claim;
  }

  /** Returns what it says, as a clause. */
  public String claim() {
    return claim;
  }

  /** Returns the name of its script, and of the file that the script writes. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
