package org.tannery.verify.formal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tannery.CheckException;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;

/**
 * Asks the ABC that comes with Yosys whether an output of a circuit can ever be high.
 *
 * @param circuit the name of an AIGER file in the scratch directory, without its extension
 * @param seconds the time for each method
 * @param visitor the command that visits every state
 */
record ModelChecker(Scratch scratch, String circuit, int seconds, String visitor) {
  static final Tool ABC = new Tool("yosys-abc", "yosys");

  private static final Pattern HIGH = Pattern.compile("was asserted in frame (\\d+)");
  private static final Pattern SEARCHED = Pattern.compile("No output asserted in (\\d+) frames");
  private static final Pattern NO_REGISTER = Pattern.compile("lat = +0 ");
  private static final String EVERY_STATE = "in every reachable state";

  /** What a method found. */
  sealed interface Finding {}

  /** No output is ever high. */
  record Never(String how) implements Finding {}

  /** An output can be high in this clock, counted from 0. */
  record High(long clock) implements Finding {}

  /** No output is high in so many clocks. Nothing is known of later ones. */
  record Open(long clocks) implements Finding {}

  /**
   * Induction is quickest where a few clocks imply the next. Long counts are beyond it, but a
   * binary decision diagram can follow them through every state.
   */
  Finding decide() {
    Finding found = induce("-F 8");
    found = found instanceof Open ? visit() : found;
    return found instanceof Open ? induce("") : found;
  }

  /**
   * Shows that no output is high in the first clocks, nor after any two clocks in which none was.
   * That needs no search, so it takes no longer for long counts. Otherwise it is {@link Open}.
   */
  Finding step() {
    String log = run("dc2; bmc3 -F 3; ind -F 3 -T " + seconds);
    return log.contains("No output asserted in 3 frames") && log.contains("Networks are equivalent")
        ? new Never("by induction")
        : new Open(0);
  }

  private Finding induce(String limit) {
    return simplified("pdr -T " + seconds + " " + limit, "Property proved", "by induction");
  }

  Finding visit() {
    return simplified(visitor + " -T " + seconds, "proved unreachable", EVERY_STATE);
  }

  /** Merging equal registers may leave none, and ABC's sequential methods refuse such a circuit. */
  private Finding simplified(String method, String success, String how) {
    String log = run("scorr; print_stats; " + method);
    if (NO_REGISTER.matcher(log).find()) {
      return run("scorr; iprove").contains("UNSATISFIABLE")
          ? new Never("by induction")
          : search(Integer.MAX_VALUE);
    }
    return high(log).orElse(log.contains(success) ? new Never(how) : new Open(0));
  }

  /**
   * Covers so many clocks at once. A unit and its description share many inner signals. An
   * equivalence check merges those first, and so ends in seconds on a wide unit that a plain search
   * does not finish.
   */
  Finding compare(long clocks) {
    String log = run("frames -i -F " + clocks + "; orpos; &get; &cec -m -T " + seconds);
    return log.contains("Networks are equivalent") ? new Open(clocks) : search(clocks);
  }

  /** Searches clock by clock, as far as the time allows. */
  Finding search(long mostClocks) {
    String log = run("bmc3 -T " + seconds + " -F " + mostClocks);
    if (log.contains("Explored all reachable states")) {
      return new Never(EVERY_STATE);
    }
    Matcher searched = SEARCHED.matcher(log);
    return high(log)
        .or(
            () ->
                searched.find()
                    ? Optional.of(new Open(Long.parseLong(searched.group(1))))
                    : Optional.empty())
        .orElseThrow(
            () ->
                new CheckException(
                    "yosys-abc gave no verdict on " + circuit + "; use another version of Yosys"));
  }

  /** Returns the file that has the inputs of each clock, once an output has been found high. */
  String trace() {
    return circuit + ".aiw";
  }

  private static Optional<Finding> high(String log) {
    Matcher high = HIGH.matcher(log);
    return high.find() ? Optional.of(new High(Long.parseLong(high.group(1)))) : Optional.empty();
  }

  private String run(String commands) {
    return ABC.run(
        scratch,
        List.of(
            "-c", "read " + circuit + ".aig; orpos; " + commands + "; write_cex -a " + trace()));
  }
}
