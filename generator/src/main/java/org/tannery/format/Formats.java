package org.tannery.format;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import org.tannery.code.Code;
import org.tannery.format.input.Source;
import org.tannery.format.matrix.Alist;
import org.tannery.format.matrix.DenseText;
import org.tannery.format.matrix.MatrixMarket;
import org.tannery.format.matrix.QcFormat;
import org.tannery.format.numpy.NpyArray;
import org.tannery.format.numpy.Npz;
import org.tannery.format.stim.StimCircuit;
import org.tannery.format.stim.StimDem;

/** The known formats. The first that recognises a file reads it. */
final class Formats {
  /**
   * A kind of file that holds a code.
   *
   * @param recognises whether the start of a file looks like it. This should also accept a damaged
   *     file, so that the reader can say what is wrong with it
   * @param lifts whether it can hold a base matrix of shifts, and so accepts {@code --lift}
   */
  private record Format(
      Predicate<Source> recognises, Function<Source, Code> reader, boolean lifts) {}

  private static final List<Format> ALL =
      List.of(
          new Format(source -> source.startsWith(NpyArray.MAGIC), NpyArray::read, true),
          new Format(source -> source.startsWith(Npz.MAGIC), Npz::read, false),
          new Format(MatrixMarket::recognises, MatrixMarket::read, false),
          new Format(StimCircuit::recognises, StimCircuit::read, false),
          new Format(StimDem::recognises, StimDem::read, false),
          new Format(Alist::recognises, Alist::read, false),
          new Format(QcFormat::recognises, QcFormat::read, true),
          new Format(source -> !source.opening().empty(), DenseText::read, true));

  private Formats() {}

  static Code read(Path file, OptionalInt lift) {
    try (Source source = Source.open(file, lift)) {
      Format format =
          ALL.stream()
              .filter(candidate -> candidate.recognises().test(source))
              .findFirst()
              .orElseThrow(() -> source.error("the file holds no data; write it again"));
      source.require(
          lift.isEmpty() || format.lifts(), "this is not a base matrix of shifts; drop --lift");
      return format.reader().apply(source);
    }
  }
}
