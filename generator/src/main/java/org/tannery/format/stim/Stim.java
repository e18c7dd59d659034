package org.tannery.format.stim;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tannery.InputException;
import org.tannery.format.input.Place;
import org.tannery.io.Scratch;
import org.tannery.io.Tool;

/** The {@code stim} command, at work on one circuit. */
final class Stim {
  private static final Tool TOOL = new Tool("stim", "stim");

  /** Stim's errors start in red. The command that pip installs exits with 0 even then. */
  private static final String RED = "\033[31m";

  private static final Pattern COLOUR = Pattern.compile("\033\\[\\d+m");

  /** The lines on which Stim lists what is not deterministic. */
  private static final Pattern RANDOM = Pattern.compile("(?m)^ +([DL]\\d+)(?= \\[|$)");

  private static final int LONGEST_COMPLAINT = 200;
  private static final int MOST_NAMED = 5;

  private final Place circuit;
  private final Scratch scratch;

  /** Says how to install Stim if it is missing. */
  Stim(Place circuit, Scratch scratch) {
    circuit.require(
        TOOL.find().isPresent(),
        "this is a Stim circuit, and stim is not on PATH; run 'scripts/setup stim' in Tannery's"
            + " checkout or 'pip install stim', or give a detector error model");
    this.circuit = circuit;
    this.scratch = scratch;
  }

  /** Runs a subcommand in the scratch directory. Its words are separated by single spaces. */
  void run(String command) {
    String output = TOOL.runUnlessRefused(scratch, List.of(command.split(" ", -1)), RED);
    if (output.contains(RED)) {
      throw refusal(COLOUR.matcher(output.substring(output.indexOf(RED))).replaceAll(""));
    }
  }

  private InputException refusal(String complaint) {
    if (complaint.startsWith("The circuit contains non-deterministic")) {
      String named =
          RANDOM
              .matcher(complaint)
              .results()
              .map((MatchResult match) -> match.group(1))
              .distinct()
              .limit(MOST_NAMED)
              .collect(joining(", "));
      return circuit.error(
          "a detector or observable is not deterministic (%s), so it is random even without noise;"
              + " correct its rec[] targets, with the help of 'stim analyze_errors'",
          named);
    }
    String first = complaint.lines().findFirst().orElse("").replaceAll("\\p{C}", " ").strip();
    return circuit.error(
        "Stim refuses the circuit (%s); correct it, or run 'stim analyze_errors' to learn more",
        first.substring(0, Math.min(first.length(), LONGEST_COMPLAINT)));
  }
}
