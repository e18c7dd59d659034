/** Estimates low failure rates by sampling each number of faults apart. */
@Internal
@NullMarked
package org.tannery.simulation.strata;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
