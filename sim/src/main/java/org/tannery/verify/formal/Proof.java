package org.tannery.verify.formal;

import org.tannery.rtl.Property;

/**
 * How far a property has been shown to hold.
 *
 * @param property the property
 * @param complete whether it holds for ever, and not only for some clocks
 * @param how the method or the bound, in words
 */
public record Proof(Property property, boolean complete, String how) {
  /** Returns a line of the report. */
  public String text() {
    return (complete ? "PROVED  " : "BOUNDED ") + property.claim() + ": " + how;
  }
}
