package org.tannery.batch.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tannery.decoder.Layer;
import org.tannery.decoder.Part;
import org.tannery.decoder.Relay;

/**
 * A part's schedule, laid flat in the order that a {@link Kernel} walks it. A posterior is named by
 * its offset in an array that has one vector for each variable.
 *
 * <p>The updates of a layer must read the same posteriors, but a kernel runs them in turn and in
 * place. So a variable that several of them touch is first copied past the end of the posteriors,
 * and they read the copy.
 */
final class Wires {
  /**
   * One layer.
   *
   * @param copied the posteriors to copy first
   * @param checks the end of its checks
   * @param refreshes the end of its refreshes
   */
  @SuppressWarnings("ArrayRecordComponent") // Read in the inner loops, and never compared.
  record Step(int[] copied, int checks, int refreshes) {}

  /** For each edge or refresh, the posterior that it reads and the one that it changes. */
  static final class Ports {
    final int[] reads;
    final int[] writes;
    private int size;

    private Ports(int capacity) {
      reads = new int[capacity];
      writes = new int[capacity];
    }

    private void add(int write, Map<Integer, Integer> copies) {
      reads[size] = copies.getOrDefault(write, write);
      writes[size++] = write;
    }
  }

  final List<Step> steps = new ArrayList<>();

  /** The row of each check. Empty rows come last, since only the stop test looks at them. */
  final int[] rows;

  /** The first edge of each check, and then the number of edges. */
  final int[] firstEdges;

  final Ports edges;
  final Ports refreshes;

  private final Part part;
  private final int lanes;
  private final List<byte[]> gammas = new ArrayList<>();
  private int checks;
  private int dice = Relay.SEED;

  Wires(Part part, int lanes) {
    this.part = part;
    this.lanes = lanes;
    List<Layer> layers = part.schedule().layers();
    rows = new int[part.syndromeBits()];
    firstEdges = new int[rows.length + 1];
    edges = new Ports(part.checks().ones());
    refreshes = new Ports(layers.stream().mapToInt(layer -> layer.refreshed().size()).sum());
    layers.forEach(this::addLayer);
    int[] weights = part.checks().rowWeights();
    IntStream.range(0, rows.length)
        .filter(row -> weights[row] == 0)
        .forEach(row -> addCheck(row, Map.of()));
  }

  /** Returns the length of the posteriors with room for any layer's copies. */
  int posteriorLength() {
    int copies = steps.stream().mapToInt(step -> step.copied().length).max().orElse(0);
    return (part.variables() + copies) * lanes;
  }

  /** Returns the γ that each refresh draws in a leg, which is the same for every frame. */
  byte[] gammas(int leg) {
    while (gammas.size() <= leg) {
      byte[] drawn = new byte[refreshes.size];
      int next = 0;
      for (Layer layer : part.schedule().layers()) {
        for (int place = 0; place < layer.refreshed().size(); place++) {
          drawn[next++] = (byte) Relay.gamma(dice, place);
        }
        dice = Relay.step(dice);
      }
      gammas.add(drawn);
    }
    return gammas.get(leg);
  }

  private void addLayer(Layer layer) {
    int[] copied = shared(layer);
    Map<Integer, Integer> copies = new HashMap<>();
    for (int i = 0; i < copied.length; i++) {
      copies.put(copied[i], (part.variables() + i) * lanes);
    }
    layer.checks().forEach(row -> addCheck(row, copies));
    layer.refreshed().forEach(v -> refreshes.add(v * lanes, copies));
    steps.add(new Step(copied, checks, refreshes.size));
  }

  private void addCheck(int row, Map<Integer, Integer> copies) {
    for (int v : part.checks().row(row)) {
      edges.add(v * lanes, copies);
    }
    rows[checks++] = row;
    firstEdges[checks] = edges.size;
  }

  private int[] shared(Layer layer) {
    int[] touched =
        IntStream.concat(
                layer.checks().stream().flatMapToInt(row -> Arrays.stream(part.checks().row(row))),
                layer.refreshed().stream().mapToInt(v -> v))
            .sorted()
            .toArray();
    return IntStream.range(1, touched.length)
        .filter(i -> touched[i] == touched[i - 1])
        .map(i -> touched[i] * lanes)
        .distinct()
        .toArray();
  }
}
