/** Runs of Yosys, nextpnr and OpenSTA for each target, and the figures that they give. */
@Internal
@NullMarked
package org.tannery.fpga.flow;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
