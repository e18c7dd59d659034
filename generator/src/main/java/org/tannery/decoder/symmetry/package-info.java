/** Finds the symmetries of a Tanner graph, whatever the order of its rows and columns. */
@Internal
@NullMarked
package org.tannery.decoder.symmetry;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
