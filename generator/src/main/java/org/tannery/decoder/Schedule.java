package org.tannery.decoder;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tannery.Internal;
import org.tannery.algebra.Permutation;

/**
 * The order of one iteration. Every row with a one in it is in exactly one layer.
 *
 * @param shape the hardware that runs it
 * @param layers the layers, in order
 * @param rotation for the rotating shape, the permutation of variables that maps each layer to the
 *     next and is the identity after all of them
 */
@Internal
public record Schedule(Shape shape, List<Layer> layers, @Nullable Permutation rotation) {
  /** Returns the most checks in a layer. */
  public int layerSize() {
    return layers.stream().mapToInt(layer -> layer.checks().size()).max().orElse(0);
  }
}
