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
 * enough of them arrive together.
 */
final class Lanes implements GraphDecoder {
  private static final int FEWEST_JOBS = 32;

  private final Algorithm algorithm;
  private final Datapath datapath;
  private final Queue<PassJob> waiting = new ArrayDeque<>();
  private final @Nullable Lane[] lanes;

  /** For each lane that has just stopped early, the layers that it left out; else 0. */
  private final int[] layersLeft;

  private @Nullable MinSum plain;
  private @Nullable Kernel kernel;
  private int running;

  private record Lane(PassJob job, Controller controller, Supplier<BitSet> decision) {}

  Lanes(Algorithm algorithm, Datapath datapath) {
    this.algorithm = algorithm;
    this.datapath = datapath;
    lanes = new Lane[Kernel.lanes(algorithm, datapath.graph())];
    layersLeft = new int[lanes.length];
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
    if (kernel == null && jobs < Math.min(FEWEST_JOBS, lanes.length)) {
      plain = plain == null ? new MinSum(algorithm, datapath) : plain;
      plain.add(waiting.remove());
    } else {
      kernel = kernel == null ? new Kernel(algorithm, datapath, true) : kernel;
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
    if (algorithm.stopRule().early() && layers > 0) {
      for (int first = 0; first < layers && running > 0; first += Kernel.LAYERS_PER_TEST) {
        int end = Math.min(layers, first + Kernel.LAYERS_PER_TEST);
        kernel.run(first, end);
        stopEarly(kernel, end - first, layers - end);
      }
    } else {
      kernel.run(0, layers);
    }
    for (int i = 0; i < lanes.length; i++) {
      Lane lane = lanes[i];
      if (lane == null) {
        continue;
      }
      Action action = lane.controller().next(kernel.unmet(i, lane.job().whole()), lane.decision());
      if (action == Action.START_LEG) {
        kernel.startLeg(i, lane.controller().leg());
      } else if (action == Action.STOP) {
        release(i, lane);
      }
    }
  }

  /** A solution after the iteration's last layer is left to the ordinary stop test. */
  private void stopEarly(Kernel kernel, int layersRun, int layersAhead) {
    for (int i = 0; i < lanes.length; i++) {
      Lane lane = lanes[i];
      int since = lane != null && lane.controller().stopsEarly() ? kernel.rewind(i, layersRun) : -1;
      layersLeft[i] = since < 0 ? 0 : since + layersAhead;
    }
    for (int i = 0; i < lanes.length; i++) {
      if (layersLeft[i] > 0) {
        Lane lane = requireNonNull(lanes[i]);
        lane.controller().stopEarly(kernel.flipped(i), layersLeft[i]);
        release(i, lane);
      }
    }
  }

  private void release(int index, Lane lane) {
    lanes[index] = null;
    running--;
    lane.job().listener().accept(lane.controller().outcome());
  }

  private Lane load(Kernel kernel, int index, PassJob job) {
    kernel.load(index, job.syndrome(), job.soft(), job.masked());
    kernel.keep(index, job.kept());
    return new Lane(job, job.start(algorithm, datapath.graph()), () -> kernel.flipped(index));
  }
}
