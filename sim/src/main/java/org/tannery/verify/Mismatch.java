package org.tannery.verify;

/**
 * The first place at which the Verilog departs from the model or from the protocol.
 *
 * @param frame the frame's place among those sent in its run
 * @param clock the clock by which the fault has shown
 * @param what the fault
 */
record Mismatch(int frame, long clock, String what) {}
