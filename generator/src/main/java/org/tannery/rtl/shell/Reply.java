package org.tannery.rtl.shell;

import java.util.BitSet;

/**
 * What the model says that a core sends for one frame, or for one window.
 *
 * @param last whether its last beat has {@code m_axis_tlast}
 * @param cycles its latency on an idle core
 */
public record Reply(
    BitSet data,
    boolean converged,
    boolean cutShort,
    int iterations,
    int confidence,
    boolean misframed,
    boolean last,
    long cycles) {}
