/** Finds the rounds of a detector error model, and gives the same experiment at any length. */
@Internal
@NullMarked
package org.tannery.decoder.rounds;

import org.jspecify.annotations.NullMarked;
import org.tannery.Internal;
