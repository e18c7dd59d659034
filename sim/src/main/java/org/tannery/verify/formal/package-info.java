/** Proves a core's properties with Yosys and the model checkers of its ABC. */
@Internal
@NullMarked
package org.tannery.verify.formal;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
