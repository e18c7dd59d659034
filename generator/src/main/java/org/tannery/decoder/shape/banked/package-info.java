/** The banked shape: posteriors in RAM, and a few checks of a quasi-cyclic code in each clock. */
@Internal
@NullMarked
package org.tannery.decoder.shape.banked;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
