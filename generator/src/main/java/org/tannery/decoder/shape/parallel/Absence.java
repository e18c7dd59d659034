package org.tannery.decoder.shape.parallel;

import org.tannery.decoder.graph.Presence;

/** The control signal that is high in the windows which lack the variables of some presence. */
record Absence(Presence presence) {
  String name() {
    if (presence.forgetting()) {
      return "absent_unless_forgetting";
    }
    boolean middle = presence.middle();
    return (middle ? "absent_if" : "absent_unless")
        + (presence.first() == middle ? "" : "_first")
        + (presence.last() == middle ? "" : "_last");
  }
}
