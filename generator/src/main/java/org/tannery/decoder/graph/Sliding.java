package org.tannery.decoder.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the graph of a window differs between the first, the middle and the last windows of a stream,
 * and what one window hands to the next.
 *
 * @param presences the windows in which each variable exists
 * @param settled the checks, from the first on, that every window's stop test looks at. Only the
 *     last window must satisfy the rest. Their errors are partly cut off and slow to settle, and
 *     the next window will decode them again.
 * @param deferral null if a window with no solution commits its last guess
 * @param warmStart null if every window starts from the priors alone
 */
public record Sliding(
    List<Presence> presences,
    int settled,
    @Nullable Deferral deferral,
    @Nullable WarmStart warmStart) {}
