package org.tannery.verify;

import java.util.BitSet;

/**
 * A set of priors that a bench sends.
 *
 * @param word its bits
 * @param surplus the beats by which it is too long, or if negative too short
 */
record PriorLoad(BitSet word, int surplus) {}
