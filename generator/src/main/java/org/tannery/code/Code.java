package org.tannery.code;

/** A decoding problem: what the command line calls CODE. */
public sealed interface Code permits CssCode, DetectorErrorModel {
  /** Returns the name that reports and file headers show. It is the user's text. */
  String name();
}
