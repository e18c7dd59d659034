/** The Verilog sequencer that issues an encoder's gates. */
@Internal
@NullMarked
package org.tannery.encoder.rtl;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
