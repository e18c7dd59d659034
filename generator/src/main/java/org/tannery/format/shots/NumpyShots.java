package org.tannery.format.shots;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tannery.format.input.Bytes;
import org.tannery.format.input.Limits;
import org.tannery.format.input.Place;
import org.tannery.format.numpy.NpyArray;

/**
 * Reads an array with a row for each shot. A row has an element for each bit, or bytes as in b8,
 * which is what Stim's samplers give with {@code bit_packed=True}.
 */
final class NumpyShots implements ShotParser {
  private final NpyArray array;
  private final ShotLayout layout;
  private final int shots;
  private final int columns;
  private final int bitsPerElement;

  /** The whole array, if it is stored column by column. */
  private byte @Nullable [] byColumns;

  NumpyShots(String name, InputStream in, ShotLayout layout) {
    this.layout = layout;
    try {
      array = NpyArray.ofAnySize(name, Bytes.content(in));
    } catch (IOException e) {
      throw Bytes.failure(() -> name, e);
    }
    // A vector is one shot, unless a shot has just one bit.
    boolean vector = array.dimensions() == 1;
    shots = !vector ? array.extent(0, 2) : layout.width() == 1 ? array.extent(0, 1) : 1;
    columns = !vector ? array.extent(1, 2) : layout.width() == 1 ? 1 : array.extent(0, 1);
    bitsPerElement = columns == layout.width() ? 1 : Byte.SIZE;
    array.require(
        columns == layout.width()
            || (array.holdsBytes() && columns == ShotFormat.bytesFor(layout.width())),
        "a row has %d elements where the code needs %d bits; save a row for each shot, %s",
        columns,
        layout.width(),
        layout.advice());
  }

  @Override
  public @Nullable BitSet next(long number) {
    if (number > shots) {
      array.finish();
      return null;
    }
    Place place = () -> array.where() + ", shot " + number;
    BitSet shot = new BitSet(layout.width());
    for (int column = 0; column < columns; column++) {
      int value = array.byColumns() ? stored((int) number - 1, column) : element(place);
      for (; value != 0; value &= value - 1) {
        shot.set(column * bitsPerElement + Integer.numberOfTrailingZeros(value));
      }
    }
    layout.requireZeroPadding(shot, place);
    return shot;
  }

  @Override
  public void close() {
    array.close();
  }

  private int element(Place place) {
    double value = array.next();
    if (bitsPerElement == 1 && value != 0 && value != 1) {
      throw place.error("%s is not a bit; save only 0 and 1", Place.show(value));
    }
    return (int) value;
  }

  private int stored(int shot, int column) {
    if (byColumns == null) {
      array.require(
          (long) shots * columns <= Limits.BYTES,
          "so large an array must be in C order; save it after numpy.ascontiguousarray");
      byColumns = new byte[shots * columns];
      for (int i = 0; i < byColumns.length; i++) {
        byColumns[i] = (byte) element(array);
      }
    }
    return Byte.toUnsignedInt(byColumns[column * shots + shot]);
  }
}
