/** A streaming core in software: its window, and the clocks of its queue. */
@Internal
@NullMarked
package org.tannery.decoder.stream;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
