package org.tannery.simulation.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to draw of some results.
 *
 * @param x the key of the metadata on the horizontal axis, or null for the strength of the noise
 * @param title the title, or null for what the curves share
 * @param groups the keys that tell curves apart, or none for all that differ
 */
public record PlotRequest(
    @Nullable String x,
    @Nullable String title,
    RateUnit unit,
    List<RowFilter> filters,
    List<String> groups,
    List<Mark> marks) {}
