/** Chooses the checks that an encoder measures, and the state in which each qubit starts. */
@Internal
@NullMarked
package org.tannery.encoder.measured;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
