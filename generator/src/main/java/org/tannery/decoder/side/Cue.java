package org.tannery.decoder.side;

/**
 * A herald or a soft result that makes a variable likelier.
 *
 * @param index the herald's detector, or the result's place
 * @param llr the variable's log-likelihood ratio once the herald has fired
 */
public record Cue(boolean herald, int index, double llr) {}
