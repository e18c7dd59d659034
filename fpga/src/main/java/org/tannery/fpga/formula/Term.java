package org.tannery.fpga.formula;

import java.util.Locale;

/** A kind of logic in a decoder. {@link Census} says how much of each a design has. */
enum Term {
  /** Taking an edge's last message out of its posterior. */
  SUBTRACTORS,
  /** Comparing magnitudes with the thresholds, and finding the two least. */
  LEVELS,
  /** Choosing each edge's message. */
  MESSAGES,
  /** What a check unit has once, whatever its degree. */
  CHECK_UNITS,
  /** A check unit's own new posteriors, where no two units share a variable. */
  REPLACEMENTS,
  /** The difference of new and last messages, where they do. */
  CHANGES,
  /** The adders in front of each posterior. */
  ADDERS,
  /** Messages and biases that wait an iteration in shift registers. */
  DELAYS,
  /** The wired shape's choice of posteriors by layer. */
  SELECTS,
  /** Its choice of changes by layer. */
  TAPS,
  /** Relay's refresh units. */
  REFRESHES,
  /** The parities of the stop test and the observables. */
  PARITIES,
  /** Erased priors and the weight of an answer. */
  WEIGHTS,
  /** Multiplexers over syndromes, masks and results. */
  BUFFERS,
  /** Counters and state machines. */
  CONTROL,
  /** The control of legs, and their random generator. */
  LEGS,
  /** The folded shape's data path. */
  SERIAL,
  /** Its address counters. */
  WALK,
  /** Its bias rule. */
  SERIAL_BIAS,
  /** Its memories that are too small for block RAM. */
  SMALL_MEMORIES,
  /** Its choice among banks of block RAM. */
  BANKS;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
