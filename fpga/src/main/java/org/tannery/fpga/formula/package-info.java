/** Area from a design alone, by a formula that is fitted to Yosys. */
@Internal
@NullMarked
package org.tannery.fpga.formula;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
