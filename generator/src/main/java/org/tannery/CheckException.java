package org.tannery;

/** A check that failed on usable input: a proof, a comparison, or a run of an outside tool. */
public final class CheckException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that says what failed and where the evidence is. */
  public CheckException(String message) {
    super(message);
  }
}
