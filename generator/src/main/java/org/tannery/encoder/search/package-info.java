/** Searches for short CNOT circuits that reduce a code to single qubits. */
@Internal
@NullMarked
package org.tannery.encoder.search;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
