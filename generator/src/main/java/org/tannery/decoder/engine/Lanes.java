package org.tannery.decoder.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tannery.decoder.algorithm.Algorithm;
import org.tannery.decoder.algorithm.Controller;
import org.tannery.decoder.algorithm.Controller.Action;
import org.tannery.decoder.engine.vector.Kernel;
import org.tannery.decoder.microarchitecture.Datapath;

/**
 * The batch engine for one graph: it keeps the lanes of a {@link Kernel} busy. A lane whose pass
 * has ended takes a new one at the next iteration, so a hard frame delays only its own lane.
 *
 * <p>Vector code is very slow until Java has compiled it. So the plain model runs the jobs until
 * enough of them arrive together to fill the lanes.
 */
final class Lanes implements GraphDecoder {
  private final Algorithm algorithm;
  private final Datapath datapath;
  private final Queue<PassJob> waiting = new ArrayDeque<>();
  private final @Nullable Lane[] lanes = new Lane[Kernel.LANES];
  private @Nullable MinSum plain;
  private @Nullable Kernel kernel;
  private int running;

  private record Lane(PassJob job, Controller controller, Supplier<BitSet> decision) {}

  Lanes(Algorithm algorithm, Datapath datapath) {
    this.algorithm = algorithm;
    this.datapath = datapath;
  }

  @Override
  public void add(PassJob job) {
    waiting.add(job);
  }

  @Override
  public boolean advance(boolean hurry) {
    int jobs = running + waiting.size();
    if (jobs < (hurry ? 1 : lanes.length)) {
      return false;
    }
    if (kernel == null && jobs < lanes.length) {
      plain = plain == null ? new MinSum(algorithm, datapath) : plain;
      plain.add(waiting.remove());
    } else {
      kernel = kernel == null ? new Kernel(algorithm, datapath) : kernel;
      iterate(kernel);
    }
    return true;
  }

  private void iterate(Kernel kernel) {
    for (int i = 0; i < lanes.length && !waiting.isEmpty(); i++) {
      if (lanes[i] == null) {
        lanes[i] = load(kernel, i, waiting.remove());
        running++;
      }
    }
    int layers = datapath.schedule().layers().size();
    for (int layer = 0; layer < layers && running > 0; layer++) {
      kernel.update(layer);
      if (algorithm.stopRule().early() && layer < layers - 1) {
        stopEarly(kernel, layer, layers - 1 - layer);
      }
    }
    if (running == 0) {
      return;
    }
    kernel.endIteration();
    for (int i = 0; i < lanes.length; i++) {
      Lane lane = lanes[i];
      if (lane == null) {
        continue;
      }
      Action action =
          lane.controller().next(kernel.satisfied(i, lane.job().whole()), lane.decision());
      if (action == Action.START_LEG) {
        kernel.startLeg(i, lane.controller().leg());
      } else if (action == Action.STOP) {
        release(i, lane);
      }
    }
  }

  private void stopEarly(Kernel kernel, int layer, int layersLeft) {
    long watched = 0;
    for (int i = 0; i < lanes.length; i++) {
      Lane lane = lanes[i];
      watched |= lane != null && lane.controller().stopsEarly() ? 1L << i : 0;
    }
    for (long solved = kernel.testAfter(layer, watched); solved != 0; solved &= solved - 1) {
      int index = Long.numberOfTrailingZeros(solved);
      Lane lane = requireNonNull(lanes[index]);
      lane.controller().stopEarly(lane.decision().get(), layersLeft);
      release(index, lane);
    }
  }

  private void release(int index, Lane lane) {
    lanes[index] = null;
    running--;
    lane.job().listener().accept(lane.controller().outcome());
  }

  private Lane load(Kernel kernel, int index, PassJob job) {
    kernel.load(index, job.syndrome(), job.soft(), job.masked());
    Controller controller = new Controller(algorithm, datapath.graph(), job.masked(), job.limit());
    // A job comes here only if the stop test before its first iteration fails.
    controller.next(false, BitSet::new);
    return new Lane(job, controller, () -> kernel.flipped(index));
  }
}
