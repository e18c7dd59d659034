/** Monte Carlo on streams of any length: their failures per round, and the load on their queue. */
@Internal
@NullMarked
package org.tannery.simulation.streams;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
