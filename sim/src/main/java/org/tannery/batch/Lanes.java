package org.tannery.batch;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tannery.batch.vector.Kernel;
import org.tannery.decoder.Design;
import org.tannery.decoder.Part;
import org.tannery.decoder.Pass;

/**
 * Keeps a kernel's lanes full. A lane whose pass has ended takes a new one at the next iteration,
 * so a hard frame holds up only its own lane.
 */
final class Lanes implements PartDecoder {
  private final Part part;
  private final Kernel kernel;
  private final int legLength;
  private final int legs;
  private final int solutions;
  private final Queue<Job> waiting = new ArrayDeque<>();
  private final @Nullable Search[] searches = new Search[Kernel.LANES];
  private int running;

  Lanes(Design design, Part part) {
    this.part = part;
    kernel = new Kernel(design, part);
    legLength = design.iterations();
    legs = design.relay().legs();
    solutions = design.relay().solutions();
  }

  @Override
  public void add(Job job) {
    waiting.add(job);
  }

  @Override
  public boolean advance(boolean hurry) {
    if (running + waiting.size() < (hurry ? 1 : searches.length)) {
      return false;
    }
    for (int lane = 0; lane < searches.length && !waiting.isEmpty(); lane++) {
      if (searches[lane] == null) {
        searches[lane] = new Search(waiting.remove(), lane);
        running++;
      }
    }
    kernel.iterate();
    for (int lane = 0; lane < searches.length; lane++) {
      Search search = searches[lane];
      if (search != null && search.ends()) {
        searches[lane] = null;
        running--;
      }
    }
    return true;
  }

  /** The model's rules for stopping and for legs, taken one iteration at a time. */
  private final class Search {
    private final Job job;
    private final int lane;
    private @Nullable BitSet best;
    private int bestWeight;
    private int iterations;
    private int answers;
    private int leg;
    private int legIterations = 1;
    private boolean legAnswered;

    Search(Job job, int lane) {
      this.job = job;
      this.lane = lane;
      kernel.load(lane, job.syndrome(), job.erased());
    }

    /** Looks at the iteration just run, and finishes the job or prepares the next iteration. */
    boolean ends() {
      iterations++;
      boolean legOver = legAnswered || legIterations == legLength;
      boolean lastLeg = leg + 1 >= legs;
      boolean answer = !legAnswered && kernel.satisfied(lane);
      if (answer) {
        answers++;
        weigh();
      }
      if ((answer && (leg == 0 || lastLeg || answers == solutions)) || (legOver && lastLeg)) {
        BitSet flipped = best == null ? weigh() : best;
        job.finish(new Pass(flipped, answers > 0, bestWeight, iterations));
        return true;
      }
      if (legOver) {
        kernel.startLeg(lane, ++leg);
      }
      legIterations = legOver ? 0 : legIterations + 1;
      legAnswered = !legOver && answer;
      return false;
    }

    /** Keeps the lane's hard decision if it is the lightest yet, and returns the lightest. */
    private BitSet weigh() {
      BitSet flipped = kernel.flipped(lane);
      BitSet erased = job.erased();
      int weight = 0;
      for (int v = flipped.nextSetBit(0); v >= 0; v = flipped.nextSetBit(v + 1)) {
        weight += erased.get(v) ? 0 : part.weight(v);
      }
      if (best == null || weight < bestWeight) {
        best = flipped;
        bestWeight = weight;
      }
      return best;
    }
  }
}
