package org.tannery.decoder.engine.vector;

/**
 * Keeps vector loops out of their callers. Inlined there, they could pass the JIT compiler's limit
 * on the depth of inlining, beyond which it allocates every vector.
 */
final class Jit {
  private Jit() {}

  /** Runs a step. So many kinds of step pass through this call that none is inlined into it. */
  static void apart(Runnable step) {
    step.run();
  }
}
