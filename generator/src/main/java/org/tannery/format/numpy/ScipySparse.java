package org.tannery.format.numpy;

import java.util.Arrays;
import org.tannery.algebra.SparseMatrix;
import org.tannery.format.input.Place;
import org.tannery.format.input.Source;
import org.tannery.format.matrix.Entries;

/** The arrays of {@code scipy.sparse.save_npz}, in each of the five layouts that it saves. */
final class ScipySparse {
  private final Source source;
  private final NpzArchive archive;

  /** A vector has 1, and is read as one row. */
  private final int dimensions;

  private final int rows;
  private final int columns;
  private final NpyArray data;
  private final Entries entries;

  /**
   * Receives the position of an entry in a compressed layout. For CSR, {@code major} is the row and
   * {@code minor} the column; for CSC they are the other way round.
   */
  @FunctionalInterface
  private interface IndexSink {
    void accept(long major, long minor);
  }

  ScipySparse(Source source, NpzArchive archive) {
    this.source = source;
    this.archive = archive;
    NpyArray shape = archive.open("shape");
    dimensions = shape.length();
    shape.require(
        dimensions == 1 || dimensions == 2, "this is not a matrix; save one with 2 dimensions");
    rows = dimensions == 1 ? 1 : shape.nextInteger();
    columns = shape.nextInteger();
    shape.require(rows >= 0 && columns >= 0, "a size is negative; save the matrix again");
    entries = new Entries(source, rows, columns);
    data = archive.open("data");
    data.require(
        !data.byColumns(), "it is in Fortran order; save the matrix after converting with tocsr()");
  }

  SparseMatrix matrix() {
    String layout = archive.open("format").nextText();
    switch (layout) {
      case "csr" -> compressed(rows, data.length(), (r, c) -> entries.put(r, c, data.next()));
      case "csc" -> compressed(columns, data.length(), (c, r) -> entries.put(r, c, data.next()));
      case "bsr" -> blocks(data.extent(1, 3), data.extent(2, 3));
      case "coo" -> {
        if (archive.names().contains("coords")) {
          stackedCoordinates();
        } else {
          coordinates();
        }
      }
      case "dia" -> diagonals(data.extent(0, 2), data.extent(1, 2));
      default ->
          throw source.error(
              "the sparse layout %s is not read; convert it with tocsr()", Place.quote(layout));
    }
    return entries.matrix();
  }

  private void compressed(int majors, int count, IndexSink stored) {
    NpyArray pointers = open("indptr", majors + 1);
    NpyArray indices = open("indices", count);
    int done = 0;
    for (int major = -1; major < majors; major++) {
      int end = pointers.nextInteger();
      if (end < done || end > (major < 0 ? 0 : count) || (major == majors - 1 && end != count)) {
        throw pointers.error("it must rise from 0 to %d; save the matrix again", count);
      }
      for (; done < end; done++) {
        stored.accept(major, indices.nextInteger());
      }
    }
  }

  private void blocks(int height, int width) {
    data.require(height > 0 && width > 0, "the blocks are empty; save the matrix again");
    compressed(
        rows / height,
        data.extent(0, 3),
        (row, column) -> {
          for (int i = 0; i < height * width; i++) {
            entries.put(row * height + i / width, column * width + i % width, data.next());
          }
        });
  }

  private void coordinates() {
    int count = data.length();
    NpyArray row = open("row", count);
    NpyArray column = open("col", count);
    for (int i = 0; i < count; i++) {
      entries.put(row.nextInteger(), column.nextInteger(), data.next());
    }
  }

  /** Newer SciPy saves one array, with a row of indices for each dimension. */
  private void stackedCoordinates() {
    int count = data.length();
    NpyArray coords = open("coords", dimensions * count);
    // In C order, all the row indices come before the first column index.
    int[] early = new int[dimensions == 2 && !coords.byColumns() ? count : 0];
    Arrays.setAll(early, i -> coords.nextInteger());
    for (int i = 0; i < count; i++) {
      int row = dimensions == 1 ? 0 : coords.byColumns() ? coords.nextInteger() : early[i];
      entries.put(row, coords.nextInteger(), data.next());
    }
  }

  /** A diagonal is stored by column, with filler where it runs outside the matrix. */
  private void diagonals(int count, int length) {
    NpyArray offsets = open("offsets", count);
    for (int d = 0; d < count; d++) {
      long offset = offsets.nextInteger();
      for (int column = 0; column < length; column++) {
        double value = data.next();
        if (column < columns && column >= offset && column - offset < rows) {
          entries.put(column - offset, column, value);
        }
      }
    }
  }

  private NpyArray open(String name, int length) {
    NpyArray array = archive.open(name);
    array.require(
        array.length() == length,
        "it has %d elements where %d are needed; save the matrix again",
        array.length(),
        length);
    return array;
  }
}
