package org.tannery.decoder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.tannery.Internal;

/**
 * The passes of one frame, and the rule of joint decoding that links them.
 *
 * <p>A Y error flips both parts, so where one part has a flip the other is as likely to as not. The
 * part that failed, or else the heavier one, is decoded again with those variables erased.
 */
@Internal
public final class Passes {
  private final Design design;
  private final List<Pass> answers;
  private int iterations;
  private long cycles;

  /** Starts from the first pass over each part, which the hardware runs side by side. */
  public Passes(Design design, List<Pass> first) {
    this.design = design;
    this.answers = new ArrayList<>(first);
    for (int part = 0; part < first.size(); part++) {
      int run = first.get(part).iterations();
      iterations = Math.max(iterations, run);
      cycles = Math.max(cycles, design.passCycles(design.parts().get(part), run));
    }
  }

  /** Returns the part that needs a second pass, if one does. */
  public OptionalInt retry() {
    Integer light = design.lightWeight();
    if (light == null) {
      return OptionalInt.empty();
    }
    Pass x = answers.get(0);
    Pass z = answers.get(1);
    if (x.converged() != z.converged()) {
      return OptionalInt.of(x.converged() ? 1 : 0);
    }
    return x.converged() && Math.max(x.weight(), z.weight()) > light
        ? OptionalInt.of(z.weight() > x.weight() ? 1 : 0)
        : OptionalInt.empty();
  }

  /** Returns what is erased in a part's second pass. */
  public BitSet erasedInRetry(int part, BitSet erasures) {
    BitSet erased = (BitSet) answers.get(1 - part).flipped().clone();
    erased.or(erasures);
    return erased;
  }

  /** Takes a part's second pass. A failure there does not displace a valid answer. */
  public void retried(int part, Pass second) {
    iterations += second.iterations();
    cycles += design.passCycles(design.parts().get(part), second.iterations());
    if (second.converged() || !answers.get(part).converged()) {
      answers.set(part, second);
    }
  }

  /** Returns the frame's outcome. */
  public Decoding decoding() {
    BitSet correction = new BitSet();
    boolean converged = true;
    int offset = 0;
    for (int i = 0; i < answers.size(); i++) {
      Part part = design.parts().get(i);
      BitSet result = part.result(answers.get(i).flipped());
      for (int bit = result.nextSetBit(0); bit >= 0; bit = result.nextSetBit(bit + 1)) {
        correction.set(offset + bit);
      }
      converged &= answers.get(i).converged();
      offset += part.resultBits();
    }
    return new Decoding(correction, converged, iterations, Design.BUFFER_CYCLES + cycles);
  }
}
