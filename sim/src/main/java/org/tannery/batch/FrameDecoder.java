package org.tannery.batch;

import java.util.BitSet;
import java.util.function.Consumer;
import org.tannery.batch.vector.Kernel;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Design;
import org.tannery.decoder.Model;

/** Decodes a stream of frames, which may finish late and out of order. It serves one thread. */
@FunctionalInterface
public interface FrameDecoder {
  /** Takes a frame. Its listener is called by this or a later call; leave the sets as they are. */
  void submit(BitSet syndrome, BitSet erasures, Consumer<Decoding> listener);

  /** Finishes every frame. */
  default void flush() {}

  /** Returns the fastest decoder here that gives exactly what the design's model gives. */
  static FrameDecoder exact(Design design) {
    return hasLanes(design) ? new Frames(design, part -> new Lanes(design, part)) : plain(design);
  }

  /** Returns the design's model, one frame at a time. */
  static FrameDecoder plain(Design design) {
    Model model = new Model(design);
    return (syndrome, erasures, listener) -> listener.accept(model.decode(syndrome, erasures));
  }

  /** Tells whether {@link #exact} can use vector lanes, and need not fall back on the model. */
  static boolean hasLanes(Design design) {
    return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && Kernel.fits(design);
  }

  /**
   * Returns floating-point flooding sum-product, with the design's matrices and iteration limit.
   *
   * @param flip the probability that a part flips a qubit; a detector error model has its own
   */
  static FrameDecoder sumProduct(Design design, double flip) {
    return new Frames(design, part -> new SumProduct(part, design.iterations(), flip));
  }

  /** Like {@link #sumProduct}, with min-sum normalised by the design's scale. */
  static FrameDecoder floatMinSum(Design design, double flip) {
    double scale = design.arithmetic().scale();
    return new Frames(design, part -> new FloatMinSum(part, design.iterations(), flip, scale));
  }
}
