/** Tries a design on its code: on every single fault, and on sampled shots against rivals. */
@Internal
@NullMarked
package org.tannery.decoder.trial;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
