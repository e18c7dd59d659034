package org.tannery.batch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tannery.decoder.Decoding;
import org.tannery.decoder.Design;
import org.tannery.decoder.Part;
import org.tannery.decoder.Pass;
import org.tannery.decoder.Passes;

/** Splits frames into passes for the parts' decoders, and puts the outcomes together. */
final class Frames implements FrameDecoder {
  private final Design design;
  private final Part[] parts;
  private final PartDecoder[] decoders;

  Frames(Design design, Function<Part, PartDecoder> factory) {
    this.design = design;
    parts = design.parts().toArray(Part[]::new);
    // Where Hx is Hz, one decoder serves both and takes half the cache.
    Map<Part, PartDecoder> shared = new HashMap<>();
    decoders =
        Arrays.stream(parts)
            .map(part -> shared.computeIfAbsent(part, factory))
            .toArray(PartDecoder[]::new);
  }

  @Override
  public void submit(BitSet syndrome, BitSet erasures, Consumer<Decoding> listener) {
    Frame frame = new Frame(erasures, listener);
    int offset = 0;
    for (int i = 0; i < parts.length; i++) {
      BitSet own = syndrome.get(offset, offset + parts[i].syndromeBits());
      if (!parts[i].syndromeFlips().isEmpty()) {
        parts[i].syndromeFlips().forEach(own::flip);
      }
      frame.syndromes[i] = own;
      offset += parts[i].syndromeBits();
    }
    for (int i = 0; i < parts.length; i++) {
      start(i, new First(frame, i));
    }
    work(false);
  }

  @Override
  public void flush() {
    work(true);
  }

  private void work(boolean hurry) {
    boolean busy = true;
    while (busy) {
      busy = false;
      for (PartDecoder decoder : decoders) {
        busy |= decoder.advance(hurry);
      }
    }
  }

  /** No prior is negative, so a zero syndrome passes the stop test before the first iteration. */
  private void start(int part, PartDecoder.Job job) {
    if (job.syndrome().isEmpty()) {
      job.finish(new Pass(new BitSet(), true, 0, 0));
    } else {
      decoders[part].add(job);
    }
  }

  private final class Frame {
    final BitSet[] syndromes = new BitSet[parts.length];
    final BitSet erasures;
    private final Pass[] first = new Pass[parts.length];
    private final Consumer<Decoding> listener;
    private int waiting = parts.length;

    Frame(BitSet erasures, Consumer<Decoding> listener) {
      this.erasures = erasures;
      this.listener = listener;
    }

    void passed(int part, Pass pass) {
      first[part] = pass;
      if (--waiting > 0) {
        return;
      }
      Passes passes = new Passes(design, Arrays.asList(first));
      OptionalInt retry = passes.retry();
      if (retry.isEmpty()) {
        listener.accept(passes.decoding());
      } else {
        int i = retry.getAsInt();
        start(i, new Second(syndromes[i], passes.erasedInRetry(i, erasures), passes, i, listener));
      }
    }
  }

  private record First(Frame frame, int part) implements PartDecoder.Job {
    @Override
    public BitSet syndrome() {
      return frame.syndromes[part];
    }

    @Override
    public BitSet erased() {
      return frame.erasures;
    }

    @Override
    public void finish(Pass pass) {
      frame.passed(part, pass);
    }
  }

  private record Second(
      BitSet syndrome, BitSet erased, Passes passes, int part, Consumer<Decoding> listener)
      implements PartDecoder.Job {
    @Override
    public void finish(Pass pass) {
      passes.retried(part, pass);
      listener.accept(passes.decoding());
    }
  }
}
