/** Sweeps of the decoder options, and their Pareto front. */
@Internal
@NullMarked
package org.tannery.fpga.explore;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
