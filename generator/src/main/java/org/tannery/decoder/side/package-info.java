/** Takes the heralds and the soft readout out of a model, and links them to its variables. */
@Internal
@NullMarked
package org.tannery.decoder.side;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
