package org.tannery.simulation.statistics;

/**
 * What is gained by discarding the least sure shots. The components are the JSON keys.
 *
 * @param discarded the share of all shots that is discarded
 * @param threshold the highest confidence among those. Of the shots that have just this one, as
 *     many go as make up the share, and they take their failures with them in proportion.
 * @param caught the share of the failures that goes with them; 0 if nothing failed
 * @param rate the failures per shot that is kept
 */
public record Postselection(double discarded, int threshold, double caught, Rate rate) {}
