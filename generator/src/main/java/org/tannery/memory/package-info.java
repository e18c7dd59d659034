/** Read-only memories in Verilog, for decoders and sequencers alike. */
@Internal
@NullMarked
package org.tannery.memory;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
