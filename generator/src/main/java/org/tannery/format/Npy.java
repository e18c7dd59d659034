package org.tannery.format;

import org.tannery.code.Code;

/** A dense matrix or base matrix, as {@code numpy.save} writes it. */
final class Npy implements Format {
  @Override
  public boolean recognises(Source source) {
    return source.startsWith(NpyArray.MAGIC);
  }

  @Override
  public boolean lifts() {
    return true;
  }

  @Override
  public Code read(Source source) {
    try (NpyArray array = open(source)) {
      return array.table(source.lift()).code(source);
    }
  }

  static NpyArray open(Source source) {
    return new NpyArray(source.where(), Bytes.open(source.content()));
  }
}
