package org.tannery.encoder;

/**
 * A method of finding an encoding circuit, prepared for one code. Each {@link EncoderKind} has one.
 *
 * <p>A construction is not trusted. It states what its circuit does in an {@link EncoderPlan}, and
 * the same proof, exports and sequencer then serve every kind.
 */
interface EncoderConstruction {
  /** Lists the gates, for options that select this construction's kind. */
  EncoderPlan plan(EncoderOptions options);
}
