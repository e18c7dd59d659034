package org.tannery.decoder.graph;

import java.util.List;

/**
 * How a window starts from the flips that the one before it found in the rounds that stay. Such a
 * <em>kept</em> variable has a low prior for the first iteration, so its checks flip it again at
 * once. Then it has its own prior back, so the window may still decide otherwise.
 *
 * <p>Keeping every posterior and message saves no more iterations, and would take a multiplexer for
 * each of their bits.
 *
 * @param prior the prior of a kept variable, as far as a bias can lower its own
 * @param sources for each variable, the one that it was in the window before, or -1
 */
public record WarmStart(int prior, List<Integer> sources) {}
