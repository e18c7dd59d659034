package org.tannery.format.shots;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.tannery.InputException;
import org.tannery.Internal;
import org.tannery.format.input.Bytes;
import org.tannery.format.numpy.NpyArray;

/**
 * Reads shots one at a time, in constant memory and with no limit on their number. On a pipe it
 * returns each shot as soon as that is complete.
 */
@Internal
public final class ShotReader implements ShotPieces {
  /** The formats in which a shot of no bits takes no room. */
  private static final Set<ShotFormat> DENSE =
      Set.of(ShotFormat.BITS, ShotFormat.BYTES, ShotFormat.TRANSPOSED);

  private final String name;
  private final InputStream in;
  private final ShotFormat format;
  private final ShotLayout layout;
  private final HiddenPadding padding;

  /** Reads the next shot, and no further than it must, so that it can serve a live pipe. */
  private @Nullable IOSupplier<@Nullable BitSet> parser;

  private Consumer<BooleanSupplier> beforeWaiting = moreInput -> {};
  private long count;
  private @Nullable BitSet current;
  private int taken;

  /** Reads shots from a stream, which messages call by {@code name}. */
  public ShotReader(String name, InputStream in, ShotFormat format, ShotLayout layout) {
    InputException.require(
        layout.width() > 0 || !DENSE.contains(format),
        "the shots of %s have no bits to count them by; use the dets format",
        name);
    RatioShots.requireSuits(name, format, layout);
    this.name = name;
    this.in =
        new ProxyInputStream(in) {
          @Override
          protected void beforeRead(int bytes) {
            BooleanSupplier moreInput = () -> hasBytes(in);
            if (!moreInput.getAsBoolean()) {
              beforeWaiting.accept(moreInput);
            }
          }
        };
    this.format = format;
    this.layout = layout;
    padding = new HiddenPadding(format, layout);
  }

  /**
   * Sets what to do before a read that would have to wait for input. The action is given a test of
   * whether more input has arrived meanwhile.
   */
  public void beforeWaiting(Consumer<BooleanSupplier> action) {
    beforeWaiting = action;
  }

  /** Returns what messages call the source of the shots. */
  public String name() {
    return name;
  }

  public ShotLayout layout() {
    return layout;
  }

  private static boolean hasBytes(InputStream in) {
    try {
      return in.available() > 0;
    } catch (IOException unknown) {
      return false;
    }
  }

  /** Returns the next shot, or null after the last. */
  public @Nullable BitSet next() {
    try {
      parser = parser == null ? parser() : parser;
      current = parser.get();
    } catch (IOException e) {
      throw Bytes.failure(this::where, e);
    }
    taken = 0;
    if (current != null) {
      count++;
      padding.add(current);
    }
    return current;
  }

  private IOSupplier<@Nullable BitSet> parser() throws IOException {
    ShotContent.Ratios ratios = layout.content().ratios();
    if (ratios != null) {
      return new RatioShots(name, in, layout, ratios, this::where)::next;
    }
    return switch (format) {
      case BITS -> new TextShots(name, in, layout)::bits;
      case HITS -> new TextShots(name, in, layout)::hits;
      case DETECTORS -> new TextShots(name, in, layout)::detectors;
      case BYTES -> new PackedShots(name, in, layout, this::where)::bytes;
      case RUNS -> new PackedShots(name, in, layout, this::where)::runs;
      case TRANSPOSED -> new PackedShots(name, in, layout, this::where)::transposed;
      case NUMPY -> new NumpyShots(NpyArray.ofAnySize(name, in), layout, this::where)::next;
    };
  }

  private String where() {
    return name + ", shot " + (count + 1);
  }

  @Override
  public boolean advance() {
    return next() != null;
  }

  @Override
  public BitSet take(int bits) {
    taken += bits;
    return requireNonNull(current).get(taken - bits, taken);
  }

  /** Tells whether the shots so far seem to end in observables that the layout does not have. */
  public boolean seemsAppended() {
    return padding.seen();
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(in);
  }
}
