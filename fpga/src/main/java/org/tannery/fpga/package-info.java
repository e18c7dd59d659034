/** Estimates of a core's area, clock and latency. */
@Internal
@NullMarked
package org.tannery.fpga;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
