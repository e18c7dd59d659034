package org.tannery.decoder;

import java.util.List;
import org.tannery.Internal;

/**
 * Updates that read the same posteriors and happen together. Where two of them share a variable,
 * their changes add. An entry's place in its list is the hardware unit that serves it.
 *
 * @param checks the rows that send new messages
 * @param refreshed the variables that take a new Relay bias
 */
@Internal
public record Layer(List<Integer> checks, List<Integer> refreshed) {}
