package org.tannery.decoder;

/** A set of defaults for the other options. Any option that is set overrides it. */
public enum Preset {
  /** Less area, for more clocks and more failures. */
  SMALL,
  /** The default. */
  BALANCED,
  /** Fewer failures, for more area and a longer worst case. */
  ACCURATE
}
