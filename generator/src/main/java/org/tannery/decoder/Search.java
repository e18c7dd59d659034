package org.tannery.decoder;

import java.util.BitSet;

/** One pass over one part: when to stop, when to start a new leg, and which answer to keep. */
final class Search {
  private final Design design;
  private final Part part;
  private final MinSum minSum;

  Search(Design design, Part part) {
    this.design = design;
    this.part = part;
    this.minSum = new MinSum(part, design.arithmetic(), design.relay());
  }

  Pass run(BitSet syndrome, BitSet erased) {
    minSum.load(syndrome, erased);
    BitSet best = new BitSet();
    int answers = 0;
    int leg = 0;
    int legIterations = 0;
    boolean legAnswered = false;
    for (int iterations = 0; ; iterations++) {
      // Hardware starts an iteration while it tests the last, so an answer ends its leg one later.
      boolean legOver = legAnswered || legIterations == design.iterations();
      boolean lastLeg = leg + 1 >= design.relay().legs();
      BitSet flipped = minSum.flipped();
      boolean answer = !legAnswered && part.checks().times(flipped).equals(syndrome);
      if (answers == 0 || (answer && weight(flipped, erased) < weight(best, erased))) {
        best = flipped;
      }
      answers += answer ? 1 : 0;
      boolean enough = leg == 0 || lastLeg || answers == design.relay().solutions();
      if ((answer && enough) || (legOver && lastLeg)) {
        return new Pass(best, answers > 0, weight(best, erased), iterations);
      }
      if (legOver) {
        leg++;
        minSum.startLeg();
      } else {
        minSum.iterate();
      }
      legIterations = legOver ? 0 : legIterations + 1;
      legAnswered = !legOver && answer;
    }
  }

  private int weight(BitSet flipped, BitSet erased) {
    return flipped.stream().filter(v -> !erased.get(v)).map(part::weight).sum();
  }
}
