/** A core as it is handed over: benches and scripts that need no Java, and a datasheet. */
@Internal
@NullMarked
package org.tannery.delivery;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
